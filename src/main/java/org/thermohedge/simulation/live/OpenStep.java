package org.thermohedge.simulation.live;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.memory.Memory;
import org.thermohedge.tariff.Rates;
import org.thermohedge.tariff.Tariff;

/**
 * A step that has been planned, as the next call needs it to take in how it went. By then the files
 * of prices and forecasts may have moved on.
 *
 * @param expected the conditions in it and in the steps after it
 * @param comfort the limits at its end
 * @param month in the terms of {@link Rates}
 * @param idleKw the load on the grid with every input off, in the dark
 */
record OpenStep(
    Instant start,
    double[] move,
    List<Conditions> expected,
    List<Band> comfort,
    int month,
    double idleKw) {
  private static final String TERMS = "live.step.start_month_idle_kw";
  private static final String MOVE = "live.step.move";
  private static final String EXPECTED = "live.step.expected";
  private static final String COMFORT = "live.step.comfort";
  private static final int WEATHER_NUMBERS = 4;

  static Optional<OpenStep> in(Memory memory) {
    return memory.get(TERMS).map(terms -> restore(terms, memory));
  }

  private static OpenStep restore(double[] terms, Memory memory) {
    double[] numbers = memory.get(EXPECTED).orElseThrow();
    int width = (numbers.length - 1) / (int) numbers[0];
    double[] limits = memory.get(COMFORT).orElseThrow();
    return new OpenStep(
        Instant.ofEpochSecond((long) terms[0]),
        memory.get(MOVE).orElseThrow(),
        IntStream.iterate(1, at -> at < numbers.length, at -> at + width)
            .mapToObj(
                at ->
                    new Conditions(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3])
                        .withDraws(
                            Arrays.stream(numbers, at + WEATHER_NUMBERS, at + width)
                                .boxed()
                                .toList()))
            .toList(),
        IntStream.range(0, limits.length / 2)
            .mapToObj(zone -> new Band(limits[2 * zone], limits[2 * zone + 1]))
            .toList(),
        (int) terms[1],
        terms[2]);
  }

  void save(Memory memory) {
    memory.put(TERMS, (double) start.getEpochSecond(), month, idleKw);
    memory.put(MOVE, move);
    memory.put(
        EXPECTED,
        DoubleStream.concat(
                DoubleStream.of(expected.size()),
                expected.stream().flatMapToDouble(OpenStep::numbers))
            .toArray());
    memory.put(
        COMFORT,
        comfort.stream()
            .flatMapToDouble(band -> DoubleStream.of(band.min(), band.max()))
            .toArray());
  }

  private static DoubleStream numbers(Conditions step) {
    return DoubleStream.concat(
        DoubleStream.of(step.outdoor(), step.ground(), step.solar(), step.gains()),
        step.drawsKw().stream().mapToDouble(kw -> kw));
  }

  /** What was expected so many steps on. Past the last, that holds. */
  Conditions expectedAfter(int steps) {
    return expected.get(Math.min(steps, expected.size() - 1));
  }

  /** As much of its rates as the month's peak depends on. */
  Rates rates(Tariff tariff, double irradiance) {
    double sunKw = tariff.at(0, irradiance).pvKw() - tariff.at(0, 0).pvKw();
    return new Rates(0, 0, 0, 0, idleKw, sunKw, 0, month, 0, 0);
  }
}
