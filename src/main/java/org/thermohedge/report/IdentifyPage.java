package org.thermohedge.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thermohedge.building.FitRecord;
import org.thermohedge.building.identification.Identification;
import org.thermohedge.building.identification.Trace;
import org.thermohedge.building.identification.Trace.Point;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.Page;
import org.thermohedge.results.ResultFolder;

/**
 * The figure and the page of a model that was fitted to a log.
 *
 * @param inputs as the model file has them
 * @hidden
 */
public record IdentifyPage(Identification found, FitRecord fit, List<String> inputs) {
  /** Writes them, and returns notices. */
  public List<String> writeTo(ResultFolder folder) {
    return folder.publish(
        bundle -> {
          Page page = new Page("Model of " + fit.log()).findings(findings());
          page.figure(
              bundle.figure("fit", figure()),
              "A free simulation beside the log. It starts anew after a gap, and for the test hours.");
          page.heading("Parameters")
              .table("parameters", new DisplayTable(List.of("Parameter", "Value"), parameters()));
          page.heading("Structures tried")
              .paragraph(
                  "The lowest score is chosen: it rests on the error up to 24 h ahead, and counts against parameters that the log leaves open. It yields to a model that is a tenth better both there and from hour to hour. The test hours have no part in it.")
              .table(
                  "structures",
                  new DisplayTable(
                      List.of(
                          "Links",
                          "RMSE K, free",
                          "RMSE K, up to 24 h ahead",
                          "Heat loss",
                          "Score",
                          ""),
                      candidates()));
          bundle.text("report.html", page.list(bundle.notices()).html());
        });
  }

  private List<String> findings() {
    double test = found.trace().rmseTest();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Heat loss "
            + found.heatLoss().describe()
            + ". The RMSE of a free simulation is "
            + Digits.fixed(found.trace().rmseTrain(), 2)
            + " K over the fitted hours"
            + (Double.isNaN(test)
                ? "."
                : " and " + Digits.fixed(test, 2) + " K over the test hours."));
    sentences.add(
        "Up to a day ahead, it predicts %s to %s K, where \"nothing changes\" misses by %s K. Heat storage %s."
            .formatted(
                found.skills().size() == 1
                    ? "the room"
                    : "the worst zone, " + found.worstSkill().zone() + ",",
                Digits.fixed(fit.horizonKelvin(), 2),
                Digits.fixed(fit.unchangedKelvin(), 2),
                found.storage().describe()));
    fit.doubts().forEach(doubt -> sentences.add(doubt.sentence()));
    return sentences;
  }

  private List<List<String>> parameters() {
    List<List<String>> rows = new ArrayList<>();
    found
        .parameters()
        .forEach(parameter -> rows.add(List.of(parameter.name(), parameter.describe())));
    found
        .timeConstantsHours()
        .forEach(hours -> rows.add(List.of("time constant", Digits.fixed(hours, 2) + " h")));
    inputs.forEach(input -> rows.add(List.of("input", input)));
    return rows;
  }

  private List<List<String>> candidates() {
    return found.candidates().stream()
        .map(
            tried ->
                List.of(
                    tried.network().describe(),
                    Digits.fixed(tried.rmseKelvin(), 3),
                    Digits.fixed(tried.horizonRmseKelvin(), 3),
                    tried.heatLoss().describe(),
                    Digits.fixed(tried.score(), 1),
                    tried.network().equals(found.network()) ? "chosen" : ""))
        .toList();
  }

  private Figure figure() {
    List<Plot> plots = new ArrayList<>();
    IntStream.range(0, found.trace().zones().size()).mapToObj(this::zone).forEach(plots::add);
    plots.add(line(new Plot("Heat", "", "kW", 190), "", Style.GREY, point -> point.row().heatKw()));
    plots.add(
        line(
            new Plot("Outdoor temperature", "Hours since the first row", "Temperature (°C)", 210),
            "",
            Style.GREY,
            point -> point.row().outdoor()));
    return new Figure(plots);
  }

  private Plot zone(int zone) {
    Trace trace = found.trace();
    String name = trace.zones().get(zone);
    boolean alone = trace.zones().size() == 1;
    Plot plot =
        new Plot(alone ? "Indoor temperature" : name, "", "Temperature (°C)", alone ? 340 : 240);
    line(plot, "measured", Style.GREY, point -> point.row().zones()[zone]);
    line(
        plot,
        "simulated, fitted hours",
        Style.colour(0),
        point -> point.test() ? Double.NaN : trace.simulated(point, name));
    return line(
        plot,
        "simulated, test hours",
        Style.colour(5),
        point -> point.test() ? trace.simulated(point, name) : Double.NaN);
  }

  /** Adds a line that breaks wherever the simulation starts anew. */
  private Plot line(Plot plot, String name, Color colour, ToDoubleFunction<Point> value) {
    DoubleStream.Builder hours = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (Point point : found.trace().points()) {
      if (point.restart()) {
        hours.add(point.row().hours());
        values.add(Double.NaN);
      }
      if (!Double.isNaN(value.applyAsDouble(point))) {
        hours.add(point.row().hours());
        values.add(value.applyAsDouble(point));
      }
    }
    return plot.line(name, hours.build().toArray(), values.build().toArray(), colour);
  }
}
