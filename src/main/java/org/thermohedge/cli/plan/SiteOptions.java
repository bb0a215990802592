package org.thermohedge.cli.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.scenario.UnitSlips;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.live.Telemetry;
import picocli.CommandLine.Option;

/** The options that tell how the battery and the meter stand. */
final class SiteOptions {
  /** A battery may report a little more than its rated capacity. */
  private static final double FULLEST = 1.05;

  private static final String TODAY = "today=";

  @Option(
      names = "--battery",
      paramLabel = "KWH",
      description =
          "The battery's charge now, in kWh or as in 55%%. Default: as planned, or battery.initial_kwh.")
  private @Nullable String battery;

  @Option(
      names = "--peaks",
      paramLabel = "KW,KW,...",
      description =
          "The peaks of this month's highest days so far, as in 5.2,4.8,today=3.1. Default: the memory's.")
  private @Nullable String peaks;

  boolean tellsAnything() {
    return battery != null || peaks != null;
  }

  @Nullable Double batteryKwh(Setup setup) {
    if (battery == null) {
      return null;
    }
    double capacityKwh =
        Battery.among(setup.surroundings().equipment())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--battery is given, but the scenario has no battery. Add that key, or leave the option out."))
            .ratings()
            .capacityKwh();
    String text = battery.strip();
    double kwh =
        text.endsWith("%")
            ? TelemetryOptions.reading("--battery", text.substring(0, text.length() - 1))
                / 100
                * capacityKwh
            : TelemetryOptions.reading("--battery", text);
    if (kwh < 0 || kwh > FULLEST * capacityKwh) {
      throw new BadInputException(
          "--battery %s is not a charge of a battery of %s kWh. Give it in kWh, or as a share such as 55%%."
              .formatted(text, Digits.significant(capacityKwh, 4)));
    }
    return Double.isNaN(kwh) ? null : kwh;
  }

  /** Null too if a reading is missing, since the others would understate the month's charge. */
  Telemetry.@Nullable MeteredPeaks peaks(Setup setup, Consumer<String> notices) {
    if (peaks == null) {
      return null;
    }
    if (!setup.surroundings().tariff().peak().isCharged()) {
      notices.accept("--peaks has no effect: the scenario has no peak_price.");
    }
    List<Double> earlierKw = new ArrayList<>();
    Double todayKw = null;
    for (String word : peaks.split(",", -1)) {
      boolean today = word.strip().startsWith(TODAY);
      double kw =
          TelemetryOptions.reading(
              "--peaks", today ? word.strip().substring(TODAY.length()) : word);
      if (Double.isNaN(kw)) {
        notices.accept("warning: --peaks lacks a reading, so it is not used.");
        return null;
      }
      if (kw < 0 || (today && todayKw != null)) {
        throw new BadInputException(
            "--peaks "
                + peaks
                + " must be kW from 0 up, one for each day, as in 5.2,4.8,today=3.1.");
      }
      UnitSlips.checkPower(kw, "--peaks has ", notices);
      if (today) {
        todayKw = kw;
      } else {
        earlierKw.add(kw);
      }
    }
    if (earlierKw.size() > setup.surroundings().tariff().peak().count()) {
      notices.accept(
          "--peaks has more days than are billed, so only the highest count. Commas part the days: write 5.2 and not 5,2.");
    }
    return new Telemetry.MeteredPeaks(earlierKw, todayKw);
  }
}
