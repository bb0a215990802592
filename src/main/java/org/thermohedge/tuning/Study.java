package org.thermohedge.tuning;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Parallel;
import org.thermohedge.simulation.Simulation;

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
   */
  public record Result(
      LocalDate from,
      LocalDate middle,
      LocalDate to,
      List<Verdict> rows,
      String bestHedged,
      String hindsightMargin,
      Interval shareOfHindsightRegret,
      Map<String, List<double[]>> sweeps) {}

  private final ScenarioFile scenario;
  private final int horizon;
  private final boolean sunshine;
  private final LocalDate from;
  private final LocalDate middle;
  private final LocalDate to;

  /**
   * Studies the days from {@code first} to {@code last}, which the scenario's files cover.
   *
   * @param sunshine whether the scenario has an archive of sunshine too
   */
  public Study(
      ScenarioFile scenario, int horizon, boolean sunshine, LocalDate first, LocalDate last) {
    this.sunshine = sunshine;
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
  }

  /** Chooses, then scores. */
  public Result run(int threads, DoubleConsumer progress) {
    List<StudyCandidate> all = StudyCandidate.all(sunshine);
    // What the last hedge needs of the files is refused before anything has run.
    load(all.get(all.size() - 2), middle, to);
    Map<StudyCandidate, Score> early =
        simulate(all, from, middle, threads, share -> progress.accept(0.6 * share));
    Comparator<StudyCandidate> byEarlyTotal =
        Comparator.comparingDouble(candidate -> get(early, candidate).total().value());
    Map<String, StudyCandidate> chosen = new LinkedHashMap<>();
    all.forEach(
        next ->
            chosen.merge(next.approach(), next, (a, b) -> byEarlyTotal.compare(a, b) <= 0 ? a : b));
    List<StudyCandidate> scored =
        all.stream().filter(each -> chosen.containsValue(each) || each.isSwept()).toList();
    Map<StudyCandidate, Score> late =
        simulate(scored, middle, to, threads, share -> progress.accept(0.6 + 0.4 * share));

    Map<String, Score> byApproach = new LinkedHashMap<>();
    chosen.forEach((approach, candidate) -> byApproach.put(approach, get(late, candidate)));
    Map<String, List<double[]>> sweeps = new LinkedHashMap<>();
    for (StudyCandidate each : scored.stream().filter(StudyCandidate::isSwept).toList()) {
      Score run = get(late, each);
      sweeps
          .computeIfAbsent(each.approach(), key -> new ArrayList<>())
          .add(new double[] {run.discomfortKh().value(), run.cost().value()});
    }
    String bestHedged =
        chosen.values().stream()
            .filter(each -> each.uncertainty().contains("learn"))
            .min(byEarlyTotal)
            .orElseThrow()
            .approach();
    StudyCandidate hindsight =
        scored.stream()
            .filter(each -> each.approach().equals(CORRECTED))
            .min(Comparator.comparingDouble(each -> get(late, each).total().value()))
            .orElseThrow();
    Spread perfect = get(byApproach, PERFECT).total();
    return new Result(
        from,
        middle,
        to,
        chosen.values().stream().map(each -> row(each, get(late, each), byApproach)).toList(),
        bestHedged,
        hindsight.setting(),
        get(byApproach, bestHedged)
            .total()
            .minus(perfect)
            .shareOf(get(late, hindsight).total().minus(perfect)),
        sweeps);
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

  private static <K> Score get(Map<K, Score> runs, K key) {
    return Objects.requireNonNull(runs.get(key));
  }

  private Map<StudyCandidate, Score> simulate(
      List<StudyCandidate> candidates,
      LocalDate start,
      LocalDate end,
      int threads,
      DoubleConsumer progress) {
    List<Score> runs =
        Parallel.map(
            candidates,
            threads,
            progress,
            candidate -> {
              Scenario loaded = load(candidate, start, end);
              return Score.overDays(
                  Simulation.run(
                          loaded.setup(), loaded.contenders().get(0), Simulation.Observer.NONE)
                      .steps(),
                  loaded.setup().surroundings().penaltyPerKelvinHour());
            });
    Map<StudyCandidate, Score> byCandidate = new LinkedHashMap<>();
    candidates.forEach(candidate -> byCandidate.put(candidate, runs.get(byCandidate.size())));
    return byCandidate;
  }

  private Scenario load(StudyCandidate candidate, LocalDate start, LocalDate end) {
    return scenario
        .set("period={start: " + start + ", days: " + ChronoUnit.DAYS.between(start, end) + "}")
        .set("forecast.correct=" + (candidate.corrected() ? "regression" : "none"))
        .set("uncertainty=" + candidate.uncertainty())
        .set("controllers=[{horizon: " + horizon + ", type: " + candidate.controller() + "}]")
        .load();
  }
}
