package org.thermohedge.simulation.live;

import java.time.Instant;
import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;

/**
 * How the step that the last call planned has gone.
 *
 * @param move what the inputs did
 * @param comfort the limits at its end
 * @param zones as measured at its end; NaN where there is no reading to believe
 * @param predicted the same by the model, for that move and the observed weather
 * @param powerKw the inputs' measured electric power, or NaN
 */
public record FinishedStep(
    Instant start,
    double[] move,
    Conditions observed,
    List<Band> comfort,
    double[] zones,
    double[] predicted,
    double powerKw) {}
