package org.thermohedge.cli.plan;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Reads format 1 of a memory file, in which each entry is a list of numbers that go by position.
 */
final class MemoryFormat1 {
  private static final String BEFORE = "before.";

  private final Map<String, List<Double>> entries;
  private final int states;
  private final int zones;
  private final Map<String, Object> parts = new TreeMap<>();

  private MemoryFormat1(Map<String, List<Double>> entries, int states, int zones) {
    this.entries = entries;
    this.states = states;
    this.zones = zones;
  }

  /** The tree of the same memory in today's format; empty if the checksum does not fit. */
  static Optional<Map<String, Object>> migrated(Map<?, ?> file, long checksum) {
    Map<String, List<Double>> entries = new TreeMap<>();
    Map<String, List<Double>> before = new TreeMap<>();
    try {
      file.forEach(
          (name, value) -> {
            if (value instanceof List<?> numbers) {
              entries.put(
                  name.toString(),
                  numbers.stream().map(number -> Double.valueOf(number.toString())).toList());
            }
          });
    } catch (NumberFormatException damage) {
      return Optional.empty();
    }
    if (checksum != MemoryJson.checksum(entries)) {
      return Optional.empty();
    }
    entries.forEach(
        (name, numbers) -> {
          if (name.startsWith(BEFORE)) {
            before.put(name.substring(BEFORE.length()), numbers);
          }
        });
    // The model's fingerprint is four hashes and then a state.
    List<Double> model = entry(entries, "live.model");
    int states = model.size() - 4;
    int zones = entry(entries, "live.step.comfort").size() / 2;
    MemoryFormat1 memory = new MemoryFormat1(entries, states, zones);
    memory.put(
        "live.call",
        "hours",
        Map.of(
            "model",
            model,
            "told",
            memory.told(),
            "before",
            new MemoryFormat1(before, states, zones).parts()));
    return Optional.of(memory.parts());
  }

  private Map<String, Object> parts() {
    entries.forEach(this::convert);
    return parts;
  }

  private void convert(String name, List<Double> numbers) {
    switch (name) {
      case "meter.month_and_peak_kw" ->
          put("meter", "building", named(numbers, "month", "peak_kw"));
      case "filter.mean" ->
          put(
              "filter",
              "hours",
              Map.of("mean", numbers, "covariance", entry(entries, "filter.covariance")));
      case "machinery.run_minutes" -> {
        for (int input = 0; input < numbers.size(); input++) {
          put("input." + input, "hours", Map.of("run_minutes", numbers.get(input)));
        }
      }
      case "plan.unused_moves" -> put("plan", "step", Map.of("moves", counted(numbers)));
      case "target.account" ->
          put(
              "target",
              "building",
              named(numbers, "debt_weeks", "hours", "discomfort_kh", "flat_out_kh", "start_kh"));
      case "thermostat.next_step" -> put(name, "hours", named(numbers, "epoch_second"));
      case "thermostat.outdoor_and_solar" ->
          put("thermostat.sensors", "hours", named(numbers, "outdoor_celsius", "solar"));
      case "model_errors.steps" ->
          put(
              "model_errors",
              "model",
              Map.of(
                  "steps",
                  rows(numbers, 4 + 2 * states + 2 * zones).stream().map(this::lived).toList()));
      case "live.last_read" -> put(name, "hours", Map.of("epoch_seconds", numbers));
      case "live.step.start_month_idle_kw" -> put("live.step", "hours", openStep(numbers));
      default -> convertOneOfMany(name, numbers);
    }
  }

  private void convertOneOfMany(String name, List<Double> numbers) {
    if (name.startsWith("target.")) {
      put(
          name.replaceFirst("target", "margin"),
          "building",
          named(numbers, "kelvin", "flat_out_hours", "idle_hours", "kelvin_before_spell"));
    } else if (name.startsWith("thermostat.")) {
      put(
          name,
          "hours",
          named(numbers, "integral", "started_for_epoch_second", "last_zone", "last_set_point"));
    } else if (name.startsWith("excitation.")) {
      put(
          name,
          "model",
          named(
              numbers,
              "centre",
              "width",
              "last_share",
              "last_celsius",
              "last_rise_kelvin",
              "products",
              "squares"));
    }
  }

  private Map<String, Object> lived(List<Double> row) {
    int forcing = 4 + states + zones;
    return Map.of(
        "start", instant(row.get(0)),
        "step",
            Map.of(
                "seen", row.subList(1, 4),
                "state", row.subList(4, 4 + states),
                "offsets", row.subList(4 + states, forcing),
                "forcing", row.subList(forcing, forcing + states),
                "measured", row.subList(forcing + states, row.size())));
  }

  private Map<String, Object> openStep(List<Double> terms) {
    Map<String, Object> step = named(terms.subList(1, 3), "month", "idle_kw");
    step.put("start", instant(terms.get(0)));
    step.put("move", entry(entries, "live.step.move"));
    step.put(
        "comfort",
        rows(entry(entries, "live.step.comfort"), 2).stream()
            .map(band -> named(band, "min", "max"))
            .toList());
    step.put(
        "expected",
        counted(entry(entries, "live.step.expected")).stream()
            .map(MemoryFormat1::conditions)
            .toList());
    return step;
  }

  private static Map<String, Object> conditions(List<Double> row) {
    Map<String, Object> conditions = named(row, "outdoor", "ground", "solar", "gains");
    conditions.put("draws_kw", row.subList(4, row.size()));
    return conditions;
  }

  private Map<String, Object> told() {
    List<Double> others = entry(entries, "live.told.time_outdoor_power");
    Map<String, Object> told = named(others.subList(1, 3), "outdoor_celsius", "power_kw");
    told.put("time", instant(others.get(0)));
    told.put("applied", entry(entries, "live.told.applied"));
    if (entries.containsKey("live.told.zones")) {
      told.put("zones", entry(entries, "live.told.zones"));
    }
    return told;
  }

  private void put(String name, String lasts, Map<String, Object> fields) {
    Map<String, Object> part = new TreeMap<>(fields);
    part.put("lasts", lasts);
    parts.put(name, part);
  }

  private static List<Double> entry(Map<String, List<Double>> entries, String name) {
    return Objects.requireNonNull(entries.get(name), name);
  }

  private static Map<String, Object> named(List<Double> numbers, String... names) {
    Map<String, Object> fields = new TreeMap<>();
    for (int i = 0; i < names.length; i++) {
      fields.put(names[i], numbers.get(i));
    }
    return fields;
  }

  /** The rows that follow their count. */
  private static List<List<Double>> counted(List<Double> numbers) {
    int count = numbers.get(0).intValue();
    return count == 0
        ? List.of()
        : rows(numbers.subList(1, numbers.size()), (numbers.size() - 1) / count);
  }

  private static List<List<Double>> rows(List<Double> numbers, int width) {
    return IntStream.range(0, numbers.size() / width)
        .mapToObj(row -> numbers.subList(row * width, (row + 1) * width))
        .toList();
  }

  private static String instant(double epochSecond) {
    return Instant.ofEpochSecond((long) epochSecond).toString();
  }
}
