package org.thermohedge.report.run;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.equipment.GridConnection;
import org.thermohedge.input.Caveat;
import org.thermohedge.report.page.ControllerColours;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.NoiseVerdict;
import org.thermohedge.results.RunRecord;
import org.thermohedge.results.SummaryColumns;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Seeds;
import org.thermohedge.tuning.Spread;

/**
 * A run's controllers side by side. The terminal, summary.csv and the page all rank from here, so
 * they have one yardstick and one baseline.
 *
 * @hidden
 */
public final class Comparison {
  /** Totals this close, as a share, may differ by the solvers' gaps alone. */
  private static final double TIE = 1e-5;

  /** A controller that ran to the end. */
  public record Finisher(ControllerSeries track, Standing standing) {
    String name() {
      return track.name();
    }

    Score score() {
      return standing.score();
    }

    /** A number of summary.csv, or NaN if it does not apply. */
    double column(String name) {
      return standing.columns().getOrDefault(name, Double.NaN);
    }

    double total() {
      return column(SummaryColumns.TOTAL);
    }

    /** Whether it is an optimum that was not proved. */
    boolean isUnproved() {
      return track.is(ControllerType.OPTIMUM) && track.steps().get(0).unsolved();
    }

    /**
     * Whether its total is only a lower bound on the optimum. An approximation is not even that.
     */
    boolean isBound() {
      Step.Solve solve = track.steps().get(0).solve();
      return isUnproved() && solve != null && Double.isFinite(solve.bounds().lower());
    }

    /** Whether it stands for the control that a building has today. */
    boolean isPresentPractice() {
      return track.is(ControllerType.THERMOSTAT) || track.is(ControllerType.PLANT);
    }

    /** Whether it could run a building: it neither knows the future nor heats at random. */
    boolean competes() {
      return !track.entrant().is(ControllerType::foresees) && !track.is(ControllerType.EXCITE);
    }
  }

  private final RunRecord run;
  private final List<ControllerSeries> tracks;
  private final @Nullable Repeats repeats;
  private final List<Finisher> finishers = new ArrayList<>();

  public Comparison(RunRecord run, List<List<Step>> steps, @Nullable Repeats repeats) {
    this.run = run;
    this.repeats = repeats;
    tracks = new ArrayList<>(ControllerSeries.of(run, steps));
    List<ControllerSeries> whole =
        tracks.stream().filter(track -> track.entrant().failure().isEmpty()).toList();
    List<Standing> standings = repeats == null ? standings(whole) : repeats.standings();
    for (int i = 0; i < whole.size(); i++) {
      finishers.add(new Finisher(whole.get(i), standings.get(i)));
    }
    List<Color> colours =
        ControllerColours.of(
            run.controllers().stream().map(RunRecord.Entrant::type).toList(), comparedPairs());
    tracks.replaceAll(track -> track.in(colours.get(indexOf(track))));
    finishers.replaceAll(
        each -> new Finisher(each.track().in(colours.get(indexOf(each.track()))), each.standing()));
  }

  private int indexOf(ControllerSeries track) {
    return run.controllers().indexOf(track.entrant());
  }

  /** The controllers that the headline sets against each other, by their places in the run. */
  private List<int[]> comparedPairs() {
    Optional<Finisher> baseline = baseline();
    Optional<Finisher> saver = bestSaving().map(Saving::own);
    return Stream.of(
            List.of(baseline, saver),
            List.of(baseline, winner()),
            List.of(winner(), saver),
            List.of(winner(), runnerUp()),
            List.of(winner(), yardstick()),
            List.of(bestHedge(), best(ControllerType.NOMINAL)))
        .map(
            pair ->
                pair.stream()
                    .flatMap(Optional::stream)
                    .mapToInt(each -> indexOf(each.track()))
                    .distinct()
                    .toArray())
        .filter(pair -> pair.length == 2)
        .toList();
  }

