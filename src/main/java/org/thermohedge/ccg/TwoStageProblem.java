package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.thermohedge.uncertainty.Union;

/**
 * Minimise {@code c . x} plus the objective's measure of Q(x, v), over those x that have a recourse
 * for every v in the union. The arrays are not copied, and the engine never changes them.
 */
@API(status = STABLE)
public record TwoStageProblem(
    FirstStage firstStage, Recourse recourse, Union uncertainty, Objective objective) {}
