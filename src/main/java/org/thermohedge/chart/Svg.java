package org.thermohedge.chart;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A drawing as SVG: one path for each curve, in short relative steps, and text as text. */
final class Svg {
  private static final String COMMANDS = "mlqcz";
  private static final int[] POINTS = {1, 1, 2, 3, 0};

  private final StringBuilder out = new StringBuilder();

  private final List<Rectangle2D> clips = new ArrayList<>();

  private Svg() {}

  static String of(Drawing drawing) {
    Svg svg = new Svg();
    svg.open(drawing);
    svg.out.append("<g fill=\"none\" stroke-linejoin=\"round\">\n");
    drawing.marks().forEach(svg::mark);
    svg.out.append("</g>\n<g font-family=\"'Liberation Sans',Arial,Helvetica,sans-serif\"");
    svg.attribute("fill", Style.css(Style.INK)).append(">\n");
    drawing.captions().forEach(svg::caption);
    return svg.out.append("</g>\n</svg>\n").toString();
  }

  private void open(Drawing drawing) {
    double points = drawing.options().pointsPerUnit();
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    attribute("width", decimal(drawing.width() * points) + "pt");
    attribute("height", decimal(drawing.height() * points) + "pt");
    attribute("viewBox", "0 0 " + decimal(drawing.width()) + " " + decimal(drawing.height()));
    out.append(">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
  }

  private void mark(Drawing.Mark mark) {
    BasicStroke stroke = mark.stroke();
    Rectangle2D clip = mark.clip();
    if (clip != null && !clips.contains(clip)) {
      clips.add(clip);
      out.append("<clipPath id=\"c").append(clips.indexOf(clip)).append("\"><path d=\"");
      path(clip);
      out.append("\"/></clipPath>\n");
    }
    out.append("<path");
    if (clip != null) {
      attribute("clip-path", "url(#c" + clips.indexOf(clip) + ")");
    }
    attribute(stroke == null ? "fill" : "stroke", Style.css(mark.colour()));
    if (mark.colour().getAlpha() < 255) {
      attribute("opacity", decimal(mark.colour().getAlpha() / 255.0));
    }
    if (stroke != null) {
      attribute("stroke-width", decimal(stroke.getLineWidth()));
      if (stroke.getDashArray() != null) {
        StringBuilder dashes = new StringBuilder();
        for (float dash : stroke.getDashArray()) {
          dashes.append(decimal(dash)).append(' ');
        }
        attribute("stroke-dasharray", dashes.toString().strip());
      }
    }
    out.append(" d=\"");
    path(mark.shape());
    out.append("\"/>\n");
  }

  /** Points are rounded to tenths before their differences are taken, so that no error adds up. */
  private void path(Shape shape) {
    double[] coordinates = new double[6];
    long[] at = {0, 0};
    long[] start = {0, 0};
    char last = ' ';
    for (PathIterator each = shape.getPathIterator(null); !each.isDone(); each.next()) {
      int kind = each.currentSegment(coordinates);
      long[] to = start.clone();
      long[] steps = new long[2 * POINTS[kind]];
      for (int i = 0; i < steps.length; i++) {
        to[i % 2] = Math.round(10 * coordinates[i]);
        steps[i] = to[i % 2] - at[i % 2];
      }
      char command = COMMANDS.charAt(kind);
      if (command == 'l' && (steps[0] == 0 || steps[1] == 0)) {
        command = steps[0] == 0 ? 'v' : 'h';
        steps = new long[] {steps[0] + steps[1]};
      }
      if (command != last || command == 'm') {
        out.append(command);
      }
      for (long step : steps) {
        boolean apart = step < 0 || Character.isLetter(out.charAt(out.length() - 1));
        tenths(out.append(apart ? "" : " "), step);
      }
      at = to;
      start = command == 'm' ? to : start;
      last = command;
    }
  }

  private void caption(Drawing.Caption caption) {
    String place = decimal(caption.x()) + " " + decimal(caption.y());
    out.append("<text");
    attribute("transform", "translate(" + place + (caption.upwards() ? ") rotate(-90)" : ")"));
    attribute("font-size", decimal(caption.size()));
    if (caption.anchor() != Drawing.START) {
      attribute("text-anchor", caption.anchor() == Drawing.END ? "end" : "middle");
    }
    out.append('>');
    for (char letter : caption.text().toCharArray()) {
      switch (letter) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        default -> out.append(letter < ' ' || letter >= 0xFFFE ? ' ' : letter);
      }
    }
    out.append("</text>\n");
  }

  private StringBuilder attribute(String name, String value) {
    return out.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String decimal(double value) {
    return tenths(new StringBuilder(), Math.round(10 * value)).toString();
  }

  private static StringBuilder tenths(StringBuilder text, long tenths) {
    long size = Math.abs(tenths);
    text.append(tenths < 0 ? "-" : "").append(size / 10);
    return size % 10 == 0 ? text : text.append('.').append(size % 10);
  }
}