  private List<Standing> standings(List<ControllerSeries> whole) {
    List<Score> scores =
        whole.stream().map(track -> Score.overDays(track.steps(), run.penalty())).toList();
    List<Spread> costs = scores.stream().map(Score::cost).toList();
    List<Standing> standings = new ArrayList<>();
    for (ControllerSeries track : whole) {
      Score score = scores.get(standings.size());
      List<String> rooms = run.zones().subList(0, track.steps().get(0).rooms());
      Map<String, Double> columns =
          SummaryColumns.of(Indicators.of(track.steps()), run.penalty(), rooms);
      for (Detail part : track.details(Detail.BILL)) {
        columns.put(part.name(), track.sum(ControllerSeries.detail(part)));
      }
      if (track.has(Detail.BATTERY_SAVING)) {
        columns.put(
            Detail.BATTERY_SAVING.name(),
            track.sum(ControllerSeries.detail(Detail.BATTERY_SAVING)));
      }
      if (track.has(GridConnection.CURTAILED_KW)) {
        columns.put(
            IndicatorTable.CURTAILED_KWH,
            track.sum(step -> step.details().get(GridConnection.CURTAILED_KW) * step.hours()));
      }
      track
          .entrant()
          .plantIndicators()
          .forEach((name, value) -> columns.put("plant:" + name, value));
      standings.add(
          new Standing(
              columns, score, seeds().bar(score.cost(), costs), track.entrant().warnings()));
    }
    return standings;
  }

  /** The indicators for a terminal, a row for each controller. */
  public DisplayTable table() {
    return IndicatorTable.forTerminal(this);
  }

  /** What the plant reckons itself, such as BOPTEST's indicators; empty for most plants. */
  public DisplayTable plantTable() {
    return IndicatorTable.plant(this);
  }

  /** The answer in a few paragraphs. */
  public List<String> findings() {
    return new Findings(this).paragraphs();
  }

  public RunRecord run() {
    return run;
  }

  /** With those that failed after some steps. */
  List<ControllerSeries> tracks() {
    return tracks;
  }

  public List<Finisher> finishers() {
    return finishers;
  }

  public Optional<Repeats> repeats() {
    return Optional.ofNullable(repeats);
  }

  Seeds seeds() {
    return repeats == null ? new Seeds(1, false) : repeats.seeds();
  }

  /** Whether it has too few days for intervals that keep their 95 %. */
  boolean isTooShort() {
    return finishers.stream()
        .map(each -> each.score().total().interval())
        .allMatch(total -> total.rough() || !total.isKnown());
  }

  Optional<Finisher> finisher(RunRecord.Entrant entrant) {
    return finishers.stream().filter(each -> each.name().equals(entrant.name())).findFirst();
  }

  /** The least total among some; of equals, the first. */
  Optional<Finisher> best(Predicate<Finisher> among) {
    return finishers.stream()
        .filter(among)
        .min(Comparator.comparingDouble(Finisher::total))
        .flatMap(
            least ->
                finishers.stream().filter(among).filter(each -> ties(each, least)).findFirst());
  }

  Optional<Finisher> best(ControllerType type) {
    return best(each -> each.track().is(type));
  }

  static boolean ties(Finisher one, Finisher other) {
    return Math.abs(one.total() - other.total()) <= TIE * Math.abs(other.total());
  }

  /** What regret is measured from. */
  Optional<Finisher> yardstick() {
    return best(ControllerType.OPTIMUM).or(() -> best(ControllerType.PERFECT));
  }

  /** What the yardstick is, if it is an optimum. */
  String optimumsKind() {
    return yardstick()
        .filter(Finisher::isUnproved)
        .map(each -> each.isBound() ? "lower bound" : "approximate optimum")
        .orElse("optimum");
  }

  /** NaN without a yardstick. */
  double regret(Finisher finisher) {
    return yardstick().map(least -> finisher.total() - least.total()).orElse(Double.NaN);
  }

  /** What savings are measured from: the best thermostat, or the plant's own control. */
  Optional<Finisher> baseline() {
    return best(Finisher::isPresentPractice);
  }

