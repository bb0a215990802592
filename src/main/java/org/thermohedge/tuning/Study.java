package org.thermohedge.tuning;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Caveat;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.tuning.runs.Job;
import org.thermohedge.tuning.runs.Jobs;
import org.thermohedge.tuning.runs.Workers;

/**
 * What correcting and hedging are worth on an archive of forecasts. Each approach's setting is
 * chosen on the first half of the archive and scored on the second.
 */
public final class Study {
  /** Today's practice, which the other approaches are measured against. */
  public static final String RAW = "margin, raw";

  /** The correction's gain, without hedging. */
  public static final String CORRECTED = "margin, corrected";

  static final String PERFECT = "perfect";
  private static final int WARM_UP_DAYS = 7;

  /** One approach on the second half. Regret is its total, minus that of perfect. */
  public record Verdict(
      String approach,
      String setting,
      Interval cost,
      Interval extraCost,
      Interval discomfortKh,
      Interval regret,
      Interval shareOfRawRegret,
      Interval aboveCorrected,
      Interval shareOfCorrectedRegret) {}

  /**
   * The study's outcome.
   *
   * @param bestHedged the learned approach that did best on the first half
   * @param hindsightMargin the corrected margin that did best on the second half
   * @param shareOfHindsightRegret the regret of {@code bestHedged} over that margin's
   * @param sweeps for the two margin approaches, {discomfort, cost} at each margin on the second
   *     half
   * @param warnings those of the chosen settings on the second half
   * @param caveats what the scenario gives reason to say with any claim
   */
  public record Result(
      LocalDate from,
      LocalDate middle,
      LocalDate to,
      List<Verdict> rows,
      String bestHedged,
      String hindsightMargin,
      Interval shareOfHindsightRegret,
      Map<String, List<double[]>> sweeps,
      List<String> warnings,
      List<Caveat> caveats) {}

  /** What the first half chose. */
  public static final class Choices {
    private final List<StudyCandidate> chosen;
    private final StudyCandidate bestHedged;

    private Choices(List<StudyCandidate> chosen, StudyCandidate bestHedged) {
      this.chosen = chosen;
      this.bestHedged = bestHedged;
    }
  }

  private final ScenarioFile scenario;
  private final int horizon;
  private final List<StudyCandidate> candidates;
  private final double penalty;
  private final List<Caveat> caveats;
  private final Path results;
  private final LocalDate from;
  private final LocalDate middle;
  private final LocalDate to;

  /**
   * Studies the days from {@code first} to {@code last}, which the scenario's files cover.
   *
   * @param sunshine whether the scenario has an archive of sunshine too
   * @param results the folder under which finished runs are kept
   */
  public Study(
      ScenarioFile scenario,
      int horizon,
      boolean sunshine,
      LocalDate first,
      LocalDate last,
      Path results) {
    this.results = results;
    candidates = StudyCandidate.all(sunshine);
    this.scenario = scenario.set("initial_state=null");
    this.horizon = horizon;
    long days = ChronoUnit.DAYS.between(first, last);
    if (days < 4 * WARM_UP_DAYS) {
      throw new BadInputException(
          "The study needs "
              + 4 * WARM_UP_DAYS
              + " days of forecasts and observations, but they share "
              + Math.max(0, days)
              + ". Give it longer files.");
    }
    from = first.plusDays(WARM_UP_DAYS);
    middle = first.plusDays(days / 2);
    to = last.minusDays(2);
    // What the last hedge needs of the files is refused before anything has run.
    StudyCandidate lastHedge = candidates.get(candidates.size() - 2);
    Scenario whole = file(lastHedge, from, to).load();
    penalty = whole.setup().surroundings().penaltyPerKelvinHour();
    caveats = whole.caveats();
  }

  /** Runs every setting on the first half, and takes each approach's best. */
  public Choices choose(Workers workers) {
    Function<StudyCandidate, Trial> early = run(candidates, from, middle, workers);
    Map<String, StudyCandidate> chosen = new LinkedHashMap<>();
    candidates.forEach(
        each -> chosen.merge(each.approach(), each, BinaryOperator.minBy(byTotal(early))));
    return new Choices(
        List.copyOf(chosen.values()),
        chosen.values().stream().filter(StudyCandidate::learns).min(byTotal(early)).orElseThrow());
  }

