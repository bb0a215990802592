package org.thermohedge.simulation;

/**
 * What a step adds to a run's totals.
 *
 * @param cost its whole bill
 * @param gridKw the load on the grid; negative for export
 * @param storedHeatValue how much more the building's heat, and a battery's charge, are worth at
 *     its end than at its start
 * @param starts the inputs that were off in the step before
 * @param tanks how many of the last zones are tanks, and not rooms
 * @hidden
 */
public record Account(double cost, double gridKw, double storedHeatValue, int starts, int tanks) {}
