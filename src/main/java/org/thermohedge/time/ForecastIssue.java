package org.thermohedge.time;

import java.time.Instant;

/** One forecast, in order of valid time, without the values that are missing. */
public record ForecastIssue(Instant issued, long[] validEpochSeconds, double[] values) {}
