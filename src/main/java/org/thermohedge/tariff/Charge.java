package org.thermohedge.tariff;

import java.util.Map;
import org.thermohedge.columns.Detail;

/**
 * One step's bill.
 *
 * @param boughtKw all that the inputs used, electricity and fuel
 * @param gridKw the load on the grid; negative for export
 * @param co2Kg NaN where the scenario has no CO₂ factor
 * @param storedValue how much more the stored electricity is worth after the step
 * @param columns the bill's parts and the powers behind them, where there is more than one price
 */
public record Charge(
    double cost,
    double boughtKw,
    double gridKw,
    double co2Kg,
    double storedValue,
    Map<Detail, Double> columns) {}
