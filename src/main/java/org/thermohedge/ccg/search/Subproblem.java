package org.thermohedge.ccg.search;

/**
 * Maximise Q(x, v) less the transport cost, over the v of a region.
 *
 * @param index of the KL branch or the sample that the solution is reported under
 */
public record Subproblem(Region region, TransportCost transport, int index) {}
