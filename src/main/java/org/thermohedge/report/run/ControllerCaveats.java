package org.thermohedge.report.run;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.Caveat;
import org.thermohedge.input.Caveat.Weight;
import org.thermohedge.input.Digits;
import org.thermohedge.report.run.Comparison.Finisher;
import org.thermohedge.results.RunRecord;

/** What a controller's own run gives reason to say with any claim that rests on it. */
record ControllerCaveats(RunRecord run, Finisher own) {
  /** A thermostat that aims further than this from its setting is another thermostat. */
  private static final double MOVED_KELVIN = 0.5;

  /** A settled margin's mean differs by less between the run's first third and its last. */
  private static final double DRIFT_KELVIN = 0.2;

  /** In a longer run the start weighs little, and the margins follow the seasons. */
  private static final double START_MATTERS_WEEKS = 12;

  List<Caveat> all() {
    return Stream.of(unsolved(), warnings(), unsettled(), movedThermostat())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Caveat> caveat(boolean applies, Weight weight, String text) {
    return applies ? Optional.of(new Caveat(weight, text)) : Optional.empty();
  }

  private Optional<Caveat> unsolved() {
    double steps = own.column("unsolved_steps");
    return caveat(
        steps > 0 && !own.isUnproved(),
        Weight.NOTE,
        own.name()
            + " left "
            + Digits.significant(steps, 6)
            + " of its "
            + own.track().steps().size()
            + " steps unsolved");
  }

  private Optional<Caveat> warnings() {
    int count = own.standing().warnings().size();
    return count > 0 ? Optional.of(Caveat.ofWarnings(own.name(), count)) : Optional.empty();
  }

  private Optional<Caveat> unsettled() {
    double target = own.track().entrant().discomfortTarget();
    double weeks = own.track().weeks();
    boolean offTarget =
        Math.abs(own.column("discomfort_kh") / weeks - target) > Saving.EQUAL_SHARE * target;
    boolean drifts = margins().anyMatch(kelvin -> Math.abs(drift(kelvin)) > DRIFT_KELVIN);
    return caveat(
        weeks < START_MATTERS_WEEKS && (drifts || (offTarget && weeks < START_MATTERS_WEEKS / 2)),
        Weight.NO_VERDICT,
        "the margins of " + own.name() + " have not settled on its discomfort_target");
  }

  private static double drift(double[] kelvin) {
    int third = Math.max(1, kelvin.length / 3);
    return (Arrays.stream(kelvin, kelvin.length - third, kelvin.length).sum()
            - Arrays.stream(kelvin, 0, third).sum())
        / third;
  }

  private Optional<Caveat> movedThermostat() {
    double furthest =
        margins()
            .flatMapToDouble(
                kelvin -> Arrays.stream(kelvin).map(each -> Math.abs(each - kelvin[0])))
            .max()
            .orElse(0);
    return caveat(
        own.track().is(ControllerType.THERMOSTAT) && furthest > MOVED_KELVIN,
        Weight.NOTE,
        "its discomfort_target has moved the set point of "
            + own.name()
            + " by up to "
            + Digits.fixed(furthest, 2)
            + " K, so that is no longer the thermostat that the building has");
  }

  /** The course of each margin that a target moves, on a limit that some input defends. */
  private Stream<double[]> margins() {
    Set<Detail> defended = new HashSet<>();
    for (RunRecord.Device input : run.inputs()) {
      input.heats().forEach(zone -> defended.add(Detail.MARGIN.of(run.zones().get(zone) + "_min")));
      input.cools().forEach(zone -> defended.add(Detail.MARGIN.of(run.zones().get(zone) + "_max")));
    }
    return own.track().details(Detail.MARGIN).stream()
        .filter(defended::contains)
        .map(column -> own.track().column(ControllerSeries.detail(column)));
  }
}