  /** Runs the choices, and every margin, on the second half. */
  public Result score(Choices choices, Workers workers) {
    List<StudyCandidate> scored =
        candidates.stream()
            .filter(each -> choices.chosen.contains(each) || each.isSwept())
            .toList();
    Function<StudyCandidate, Trial> late = run(scored, middle, to, workers);
    Map<String, Score> byApproach = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    for (StudyCandidate each : choices.chosen) {
      byApproach.put(each.approach(), late.apply(each).days());
      Trial.warningsOf(List.of(late.apply(each)))
          .forEach(text -> warnings.add(each.approach() + ": " + text));
    }
    Map<String, List<double[]>> sweeps = new LinkedHashMap<>();
    for (StudyCandidate each : scored.stream().filter(StudyCandidate::isSwept).toList()) {
      Score run = late.apply(each).days();
      sweeps
          .computeIfAbsent(each.approach(), key -> new ArrayList<>())
          .add(new double[] {run.discomfortKh().value(), run.cost().value()});
    }
    StudyCandidate hindsight =
        scored.stream()
            .filter(each -> each.approach().equals(CORRECTED))
            .min(byTotal(late))
            .orElseThrow();
    Spread perfect = get(byApproach, PERFECT).total();
    Spread hedgedRegret = late.apply(choices.bestHedged).days().total().minus(perfect);
    return new Result(
        from,
        middle,
        to,
        choices.chosen.stream()
            .map(each -> row(each, late.apply(each).days(), byApproach))
            .toList(),
        choices.bestHedged.approach(),
        hindsight.setting(),
        hedgedRegret.shareOf(late.apply(hindsight).days().total().minus(perfect)),
        sweeps,
        warnings,
        caveats);
  }

  private static Comparator<StudyCandidate> byTotal(Function<StudyCandidate, Trial> trials) {
    return Comparator.comparingDouble(each -> trials.apply(each).days().total().value());
  }

  private static Verdict row(StudyCandidate candidate, Score own, Map<String, Score> runs) {
    Score perfect = get(runs, PERFECT);
    Spread regret = own.total().minus(perfect.total());
    return new Verdict(
        candidate.approach(),
        candidate.setting(),
        own.cost().interval(),
        own.cost().minus(perfect.cost()).interval(),
        own.discomfort(),
        regret.interval(),
        regret.shareOf(get(runs, RAW).total().minus(perfect.total())),
        own.total().minus(get(runs, CORRECTED).total()).interval(),
        regret.shareOf(get(runs, CORRECTED).total().minus(perfect.total())));
  }

  private static <K, V> V get(Map<K, V> runs, K key) {
    return Objects.requireNonNull(runs.get(key));
  }

  private Function<StudyCandidate, Trial> run(
      List<StudyCandidate> wanted, LocalDate start, LocalDate end, Workers workers) {
    Jobs jobs = new Jobs(results);
    Map<StudyCandidate, Job> jobOf = new LinkedHashMap<>();
    wanted.forEach(each -> jobOf.put(each, jobs.add(file(each, start, end), 1, null).get(0)));
    Function<Job, Jobs.Outcome<Trial>> done =
        jobs.complete(
            workers, (job, run) -> Trial.of(job.file().seed(), run, run.steps(), penalty));
    return each ->
        done.apply(get(jobOf, each)).orRefuse(each.approach() + " failed from " + start, "");
  }

  private ScenarioFile file(StudyCandidate candidate, LocalDate start, LocalDate end) {
    return scenario
        .set("period={start: " + start + ", days: " + ChronoUnit.DAYS.between(start, end) + "}")
        .set("forecast.correct=" + (candidate.corrected() ? "regression" : "none"))
        .set("uncertainty=" + candidate.uncertainty())
        .set("controllers=[{horizon: " + horizon + ", type: " + candidate.controller() + "}]");
  }
}
