package org.thermohedge.report.tune;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thermohedge.input.Digits;
import org.thermohedge.input.ShellWords;
import org.thermohedge.report.page.Page;
import org.thermohedge.report.page.PlotScripts;
import org.thermohedge.tuning.Spread;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.PeriodPart;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.Tuned;

/** The page's sliders: the data that sliders.js shows. */
record Sliders(Ranking ranking, PointCurves curves, TuneInputs inputs, PeriodPart part) {
  private static final ObjectMapper JSON = new ObjectMapper();

  void addTo(Page page) {
    ObjectNode data = JSON.createObjectNode();
    data.put("part", "Over " + TuneWords.part(part))
        .put("across", "Discomfort (K·h)")
        .put("up", "Net cost")
        .put("first", ranking.controllers().indexOf(ranking.bestFirst().get(0)));
    data.set("curves", JSON.valueToTree(curves.curves()));
    Map<String, Function<GridPoint, String>> indicators = indicators();
    indicators.keySet().forEach(data.putArray("indicators")::add);
    ArrayNode controllers = data.putArray("controllers");
    for (int i = 0; i < ranking.controllers().size(); i++) {
      controller(
          controllers.addObject(),
          ranking.controllers().get(i),
          curves.controllers().get(i),
          indicators.values());
    }
    List<PointCurves.PointCurve> all = curves.controllers().stream().flatMap(List::stream).toList();
    long from = all.stream().mapToLong(PointCurves.PointCurve::start).min().orElseThrow();
    long to =
        all.stream()
            .mapToLong(
                each ->
                    each.start()
                        + each.step()
                            * each.stretch()
                            * curves.curves().get(each.power()).counts().length)
            .max()
            .orElseThrow();
    int stretch = all.stream().mapToInt(PointCurves.PointCurve::stretch).max().orElseThrow();
    page.markup(Page.resource("sliders.html"))
        .markup(
            PlotScripts.html(
                "sliders.js",
                data,
                ZoneId.of(curves.timezone()),
                Instant.ofEpochSecond(from),
                Instant.ofEpochSecond(to + 1)))
        .markup("<div class=\"screen\">")
        .note(
            "That command runs the point shown. Arrow keys move a slider. Drag to zoom the curves, and double-click to zoom out."
                + (ranking.seeds().count() > 1 ? " They are of the first seed." : "")
                + (stretch > 1
                    ? " Every " + stretch + " steps are shown by their lowest and highest value."
                    : ""))
        .markup("</div>");
  }

  /** Each text starts with a number that has a decimal point, or is empty. */
  private Map<String, Function<GridPoint, String>> indicators() {
    TuneFindings findings = new TuneFindings(ranking);
    Map<String, Function<GridPoint, String>> rows = new LinkedHashMap<>();
    rows.put("total", point -> findings.level(point.in(part).total().interval()));
    rows.put("cost", point -> findings.level(point.in(part).cost().interval()));
    rows.put("discomfort (K·h)", point -> findings.level(point.in(part).discomfort()));
    rows.put(
        "steps violated (%)",
        point -> Digits.fixed(100 * point.reliability(part).violationRate().value(), 1));
    rows.put("promised (K·h per plan)", point -> meanKh(point.reliability(part).promisedKh()));
    rows.put("realised (K·h per plan)", point -> meanKh(point.reliability(part).realisedKh()));
    if (part != PeriodPart.CHOOSE) {
      rows.put(
          "total in the choosing part",
          point -> findings.level(point.choosing().total().interval()));
    }
    rows.put("time for a step (ms)", point -> Digits.fixed(point.solveMs(), 1));
    return rows;
  }

  private static String meanKh(Spread figure) {
    return Double.isNaN(figure.value()) ? "" : Digits.fixed(figure.value(), 3);
  }

  private void controller(
      ObjectNode json,
      Tuned tuned,
      List<PointCurves.PointCurve> traces,
      Collection<Function<GridPoint, String>> indicators) {
    json.put("name", tuned.controller()).put("chosen", tuned.choice().index());
    json.put("command", ShellWords.joined(inputs.runOf(tuned.controller())));
    Map<GridKey, List<String>> sliders = new LinkedHashMap<>();
    tuned.varying().forEach(key -> sliders.put(key, key.sorted()));
    ArrayNode keys = json.putArray("keys");
    sliders.forEach(
        (key, values) ->
            values.forEach(
                keys.addObject()
                        .put("title", KeyName.of(key, tuned.keys()).title())
                        .putArray("values")
                    ::add));
    ArrayNode points = json.putArray("points");
    for (GridPoint point : tuned.points()) {
      PointCurves.PointCurve trace = traces.get(points.size());
      ObjectNode entry = JSON.valueToTree(trace);
      points.add(entry);
      entry.remove("assignments");
      entry
          .put(
              "sets",
              ShellWords.joined(
                  trace.assignments().stream().flatMap(set -> Stream.of("--set", set)).toList()))
          .put("name", TuneWords.point(tuned, point))
          .put("x", (float) point.in(part).discomfortKh().value())
          .put("y", (float) point.in(part).netCost().value());
      ArrayNode place = entry.putArray("place");
      sliders.forEach((key, values) -> place.add(values.indexOf(tuned.value(point, key))));
      indicators.stream().map(text -> text.apply(point)).forEach(entry.putArray("indicators")::add);
      point.warnings().forEach(entry.putArray("warnings")::add);
    }
  }
}
