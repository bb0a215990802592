package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * The decision x that is taken before v is known: it costs {@code c . x}, with {@code A x <= q}.
 *
 * @param lower the least value of each entry, or negative infinity
 * @param upper the largest value of each entry, or positive infinity
 * @param integer the indices of the entries that must be whole
 */
@API(status = STABLE)
public record FirstStage(
    double[] c, double[][] a, double[] q, double[] lower, double[] upper, int[] integer) {}
