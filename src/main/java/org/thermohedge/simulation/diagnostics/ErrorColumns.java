package org.thermohedge.simulation.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Band;
import org.thermohedge.control.Outlook;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.ErrorVector;

/**
 * What went otherwise than a controller expected in a step, source by source, as columns of the
 * results. The outdoor temperature's error has columns of its own.
 *
 * <p>The effects add up to how far one zone ended from its expected temperature: the zone that is
 * furthest outside its limits, or else nearest to one.
 */
public final class ErrorColumns {
  /** A model error this small is rounding. */
  private static final double ROUNDING_KELVIN = 1e-9;

  private final ThermalModel model;
  private final ErrorVector weather;

  public ErrorColumns(ThermalModel model) {
    this.model = model;
    weather = new ErrorVector(model, 1, List.of(ErrorChannel.OUTDOOR, ErrorChannel.SOLAR));
  }

  public Map<Detail, Double> of(
      Outlook outlook, Conditions actual, double[] expected, double[] zones) {
    Conditions forecast = outlook.forecast().get(0);
    double outdoor = actual.outdoor() - forecast.outdoor();
    double solar = actual.solar() - forecast.solar();
    double[] unexplained = new double[zones.length];
    Arrays.setAll(
        unexplained,
        zone -> {
          double kelvin =
              zones[zone]
                  - expected[zone]
                  - outdoor * weather.firstEffect(0, zone)
                  - solar * weather.firstEffect(1, zone);
          return Math.abs(kelvin) < ROUNDING_KELVIN ? 0 : kelvin;
        });
    int zone = tightest(outlook.comfort().get(0), zones);
    Map<Detail, Double> columns = new LinkedHashMap<>();
    columns.put(
        Detail.EFFECT.of(ErrorSource.OUTDOOR.label()), outdoor * weather.firstEffect(0, zone));
    if (model.uses(Disturbance.SOLAR)) {
      columns.put(
          Detail.EFFECT.of(ErrorSource.SOLAR.label()), solar * weather.firstEffect(1, zone));
      columns.put(Detail.SOLAR_ERROR, solar);
    }
    columns.put(Detail.EFFECT.of(ErrorSource.MODEL.label()), unexplained[zone]);
    outlook
        .uncertainty()
        .parts()
        .forEach(
            (channel, part) -> {
              if (channel.source() == ErrorSource.SOLAR) {
                double covered = part.covers(solar, 0) ? 1 : 0;
                columns.put(
                    Detail.IN_SUBSETS.of(ErrorSource.SOLAR.label()),
                    forecast.solar() > 0 ? covered : Double.NaN);
              } else if (channel.source() == ErrorSource.MODEL && channel.reaches(zone)) {
                columns.put(
                    Detail.IN_SUBSETS.of(ErrorSource.MODEL.label()),
                    part.covers(unexplained[zone], 0) ? 1.0 : 0.0);
              } else if (channel.source() == ErrorSource.OUTDOOR
                  && outlook.uncertainty().joint() != null) {
                columns.put(
                    Detail.IN_SUBSETS.of(ErrorSource.OUTDOOR.label()),
                    part.covers(outdoor, 0) ? 1.0 : 0.0);
              }
            });
    return columns;
  }

  private static int tightest(List<Band> limits, double[] zones) {
    return IntStream.range(0, zones.length)
        .boxed()
        .max(
            Comparator.comparingDouble(
                zone ->
                    Math.max(
                        limits.get(zone).min() - zones[zone],
                        zones[zone] - limits.get(zone).max())))
        .orElseThrow();
  }
}
