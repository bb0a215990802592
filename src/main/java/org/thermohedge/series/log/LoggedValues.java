package org.thermohedge.series.log;

/**
 * A log's values at common times, NaN where missing. The indoor temperature is that at the time,
 * and the others hold from it until the next.
 *
 * @param seconds strictly increasing from 0
 * @param indoor in °C, as is {@code outdoor}
 * @param solar in W/m²; 0 if none was asked for
 */
public record LoggedValues(
    double[] seconds, double[] indoor, double[] outdoor, double[] heatKw, double[] solar) {}
