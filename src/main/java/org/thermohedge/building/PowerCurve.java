package org.thermohedge.building;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an input buys at each value, in one step's weather and with its node at one temperature.
 *
 * <pre>
 * power = heat / COP(outdoor, flow) + the running power while it is on
 * </pre>
 *
 * @hidden
 */
public final class PowerCurve {
  private static final int BISECTIONS = 12;
  private static final int SAMPLES = 200;

  private final Input input;
  private final @Nullable Emitter emitter;
  private final double nodeCelsius;
  private final DoubleUnaryOperator copByFlow;

  PowerCurve(Input input, double outdoorCelsius, double nodeCelsius) {
    this.input = input;
    this.nodeCelsius = nodeCelsius;
    emitter = input.datasheet().emitter();
    CopMap map = emitter == null ? null : emitter.cop();
    double constant = input.datasheet().cop().at(outdoorCelsius);
    copByFlow = map == null ? flow -> constant : map.at(outdoorCelsius);
  }

  /** NaN for an input with no emitter. */
  public double flowCelsius(double value) {
    return emitter == null
        ? Double.NaN
        : emitter.flowCelsius(value * input.kwPerUnit(), nodeCelsius);
  }

  /** The power at a value, without the running power. */
  double conversionKw(double value) {
    return value * input.kwPerUnit() / copByFlow.applyAsDouble(flowCelsius(value));
  }

  /** The whole power at a value. */
  public double kw(double value) {
    return conversionKw(value)
        + (input.datasheet().isOnAt(value) ? input.datasheet().runningKw() : 0);
  }

  /** What one kelvin more in the node adds to the power at a value. */
  public double kwPerNodeKelvin(double value) {
    return value * input.kwPerUnit() / copByFlow.applyAsDouble(flowCelsius(value) + 1)
        - conversionKw(value);
  }

  /**
   * The curve as a plan takes it, for an input that is off or from {@code least} to {@code most}.
   *
   * @param withRunning whether the running power is spread over the value, and not paid for by a
   *     switch
   */
  public PowerPieces pieces(double least, double most, boolean withRunning, int count) {
    double runningKw = withRunning ? input.datasheet().runningKw() : 0;
    if (most <= 0 || !input.datasheet().copFollowsFlow()) {
      return PowerPieces.straight(most, conversionKw(1) + (most > 0 ? runningKw / most : 0));
    }
    return PowerPieces.of(
        value -> conversionKw(value) + runningKw, least, curvedUntil(least, most), most, count);
  }

  /** The value at which the COP has fallen to 1, or else the largest. */
  private double curvedUntil(double least, double most) {
    double above = most;
    double below = least;
    for (int i = 0; i < BISECTIONS && copByFlow.applyAsDouble(flowCelsius(above)) <= 1; i++) {
      double middle = (above + below) / 2;
      if (copByFlow.applyAsDouble(flowCelsius(middle)) <= 1) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return above;
  }

  /**
   * The largest share by which the pieces miss the curve, from a tenth of full load until the COP
   * has fallen to 1.
   */
  double piecesError(double least, double most, int count) {
    PowerPieces pieces = pieces(least, most, false, count);
    double to = curvedUntil(least, most);
    double from = Math.max(least, to / 10);
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(k -> from + (to - from) * k / SAMPLES)
        .filter(value -> value > 0)
        .map(value -> Math.abs(pieces.kwAt(value) / conversionKw(value) - 1))
        .max()
        .orElse(0);
  }
}
