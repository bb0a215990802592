package org.thermohedge.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;

/** Puts uPlot, a page's data and the script that plots them into the page itself. */
public final class PlotScripts {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

  private PlotScripts() {}

  /**
   * The markup. The script finds the data in {@code data}, and the helpers of time-plots.js.
   *
   * @param clock the scenario's, which the plots show from one moment to another
   */
  public static String html(
      String script, ObjectNode data, ZoneId clock, Instant from, Instant to) {
    // The clock as offsets from given moments on, so that the reader's own zone plays no part.
    ArrayNode offsets = data.putArray("offsets");
    for (Instant at = from; at.isBefore(to); ) {
      offsets
          .addArray()
          .add(at.getEpochSecond())
          .add(clock.getRules().getOffset(at).getTotalSeconds());
      ZoneOffsetTransition next = clock.getRules().nextTransition(at);
      at = next == null ? to : next.getInstant();
    }
    return "<style>"
        + Page.resource(UPLOT + "dist/uPlot.min.css")
        + "</style>\n<script>/* uPlot\n"
        + Page.resource(UPLOT + "LICENSE")
        + "*/\n"
        + Page.resource(UPLOT + "dist/uPlot.iife.min.js")
        + "</script>\n<script id=\"data\" type=\"application/json\">"
        + data.toString().replace("<", "\\u003c")
        + "</script>\n<script>"
        + Page.resource("time-plots.js")
        + Page.resource(script)
        + "</script>";
  }
}
