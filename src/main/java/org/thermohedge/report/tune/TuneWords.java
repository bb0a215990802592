package org.thermohedge.report.tune;

import java.util.List;
import java.util.stream.Collectors;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.PeriodPart;
import org.thermohedge.tuning.sweep.Tuned;

/** Phrases that a sweep's sentences and figures share. */
final class TuneWords {
  private TuneWords() {}

  /** Such as "best margin, 0.3 K". */
  static String bestMargin(Tuned margin) {
    return "best margin"
        + margin.keys().stream()
            .filter(key -> key.is("margin"))
            .map(key -> ", " + KeyName.value(margin.value(margin.chosen(), key)) + " K")
            .collect(Collectors.joining());
  }

  /** Such as "kl with ρ 0.1". */
  static String point(Tuned tuned, GridPoint point) {
    List<String> settings =
        tuned.varying().stream()
            .map(key -> KeyName.of(key, tuned.keys()).with(tuned.value(point, key)))
            .toList();
    return tuned.controller() + (settings.isEmpty() ? "" : " with " + String.join(", ", settings));
  }

  /** Such as "a, b and c". */
  static String listed(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  static String part(PeriodPart part) {
    return switch (part) {
      case WHOLE -> "the whole period";
      case CHOOSE -> "the choosing part";
      case REPORT -> "the reporting part";
    };
  }
}
