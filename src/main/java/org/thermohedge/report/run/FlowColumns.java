package org.thermohedge.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.columns.Detail;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Step;

/** What each input with an emitter did over a run, which shows what shifting its heat cost. */
final class FlowColumns {
  /** The heat that it delivered over the electricity that it bought, by the model. */
  static final Detail.Group SEASON_COP = new Detail.Group("season_cop");

  /** In °C, weighted by the heat. */
  static final Detail.Group MEAN_FLOW = new Detail.Group("mean_flow");

  private FlowColumns() {}

  /** By their names in summary.csv; none for an input that never ran. */
  static Map<String, Double> of(RunRecord run, ControllerSeries track) {
    Map<String, Double> columns = new LinkedHashMap<>();
    for (int input : inputs(run, track)) {
      RunRecord.Device device = run.inputs().get(input);
      ToDoubleFunction<Step> heatKw = step -> step.inputs()[input] * device.kwPerUnit();
      ToDoubleFunction<Step> flow = ControllerSeries.detail(Detail.FLOW.of(device.name()));
      double heat = track.sum(heatKw);
      if (heat > 0) {
        columns.put(
            SEASON_COP.of(device.name()).name(),
            heat / track.sum(ControllerSeries.detail(Detail.BOUGHT.of(device.name()))));
        columns.put(
            MEAN_FLOW.of(device.name()).name(),
            track.sum(step -> heatKw.applyAsDouble(step) * flow.applyAsDouble(step)) / heat);
      }
    }
    return columns;
  }

  /** The indices of those that have a flow temperature. */
  static List<Integer> inputs(RunRecord run, ControllerSeries track) {
    return IntStream.range(0, run.inputs().size())
        .filter(input -> track.has(Detail.FLOW.of(run.inputs().get(input).name())))
        .boxed()
        .toList();
  }

  /** An input's flow in °C while it runs, and NaN while it is off. */
  static ToDoubleFunction<Step> whileOn(RunRecord run, int input) {
    Detail flow = Detail.FLOW.of(run.inputs().get(input).name());
    return step ->
        step.inputs()[input] > 1e-6 * run.inputs().get(input).max()
            ? step.details().get(flow)
            : Double.NaN;
  }
}
