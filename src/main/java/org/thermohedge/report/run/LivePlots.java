package org.thermohedge.report.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thermohedge.chart.Style;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.PlotScripts;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Step;
import org.thermohedge.time.Extremes;

/** The page's time plots, on uPlot: zoomed together, read by hovering, filtered by controller. */
final class LivePlots {

  /**
   * Keeps a page mailable. Past it, each stretch of steps is shown by its lowest and highest value.
   */
  private static final int MOST_VALUES = 330_000;

  private final RunRecord run;
  private final List<ControllerSeries> tracks;
  private final List<Integer> zones;
  private final ControllerSeries longest;
  private final List<Integer> inputs;
  private final List<Detail> margins;
  private final List<Integer> flows;
  private final boolean grid;
  private final int stretch;

  LivePlots(RunRecord run, List<ControllerSeries> tracks) {
    this.run = run;
    this.tracks = tracks;
    longest = TimeFigures.longest(tracks);
    zones = TimeFigures.worstZones(tracks, 0, run.zones().size(), RunFigures.MOST_PANELS);
    inputs = TimeFigures.usedInputs(run, tracks);
    margins = TimeFigures.marginColumns(tracks);
    grid = longest.has(Detail.GRID_KW);
    flows = FlowColumns.inputs(run, longest).stream().filter(inputs::contains).toList();
    int plots =
        zones.size()
            + flows.size()
            + inputs.size()
            + margins.size()
            + (grid ? 1 : 0)
            + (longest.has(Battery.KWH) ? 1 : 0);
    long values = (long) longest.steps().size() * (plots * tracks.size() + 2 * zones.size() + 5);
    stretch = Extremes.stretch(values, MOST_VALUES);
  }

  String html() {
    String thinned =
        stretch == 1
            ? ""
            : " Every " + stretch + " steps are shown by their lowest and highest value.";
    return "<div class=\"screen\"><p class=\"note\">Drag to zoom all plots, double-click to zoom out, and hover to read values."
        + thinned
        + "</p><div id=\"controls\"></div><div id=\"plots\"></div></div>\n"
        + PlotScripts.html(
            "plots.js",
            data(),
            run.clock(),
            longest.steps().get(0).time(),
            longest.steps().get(longest.steps().size() - 1).until());
  }

  private ObjectNode data() {
    Step step = longest.steps().get(0);
    ObjectNode data = JsonNodeFactory.instance.objectNode();
    data.put("start", step.time().getEpochSecond())
        .put("step", step.hours() * 3600)
        .put("stretch", stretch);

    ArrayNode controllers = data.putArray("controllers");
    tracks.forEach(
        track ->
            controllers
                .addObject()
                .put("name", track.name())
                .put("colour", Style.css(track.colour())));
    ArrayNode plots = data.putArray("plots");
    for (int zone : zones) {
      ObjectNode plot = plot(plots, run.zones().get(zone) + " (°C)", "end");
      double[] range = TimeFigures.range(tracks, zone);
      plot.putArray("range").add(range[0]).add(range[1]);
      series(plot, "lower limit", longest, each -> each.comfort().get(zone).min());
      series(plot, "upper limit", longest, each -> each.comfort().get(zone).max());
      perController(plot, each -> each.zones()[zone]);
    }
    for (int input : inputs) {
      RunRecord.Device actuator = run.inputs().get(input);
      perController(
          plot(plots, actuator.name() + ": " + actuator.quantity(), "held"),
          each -> actuator.inUnits(each.inputs()[input]));
    }
    for (int input : flows) {
      perController(
          plot(plots, run.inputs().get(input).name() + ": Flow (°C)", "held"),
          FlowColumns.whileOn(run, input));
    }
    for (Detail column : margins) {
      perController(
          plot(plots, TimeFigures.marginTitle(column) + ": Margin (K)", "held"),
          ControllerSeries.detail(column));
    }
    if (longest.has(Battery.KWH)) {
      perController(plot(plots, "Battery (kWh)", "end"), ControllerSeries.detail(Battery.KWH));
    }
    if (grid) {
      ObjectNode plot = plot(plots, "Grid (kW; export is below 0)", "held");
      perController(plot, ControllerSeries.detail(Detail.GRID_KW));
      if (longest.has(Detail.PV_KW)) {
        series(plot, "PV", longest, ControllerSeries.detail(Detail.PV_KW));
      }
    }
    if (TimeFigures.priceVaries(longest)) {
      series(
          plot(plots, "Price (" + TimeFigures.perKwh(run) + ")", "held"),
          "price",
          longest,
          Step::pricePerKwh);
    }
    ObjectNode weather = plot(plots, "Outdoor temperature (°C)", "start");
    series(weather, "forecast", longest, Step::forecast).put("colour", Style.css(Style.colour(2)));
    series(weather, "actual", longest, Step::outdoor);
    return data;
  }

  private static ObjectNode plot(ArrayNode plots, String title, String when) {
    return plots.addObject().put("title", title).put("when", when);
  }

  private void perController(ObjectNode plot, ToDoubleFunction<Step> value) {
    for (int i = 0; i < tracks.size(); i++) {
      ControllerSeries track = tracks.get(i);
      series(plot, track.name(), track, value)
          .put("controller", i)
          .put("colour", Style.css(track.colour()));
    }
  }

  private ObjectNode series(
      ObjectNode plot, String name, ControllerSeries track, ToDoubleFunction<Step> value) {
    ObjectNode series =
        plot.withArrayProperty("series")
            .addObject()
            .put("name", name)
            .put("colour", Style.css(Style.GREY));
    ArrayNode out = series.putArray("values");
    double[] values = Arrays.copyOf(track.column(value), longest.steps().size());
    Arrays.fill(values, track.steps().size(), values.length, Double.NaN);
    Arrays.stream(Extremes.of(values, stretch)).forEach(kept -> add(out, kept));
    return series;
  }

  private static void add(ArrayNode out, double value) {
    if (Double.isFinite(value)) {
      out.add(new BigDecimal(Digits.significant(Math.abs(value) < 1e-6 ? 0 : value, 4)));
    } else {
      out.addNull();
    }
  }
}
