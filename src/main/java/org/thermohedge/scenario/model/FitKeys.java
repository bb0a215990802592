package org.thermohedge.scenario.model;

import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.listOf;
import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.section;
import static org.thermohedge.document.ValueType.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.thermohedge.building.FitRecord;
import org.thermohedge.building.FitRecord.Doubt;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.input.Caveat.Weight;
import org.thermohedge.input.Digits;

/** A model file's {@code fit}, written and read. */
final class FitKeys {
  private static final Section WARNING = new Section();
  private static final Key<Weight> WEIGHT =
      WARNING
          .add("weight", choice(Weight.class), "what it leaves of a saving that is simulated")
          .orElse(Weight.NOTE);
  private static final Key<String> TEXT = WARNING.add("text", text(), "the warning").required();

  static final Section KEYS = new Section();
  private static final Key<String> LOG = KEYS.add("log", text(), "the log's name").required();
  private static final Key<Double> HORIZON =
      KEYS.add("rmse_horizon", nonNegative(), "the error up to a day ahead").unit("K").required();
  private static final Key<Double> UNCHANGED =
      KEYS.add("rmse_unchanged", nonNegative(), "that of taking nothing to change")
          .unit("K")
          .required();
  private static final Key<Double> ENERGY =
      KEYS.add("energy_kwh_per_day", nonNegative(), "what the inputs bought in the log")
          .unit("kWh");
  private static final Key<Double> HEAT =
      KEYS.add("heat_kwh_per_day", nonNegative(), "their heat, where only that was logged")
          .unit("kWh");
  private static final Key<Double> INDOOR =
      KEYS.add("indoor", number(), "the log's mean indoor temperature").unit("°C").required();
  private static final Key<Double> OUTDOOR =
      KEYS.add("outdoor", number(), "the log's mean outdoor temperature").unit("°C").required();
  private static final Key<List<DocumentNode>> WARNINGS =
      KEYS.add("warnings", listOf(section(WARNING)), "the reasons not to trust the model");

  private FitKeys() {}

  static FitRecord read(DocumentNode fit) {
    boolean bought = ENERGY.isIn(fit);
    return new FitRecord(
        LOG.in(fit),
        HORIZON.in(fit),
        UNCHANGED.in(fit),
        new FitRecord.LoggedUse(
            bought ? ENERGY.in(fit) : HEAT.in(fit, "there is no " + ENERGY.name()),
            bought,
            INDOOR.in(fit),
            OUTDOOR.in(fit)),
        WARNINGS.ifIn(fit).orElse(List.of()).stream()
            .map(warning -> new Doubt(WEIGHT.in(warning), TEXT.in(warning)))
            .toList());
  }

  /** Its lines of YAML. */
  static List<String> of(FitRecord fit) {
    List<String> lines = new ArrayList<>();
    lines.add("log: " + FlowYaml.of(fit.log()));
    lines.add("rmse_horizon: " + Digits.significant(fit.horizonKelvin(), 3));
    lines.add("rmse_unchanged: " + Digits.significant(fit.unchangedKelvin(), 3));
    lines.add(
        IdentifiedModelFile.useKey(fit.use())
            + ": "
            + Digits.significant(fit.use().kwhPerDay(), 4));
    lines.add("indoor: " + Digits.fixed(fit.use().indoorCelsius(), 1));
    lines.add("outdoor: " + Digits.fixed(fit.use().outdoorCelsius(), 1));
    lines.add("warnings:" + (fit.doubts().isEmpty() ? " []" : ""));
    for (Doubt doubt : fit.doubts()) {
      lines.add("  - weight: " + doubt.weight().name().toLowerCase(Locale.ROOT).replace('_', '-'));
      lines.add("    text: " + FlowYaml.of(doubt.sentence()));
    }
    return lines;
  }
}
