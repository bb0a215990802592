package org.thermohedge.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.thermohedge.building.identification.Identification;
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
 * @hidden
 */
public record IdentifyPage(String logName, Identification found) {
  /** Writes them, and returns notices. */
  public List<String> writeTo(ResultFolder folder) {
    return folder.publish(
        bundle -> {
          Page page = new Page("Model of " + logName).findings(findings());
          page.figure(
              bundle.figure("fit", figure()),
              "A free simulation beside the log. It starts anew after a gap, and for the test hours.");
          page.heading("Parameters")
              .table("parameters", new DisplayTable(List.of("Parameter", "Value"), parameters()));
          page.heading("Structures tried")
              .paragraph(
                  "The lowest score is chosen: it rests on the error up to 24 h ahead, and counts against parameters that the log leaves open. The test hours have no part in it.")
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
    sentences.addAll(found.warnings());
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
    return rows;
  }

  private List<List<String>> candidates() {
    return found.candidates().stream()
        .map(
            tried ->
                List.of(
                    tried.structure().describe(),
                    Digits.fixed(tried.rmseKelvin(), 3),
                    Digits.fixed(tried.horizonRmseKelvin(), 3),
                    tried.heatLoss().describe(),
                    Digits.fixed(tried.score(), 1),
                    tried.structure().equals(found.structure()) ? "chosen" : ""))
        .toList();
  }

  private Figure figure() {
    Plot fit = new Plot("Indoor temperature", "", "Temperature (°C)", 340);
    line(fit, "measured", Style.GREY, point -> point.row().indoor());
    line(
        fit,
        "simulated, fitted hours",
        Style.colour(0),
        point -> point.test() ? Double.NaN : point.simulated());
    line(
        fit,
        "simulated, test hours",
        Style.colour(5),
        point -> point.test() ? point.simulated() : Double.NaN);
    return Figure.of(
        fit,
        line(new Plot("Heat", "", "kW", 190), "", Style.GREY, point -> point.row().heatKw()),
        line(
            new Plot("Outdoor temperature", "Hours since the first row", "Temperature (°C)", 210),
            "",
            Style.GREY,
            point -> point.row().outdoor()));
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
