package org.thermohedge.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thermohedge.input.Digits;

/**
 * An x axis with a tick at each value that was tried. Several quantities lie side by side, each in
 * a segment of its own, and so share the y axis and the legend. Segment i covers x from i to i + 1.
 */
public record SweepAxis(List<Segment> segments) {
  /** The least distance between two labels. */
  private static final double LABEL_GAP = 6;

  /** How a segment's values are spaced. */
  public enum Scale {
    LINEAR,
    /** For values of 0 or more. A 0 has a place of its own, left of a break in the axis. */
    LOGARITHMIC,
    /** Evenly, in the order given; the values may be any text. */
    NAMES
  }

  /** One quantity, with its distinct values. */
  public record Segment(String title, List<String> values, Scale scale) {
    /** From 0 at the first value to 1 at the last. */
    private double share(String value) {
      if (scale == Scale.NAMES) {
        return (values.indexOf(value) + 0.25) / (values.size() - 0.5);
      }
      double[] scaled =
          values.stream().mapToDouble(this::scaled).filter(Double::isFinite).sorted().toArray();
      if (!Double.isFinite(scaled(value))) {
        return 0;
      }
      double start = hasBreak() ? Math.max(0.16, 1.0 / (scaled.length + 1)) : 0;
      double span = scaled[scaled.length - 1] - scaled[0];
      return start + (1 - start) * (span > 0 ? (scaled(value) - scaled[0]) / span : 0.5);
    }

    private double scaled(String value) {
      double number = Double.parseDouble(value);
      return scale == Scale.LOGARITHMIC ? Math.log(number) : number;
    }

    private boolean hasBreak() {
      return scale == Scale.LOGARITHMIC
          && values.stream().anyMatch(value -> Double.parseDouble(value) == 0);
    }

    private String label(String value, double width) {
      return scale == Scale.NAMES
          ? Typeface.cut(value, Style.FONT, Math.max(30, width / values.size() - LABEL_GAP))
          : Digits.significant(Double.parseDouble(value), 3).replace('-', '−');
    }
  }

  /** The x of one of a segment's values. */
  public double place(int segment, String value) {
    double padding = Math.min(0.14, 0.02 + 0.03 * segments.size());
    return segment + padding + (1 - 2 * padding) * segments.get(segment).share(value);
  }

  Ruler ruler(double width) {
    double unit = width / segments.size();
    List<Ruler.Tick> ticks = new ArrayList<>();
    List<Double> breaks = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      int index = i;
      Segment segment = segments.get(i);
      List<Ruler.Tick> all =
          segment.values().stream()
              .map(value -> new Ruler.Tick(place(index, value), segment.label(value, unit)))
              .sorted(Comparator.comparingDouble(Ruler.Tick::value))
              .toList();
      if (segment.hasBreak() && all.size() > 1) {
        breaks.add((all.get(0).value() + all.get(1).value()) / 2);
      }
      ticks.addAll(labelledWhereThereIsRoom(all, unit));
    }
    return new Ruler(
        0, segments.size(), false, ticks, segments.stream().map(Segment::title).toList(), breaks);
  }

  /** The two ends come first. */
  private static List<Ruler.Tick> labelledWhereThereIsRoom(List<Ruler.Tick> all, double unit) {
    Ruler.Tick last = all.get(all.size() - 1);
    Ruler.Tick labelled = all.get(0);
    List<Ruler.Tick> ticks = new ArrayList<>(List.of(labelled));
    for (Ruler.Tick tick : all.subList(1, all.size())) {
      if (apart(labelled, tick, unit) && (tick.equals(last) || apart(tick, last, unit))) {
        labelled = tick;
        ticks.add(tick);
      } else if (all.size() <= unit / 12) {
        ticks.add(new Ruler.Tick(tick.value(), ""));
      }
    }
    return ticks;
  }

  private static boolean apart(Ruler.Tick left, Ruler.Tick right, double unit) {
    double halves = Typeface.width(left.label() + right.label(), Style.FONT) / 2;
    return (right.value() - left.value()) * unit >= halves + LABEL_GAP;
  }
}
