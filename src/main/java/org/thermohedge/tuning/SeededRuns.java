package org.thermohedge.tuning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.thermohedge.input.Limit;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.tuning.runs.Job;
import org.thermohedge.tuning.runs.Jobs;
import org.thermohedge.tuning.runs.SavedRun;
import org.thermohedge.tuning.runs.Workers;

/**
 * Every controller of a scenario on the same seeds.
 *
 * @param first each controller's run with the scenario's own seed
 * @param trials for each controller, one for each seed
 */
public record SeededRuns(Seeds seeds, List<ControllerRun> first, List<List<Trial>> trials) {
  /** Only the first seed's steps are kept. */
  private record Kept(Trial trial, Optional<SavedRun> run) {}

  /**
   * Makes the runs that are not yet saved under a folder of results. Comparisons are paired, so
   * none may fail.
   *
   * @param scenario the file as it loads
   */
  public static SeededRuns make(
      ScenarioFile file, Scenario scenario, Seeds seeds, Path results, Workers workers) {
    List<Contender> contenders = scenario.contenders();
    Limit.GRID_RUNS.check(
        (double) seeds.count() * contenders.size(), "--seeds", "Use fewer seeds or controllers.");
    Jobs jobs = new Jobs(results);
    List<List<Job>> wanted =
        contenders.stream()
            .map(each -> jobs.add(file.only(List.of(each.name())), seeds.count(), null))
            .toList();
    double penalty = scenario.setup().surroundings().penaltyPerKelvinHour();
    Function<Job, Jobs.Outcome<Kept>> done =
        jobs.complete(
            workers,
            (job, run) ->
                new Kept(
                    Trial.of(job.file().seed(), run, run.steps(), penalty),
                    Optional.of(run).filter(steps -> job.file().seed() == file.seed())));
    List<ControllerRun> first = new ArrayList<>();
    List<List<Trial>> trials = new ArrayList<>();
    for (int i = 0; i < contenders.size(); i++) {
      Contender contender = contenders.get(i);
      List<Kept> kept = new ArrayList<>();
      for (Job job : wanted.get(i)) {
        kept.add(
            done.apply(job)
                .orRefuse(
                    contender.name() + " failed with seed " + job.file().seed(),
                    ", or leave this one out with --controller"));
      }
      trials.add(kept.stream().map(Kept::trial).toList());
      first.add(kept.get(0).run().orElseThrow().by(contender));
    }
    return new SeededRuns(seeds, first, trials);
  }

  /** Says so if the seeds moved no total, since every difference then looks certain. */
  public Optional<String> notice() {
    boolean idle =
        trials.stream()
            .map(seeds::mean)
            .map(score -> score.total().interval())
            .allMatch(total -> total.high() - total.low() <= 1e-9 * Math.abs(total.value()));
    return seeds.giveIntervals() && idle
        ? Optional.of(
            "No seed changed any result, so the intervals have no width and say nothing of other"
                + " weather. Without --seeds they come from blocks of days.")
        : Optional.empty();
  }
}
