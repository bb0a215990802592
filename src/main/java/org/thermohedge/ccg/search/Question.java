package org.thermohedge.ccg.search;

/**
 * Which v of the region has the largest Q(x, v) less the toll?
 *
 * @param about the index of the KL branch or the sample that the answer is reported under
 */
public record Question(Region region, Toll toll, int about) {}
