package org.thermohedge.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.knowm.xchart.XYChart;
import org.thermohedge.building.identification.Identification;

/** One HTML page, with its plots inside it, on a model that was fitted to a log. */
public final class IdentifyPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body {font: 16px/1.5 system-ui, sans-serif; max-width: 1100px; margin: 2em auto; padding: 0 1em}
      img {max-width: 100%}
      th, td {text-align: left; padding: .15em 1.5em .15em 0}
      .warning {border-left: 4px solid #d55e00; padding-left: .8em}
      </style>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  private IdentifyPage() {}

  /** The page's text; {@code logName} is its heading. */
  public static String html(String logName, Identification found) {
    IdentifyPage page = new IdentifyPage();
    page.add("<title>Model of %s</title><h1>Model of %1$s</h1>", escaped(logName));
    found.warnings().forEach(warning -> page.add("<p class=\"warning\">%s</p>", escaped(warning)));
    page.plots(found);
    page.parameters(found);
    page.candidates(found);
    return page.html + "</html>\n";
  }

  private void plots(Identification found) {
    add(
        "<p>Heat loss %s. The RMSE of a free simulation is %.2f K over the fitted hours%s.</p>",
        found.heatLoss().describe(),
        found.trace().rmseTrain(),
        Double.isNaN(found.trace().rmseTest())
            ? ""
            : String.format(
                Locale.ROOT, " and %.2f K over the test hours", found.trace().rmseTest()));
    IdentifyPlots plots = new IdentifyPlots(found.trace().points());
    image(plots.fit(), "Measured and simulated indoor temperature");
    image(plots.heat(), "Heat");
    image(plots.outdoor(), "Outdoor temperature");
  }

  private void parameters(Identification found) {
    add("<h2>Parameters</h2><table>");
    found.parameters().forEach(p -> add("<tr><td>%s<td>%s", p.name(), p.describe()));
    found.timeConstantsHours().forEach(hours -> add("<tr><td>time constant<td>%.2f h", hours));
    add("</table>");
  }

  private void candidates(Identification found) {
    add(
        "<h2>Structures tried</h2><p>The lowest score is chosen. The test hours have no part in it.</p>");
    add("<table><tr><th>links<th>RMSE, K<th>heat loss<th>score");
    for (Identification.Candidate tried : found.candidates()) {
      add(
          "<tr><td>%s<td>%.3f<td>%s<td>%.1f%s",
          tried.structure().describe(),
          tried.rmseKelvin(),
          tried.heatLoss().describe(),
          tried.score(),
          tried.structure().equals(found.structure()) ? " <b>chosen</b>" : "");
    }
    add("</table>");
  }

  private void image(XYChart chart, String description) {
    BufferedImage image =
        new BufferedImage(chart.getWidth(), chart.getHeight(), BufferedImage.TYPE_INT_RGB);
    chart.paint(image.createGraphics(), chart.getWidth(), chart.getHeight());
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", png);
      add(
          "<img alt=\"%s\" src=\"data:image/png;base64,%s\">",
          description, Base64.getEncoder().encodeToString(png.toByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(String pattern, Object... values) {
    html.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
