package org.thermohedge.scenario;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.plant.boptest.BoptestCase;
import org.thermohedge.plant.fmu.Fmu;
import org.thermohedge.scenario.plant.PlantScope;
import org.thermohedge.series.Quantity;
import org.thermohedge.time.Readings;

/** Lets a plant's keys use the scenario's files, clock and notices. */
record PlantReading(DataFiles files, ZoneId timezone, Consumer<String> notices)
    implements PlantScope {
  @Override
  public Instant instant(DocumentNode node) {
    return Times.instant(node, timezone);
  }

  @Override
  public void notice(String text) {
    notices.accept(text);
  }

  @Override
  public Fmu fmu(DocumentNode name) {
    return files.read(name, Fmu.class, "", Fmu::read);
  }

  @Override
  public BoptestCase once(List<Object> key, Supplier<BoptestCase> survey) {
    return files.once(key, BoptestCase.class, survey);
  }

  @Override
  public void hold(String name, Quantity quantity, Readings readings) {
    files.hold(name, quantity, readings);
  }
}
