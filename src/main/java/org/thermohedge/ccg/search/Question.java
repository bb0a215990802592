package org.thermohedge.ccg.search;

/** Which v of the region has the largest Q(x, v) less the toll? */
public record Question(Region region, Toll toll) {}
