package org.thermohedge.cli.identify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.FitRecord;
import org.thermohedge.building.FitRecord.Doubt;
import org.thermohedge.building.identification.Forcing.OtherColumn;
import org.thermohedge.building.identification.Identification;
import org.thermohedge.building.identification.Log;
import org.thermohedge.building.identification.LogRow;
import org.thermohedge.building.identification.Site;
import org.thermohedge.building.identification.Site.LoggedHeater;
import org.thermohedge.building.identification.supply.FittedInput;
import org.thermohedge.scenario.model.IdentifiedModelFile;
import org.thermohedge.series.log.LogColumns.LogExtra;
import org.thermohedge.series.log.LoggedValues;

/**
 * All that is known of a building before the fit, from either kind of log.
 *
 * @param zones the names of the values' zones
 * @param gains a run's internal gains in W/m², which a prior may have a place for
 */
record Survey(
    LoggedValues values,
    List<String> zones,
    List<FittedInput> inputs,
    Premises premises,
    FromLog fromLog,
    double @Nullable [] gains) {
  /**
   * What the model file takes from the kind of log.
   *
   * @param room what the file calls a lone zone
   * @param metered whether the log has the energy that was bought
   */
  record FromLog(
      String room,
      OptionalInt stepMinutes,
      String inputsNote,
      boolean metered,
      List<Doubt> doubts) {}

  /** A machine with a fixed draw has a least speed, so its heat too may jump as it starts. */
  private List<FittedInput> jumping() {
    return inputs.stream()
        .filter(
            input ->
                input.powerLogged() && input.runningKw() > 0 && input.logged().zones().size() == 1)
        .toList();
  }

  Log log(double maxGapHours) {
    double[] hours = values.clock().hours();
    double[] solar = values.extra(LogExtra.SOLAR).orElse(new double[hours.length]);
    List<FittedInput> jumping = jumping();
    List<LogRow> rows = new ArrayList<>();
    for (int row = 0; row < hours.length; row++) {
      int k = row;
      DoubleStream others =
          DoubleStream.concat(
              jumping.stream().mapToDouble(input -> input.shortOfFullKw(k)),
              gains == null ? DoubleStream.empty() : DoubleStream.of(gains[k]));
      rows.add(
          new LogRow(
              hours[k],
              values.clock().hourOfWeek()[k],
              values.zones().stream().mapToDouble(zone -> zone[k]).toArray(),
              values.outdoor()[k],
              solar[k],
              inputs.stream().mapToDouble(input -> input.heatKw(k)).toArray(),
              others.toArray()));
    }
    return Log.of(zones, rows, maxGapHours);
  }

  Site site() {
    if (premises.prior() != null) {
      premises.prior().checkClock(values.clock().dated(), values.clock().inUtc());
    }
    List<FittedInput> jumping = jumping();
    Double ground = premises.groundCelsius();
    OptionalDouble groundCelsius =
        ground == null ? OptionalDouble.empty() : OptionalDouble.of(ground);
    double[] hours = values.clock().hours();
    // A building's own log has a guessed flow where it has no sensor.
    boolean flowLogged =
        values.extra(LogExtra.FLOW).isPresent()
            || inputs.stream()
                .anyMatch(input -> input.powerLogged() && input.logged().flow() != null);
    return new Site(
        premises.floorAreaOrDefault(),
        groundCelsius,
        inputs.stream()
            .map(
                input ->
                    new LoggedHeater(
                        input.logged().zones(),
                        Optional.of(new OtherColumn(jumping.indexOf(input), input.jumpName()))
                            .filter(column -> column.column() >= 0),
                        at ->
                            flowLogged
                                ? input.workingFlow(hours, Arrays.binarySearch(hours, at))
                                : Double.NaN))
            .toList(),
        flowLogged,
        Optional.ofNullable(premises.prior())
            .map(
                prior ->
                    prior.network(
                        inputs.stream().map(input -> input.logged().name()).toList(),
                        values.extra(LogExtra.SOLAR).isPresent(),
                        Optional.ofNullable(gains)
                            .map(unused -> new OtherColumn(jumping.size(), "gains")),
                        groundCelsius)));
  }

  FitRecord record(String logName, Identification found) {
    double[] hours = values.clock().hours();
    List<Doubt> doubts = new ArrayList<>(found.doubts());
    doubts.addAll(fromLog.doubts());
    double kw =
        mean(
            found.log(),
            row -> {
              int k = Arrays.binarySearch(hours, row.hours());
              return inputs.stream()
                  .mapToDouble(
                      input ->
                          fromLog.metered()
                              ? input.boughtKw(k, row.outdoor())
                              : Math.abs(input.heatKw(k)))
                  .sum();
            });
    return new FitRecord(
        logName,
        found.worstSkill().horizonKelvin(),
        found.worstSkill().unchangedKelvin(),
        new FitRecord.LoggedUse(
            24 * kw,
            fromLog.metered(),
            mean(found.log(), LogRow::indoor),
            mean(found.log(), LogRow::outdoor)),
        doubts);
  }

  private static double mean(Log log, ToDoubleFunction<LogRow> value) {
    return log.rows().mapToDouble(value).filter(Double::isFinite).average().orElse(0);
  }

  IdentifiedModelFile modelFile(Identification found, FitRecord fit) {
    return new IdentifiedModelFile(
        found,
        fit,
        new IdentifiedModelFile.Unfitted(
            premises.floorAreaOrDefault(),
            fromLog.stepMinutes(),
            fromLog.room(),
            fromLog.inputsNote(),
            values.clock().inUtc(),
            premises.prior()),
        inputs,
        values.clock().hours());
  }
}
