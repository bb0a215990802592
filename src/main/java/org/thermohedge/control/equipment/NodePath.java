package org.thermohedge.control.equipment;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import org.thermohedge.building.Emitter;
import org.thermohedge.control.program.LinearSum;

/**
 * The temperature of an emitter's node at the start of each step of a plan, in terms of the plan's
 * variables.
 */
@FunctionalInterface
public interface NodePath {
  /**
   * One step's node temperature, which is {@code constantCelsius + terms}.
   *
   * @param expectedCelsius what it is on the path around which the plan is linear
   * @param expectedValue the input's value on that path, which is worked out when it is first asked
   *     for
   */
  record Affine(
      double constantCelsius,
      LinearSum terms,
      double expectedCelsius,
      DoubleSupplier expectedValue) {}

  /**
   * Empty where the plan does not follow it. It may leave out the heat of inputs that are not
   * {@code counted}.
   */
  Optional<Affine> at(int step, int input, Emitter emitter, IntPredicate counted);
}