  /** Nothing without a baseline. */
  Optional<Saving> saving(Finisher finisher) {
    return baseline().map(baseline -> new Saving(finisher, baseline));
  }

  /** The one that the run recommends: the least total of those that could run a building. */
  Optional<Finisher> winner() {
    return best(Finisher::competes).or(() -> best(any -> true));
  }

  Optional<Finisher> runnerUp() {
    return winner().flatMap(winner -> best(each -> each.competes() && !ties(each, winner)));
  }

  Optional<Finisher> bestHedge() {
    return best(each -> each.track().hedges());
  }

  /** That of the best controller that costs no comfort, or else that of the best of any comfort. */
  Optional<Saving> bestSaving() {
    Predicate<Finisher> rival = each -> each.competes() && !each.isPresentPractice();
    return best(rival.and(
            each ->
                saving(each)
                    .filter(saving -> saving.comfort() != Saving.Comfort.WORSE)
                    .isPresent()))
        .or(() -> best(rival))
        .flatMap(this::saving);
  }

  /** Those of the scenario, and then those of the controllers on which a claim rests. */
  List<Caveat> caveats(Finisher... involved) {
    List<Caveat> caveats = new ArrayList<>(run.caveats());
    for (Finisher each : involved) {
      caveats.addAll(new ControllerCaveats(run, each).all());
      saving(each)
          .filter(
              saving ->
                  !each.track().is(ControllerType.THERMOSTAT)
                      && !each.track().is(ControllerType.EXCITE)
                      && saving.net().value() > 0)
          .flatMap(
              saving -> new LoadShifting(run, each.track(), saving.baseline().track()).caveat())
          .ifPresent(caveats::add);
    }
    return caveats;
  }

  /** On a difference between two controllers, unless a caveat withholds it. */
  NoiseVerdict verdict(Interval difference, Finisher one, Finisher other) {
    return NoiseVerdict.of(difference, seeds())
        .withheldBecause(Caveat.firstOf(caveats(one, other), Caveat.Weight.NO_VERDICT));
  }

  /** Why the scenario supports no saving at all; empty if it does. */
  String whyNoSaving() {
    return Caveat.firstOf(caveats(), Caveat.Weight.NO_SAVING);
  }

  /** Each warning, after the name of its controller. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (RunRecord.Entrant entrant : run.controllers()) {
      if (!entrant.failure().isEmpty()) {
        warnings.add(entrant.name() + " failed: " + entrant.failure());
      }
      finisher(entrant)
          .map(finisher -> finisher.standing().warnings())
          .orElse(List.of())
          .forEach(warning -> warnings.add(entrant.name() + ": " + warning));
    }
    return warnings;
  }

  /** The rows of summary.csv. Half a run would look cheap, so one that failed has no figures. */
  public List<Map<String, Object>> summary() {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (RunRecord.Entrant entrant : run.controllers()) {
      Map<String, Object> row = new LinkedHashMap<>(Map.of("controller", entrant.name()));
      finisher(entrant)
          .ifPresent(
              finisher -> {
                row.putAll(finisher.standing().columns());
                row.putAll(repeats == null ? FlowColumns.of(run, finisher.track()) : Map.of());
                yardstick().ifPresent(least -> row.put("regret", regret(finisher)));
                saving(finisher).ifPresent(saving -> row.putAll(saving.columns()));
                saving(finisher)
                    .filter(saving -> repeats == null)
                    .ifPresent(
                        saving ->
                            SavingSources.of(saving)
                                .forEach((part, money) -> row.put("saving:" + part, money)));
              });
      if (!entrant.failure().isEmpty()) {
        row.put("steps", stepsOf(entrant).size());
        row.put("failure", entrant.failure());
      }
      rows.add(row);
    }
    return rows;
  }

  public List<Step> stepsOf(RunRecord.Entrant entrant) {
    return tracks.stream()
        .filter(track -> track.name().equals(entrant.name()))
        .findFirst()
        .map(ControllerSeries::steps)
        .orElse(List.of());
  }
}
