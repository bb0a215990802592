package org.thermohedge.scenario.plant;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.plant.boptest.BoptestCase;
import org.thermohedge.plant.fmu.Fmu;
import org.thermohedge.series.Quantity;
import org.thermohedge.time.Readings;

/** What a plant's keys need from the reader of the scenario. */
public interface PlantScope {
  ZoneId timezone();

  /** A date and time as a scenario writes it. */
  Instant instant(DocumentNode node);

  void notice(String text);

  /** Reads the FMU that a key names, and counts it among the scenario's files. */
  Fmu fmu(DocumentNode name);

  /** Surveys a test case once for all variants of the scenario. */
  BoptestCase once(List<Object> key, Supplier<BoptestCase> survey);

  /** From here on, {@code file: name} gives these readings. */
  void hold(String name, Quantity quantity, Readings readings);
}
