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
public record Stretch(int steps, Conditions weather, Rates rates, List<Band> comfort) {}
