package org.thermohedge.report.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.input.Caveat;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Step;

/**
 * Finds a saving that rests on shifting the load of a heat pump whose COP does not fall when it
 * runs harder.
 */
record LoadShifting(RunRecord run, ControllerSeries own, ControllerSeries baseline) {
  /**
   * A controller shifts if its heat comes at this much higher a load than the baseline's, or at
   * this much lower a price.
   */
  private static final double HARDER = 1.1;

  private static final double CHEAPER = 0.02;

  Optional<Caveat> caveat() {
    List<String> names =
        IntStream.range(0, run.inputs().size())
            .filter(input -> run.inputs().get(input).fixedCop() && shifts(input))
            .mapToObj(input -> run.inputs().get(input).name())
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Caveat(
                Caveat.Weight.NOTE,
                "the saving is likely too high: it comes with shifting the load of "
                    + String.join(" and ", names)
                    + ", and a real heat pump's COP falls when it runs harder (give the input an emitter and cop_by_flow, such as typical)"));
  }

  private boolean shifts(int input) {
    ToDoubleFunction<Step> load = step -> step.inputs()[input];
    double usualPrice = byHeat(baseline, input, Step::pricePerKwh);
    return byHeat(own, input, load) > HARDER * byHeat(baseline, input, load)
        || byHeat(own, input, Step::pricePerKwh) < usualPrice - CHEAPER * Math.abs(usualPrice);
  }

  /** A mean that is weighted by an input's heat; NaN if it never ran. */
  private static double byHeat(ControllerSeries series, int input, ToDoubleFunction<Step> value) {
    return Arrays.stream(series.column(step -> step.inputs()[input] * value.applyAsDouble(step)))
            .sum()
        / Arrays.stream(series.column(step -> step.inputs()[input])).sum();
  }
}
