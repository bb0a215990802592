package org.thermohedge.scenario.plant;

import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.time.TimeGrid;

/** The scenario's series on other steps than those of its period. */
public interface PlantSeries {
  /** The actual weather and gains in each step. */
  List<Conditions> weatherOver(TimeGrid grid);

  /** Each room's limits at the end of each step. */
  List<List<Band>> limitsOver(TimeGrid grid);
}
