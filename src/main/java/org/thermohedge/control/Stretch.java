package org.thermohedge.control;

import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.tariff.Rates;

/**
 * One step, or a block of steps that is planned as one.
 *
 * @param weather its mean conditions
 * @param comfort each zone's limits at its end
 * @hidden
 */
public record Stretch(int steps, Conditions weather, Rates rates, List<Band> comfort) {
  /** Single steps as one, with the limits of the last. */
  public static Stretch mean(List<Stretch> steps) {
    return new Stretch(
        steps.size(),
        Conditions.mean(steps.stream().map(Stretch::weather).toList()),
        Rates.mean(steps.stream().map(Stretch::rates).toList()),
        steps.get(steps.size() - 1).comfort());
  }
}
