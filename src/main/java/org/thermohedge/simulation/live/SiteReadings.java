package org.thermohedge.simulation.live;

import java.util.Optional;
import java.util.function.Consumer;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.control.equipment.GridConnection;
import org.thermohedge.input.Digits;
import org.thermohedge.memory.Memory;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Pilot;
import org.thermohedge.simulation.Setup;

/** What a live call is told of the battery and the meter, and what it says of them. */
record SiteReadings(Setup setup, Telemetry told, Consumer<String> notices) {
  /** The battery as a pilot has it now. */
  static Optional<Battery> batteryOf(Setup setup, Pilot pilot) {
    return Battery.among(setup.surroundings().equipment())
        .map(
            battery -> {
              Memory state = Memory.empty();
              pilot.save(state);
              return battery.restored(state);
            });
  }

  /** For a step that only tells the equipment what is running, and takes no time. */
  void keepingTheCharge(Pilot pilot, Runnable step) {
    Optional<Battery> before = batteryOf(setup, pilot);
    step.run();
    before.ifPresent(pilot::measured);
  }

  /** Puts the readings in place of the pilot's own reckoning. */
  void correct(Pilot pilot) {
    Double kwh = told.batteryKwh();
    batteryOf(setup, pilot)
        .ifPresent(
            battery -> {
              if (kwh == null) {
                notices.accept(
                    "warning: The battery's charge is not measured, so it is taken to be "
                        + Digits.fixed(battery.kwh(), 2)
                        + " kWh. Give it with --battery.");
              } else {
                pilot.measured(battery.holding(kwh));
              }
            });
    Telemetry.MeteredPeaks peaks = told.peaks();
    if (peaks != null) {
      pilot.meter().correct(peaks.earlierKw(), peaks.todayKw());
    }
  }

  void warnOfOverload(Decision decision) {
    if (setup.surroundings().tariff().importLimitKw() != null) {
      double kw =
          decision
              .expectedOperations(setup.model())
              .get(0)
              .columns()
              .getOrDefault(GridConnection.OVERLOAD_KW, 0.0);
      if (kw > 0) {
        notices.accept(
            "warning: The load will exceed the limit grid.import_kw by "
                + Digits.significant(kw, 3)
                + " kW, though the inputs are as low as they go.");
      }
    }
  }
}
