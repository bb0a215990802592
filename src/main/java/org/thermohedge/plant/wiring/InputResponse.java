package org.thermohedge.plant.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.thermohedge.plant.Measurement;

/**
 * Whether a run itself shows that the plant follows an input, which spares an {@link InputProbe}.
 */
final class InputResponse {
  /** High, since a plant's own loop answers to the same zones as the controller does. */
  private static final double CLEAR_CORRELATION = 0.97;

  private static final int FEWEST_STEPS = 4;

  private final List<double[]> moves = new ArrayList<>();

  /** In each step, each zone's rise and then the power. */
  private final List<double[]> responses = new ArrayList<>();

  void add(double[] move, Measurement before, Measurement after) {
    int zones = after.zones().length;
    moves.add(move);
    responses.add(
        IntStream.rangeClosed(0, zones)
            .mapToDouble(i -> i < zones ? after.zones()[i] - before.zones()[i] : after.powerKw())
            .toArray());
  }

  /** Whether moves were sent, and neither the power nor a zone clearly changed with this input. */
  boolean isInDoubt(int input) {
    return !moves.isEmpty()
        && (moves.size() < FEWEST_STEPS
            || IntStream.range(0, responses.get(0).length)
                .noneMatch(i -> Math.abs(correlation(input, i)) > CLEAR_CORRELATION));
  }

  /** Of their changes from step to step; NaN if one of them never changes. */
  private double correlation(int input, int response) {
    return new PearsonsCorrelation()
        .correlation(changes(moves, input), changes(responses, response));
  }

  private static double[] changes(List<double[]> steps, int column) {
    return IntStream.range(1, steps.size())
        .mapToDouble(step -> steps.get(step)[column] - steps.get(step - 1)[column])
        .toArray();
  }
}
