package org.thermohedge.plant.wiring;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** In K or kW. An input at a wrong scale is followed exactly, but by next to nothing. */
  private static final double LEAST_CHANGE = 0.01;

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
            || IntStream.range(0, responses.get(0).length).noneMatch(i -> follows(input, i)));
  }

  private boolean follows(int input, int response) {
    double[] changes = changes(responses, response);
    return Arrays.stream(changes).anyMatch(change -> Math.abs(change) > LEAST_CHANGE)
        && Math.abs(new PearsonsCorrelation().correlation(changes(moves, input), changes))
            > CLEAR_CORRELATION;
  }

  private static double[] changes(List<double[]> steps, int column) {
    return IntStream.range(1, steps.size())
        .mapToDouble(step -> steps.get(step)[column] - steps.get(step - 1)[column])
        .toArray();
  }
}
