package org.thermohedge.simulation.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Slot;
import org.thermohedge.simulation.Setup;

/**
 * As much of a stored memory as still holds at this call.
 *
 * @param memory what this step starts from
 * @param told what the caller tells, with what an earlier call for this step told
 * @param ofAnotherModel whether the stored memory was left under another model
 */
record Recollection(Memory memory, Telemetry told, boolean ofAnotherModel) {
  /** Up to this much time without a call, the model bridges. */
  static final Duration LONGEST_PAUSE = Duration.ofHours(3);

  /**
   * What the last call started from, which a repeated call starts from too.
   *
   * @param model the fingerprint of its model
   */
  private record LastCall(double[] model, Telemetry told, Memory before) {}

  private static final Slot<LastCall> LAST_CALL =
      new Slot<>("live.call", LastCall.class, Lifetime.HOURS);

  static Recollection of(Memory stored, Telemetry told, Setup setup, Consumer<String> notices) {
    Optional<OpenStep> last = stored.get(OpenStep.SLOT);
    Instant now = setup.period().start();
    if (last.isEmpty()) {
      return new Recollection(Memory.empty(), told, false);
    }
    LastCall call = stored.get(LAST_CALL).orElseThrow();
    if (!sameModel(call.model(), fingerprint(setup.model()))) {
      notices.accept(
          "The building's model has changed, so the filter and the learned errors start again. The margins and the month's peak are kept.");
      return new Recollection(stored.lasting(Lifetime.BUILDING), told, true);
    }
    if (now.isBefore(last.get().start())) {
      throw new BadInputException(
          "The memory is already at "
              + setup.local(last.get().start())
              + ", and cannot go back to "
              + setup.local(now)
              + ". Check the clock and --at, or give --memory another file.");
    }
    if (!now.equals(last.get().start())) {
      return new Recollection(
          afterAnyPause(stored.without(LAST_CALL), setup, notices), told, false);
    }
    notices.accept(
        "The step from " + setup.local(now) + " was planned before. " + LiveStep.COUNTS_ONCE);
    return new Recollection(call.before(), told.repeating(call.told()), false);
  }

  private static Memory afterAnyPause(Memory memory, Setup setup, Consumer<String> notices) {
    Instant due = memory.get(OpenStep.SLOT).orElseThrow().start().plus(setup.period().step());
    Duration pause = Duration.between(due, setup.period().start());
    if (pause.isZero()) {
      return memory;
    }
    String since =
        "No call came for "
            + Digits.significant(pause.toMinutes() / 60.0, 3)
            + " h from "
            + setup.local(due);
    if (pause.toSeconds() % setup.period().step().toSeconds() != 0) {
      notices.accept("The steps start at other times than before, so the filter starts again.");
    } else if (pause.compareTo(LONGEST_PAUSE) > 0) {
      notices.accept(
          since
              + ", so the filter starts again. The learned errors, the margins and the month's peak are kept.");
    } else {
      notices.accept(since + ". The model bridges that, with the inputs as they were last set.");
      return memory.lasting(Lifetime.HOURS);
    }
    return memory.lasting(Lifetime.MODEL);
  }

  /** Adds what the next call needs to make its own recollection. */
  void save(Memory next, ThermalModel model) {
    next.put(LAST_CALL, new LastCall(fingerprint(model), told, memory));
  }

  /** Its names and step, and where it takes a state in which no two numbers are alike. */
  private static double[] fingerprint(ThermalModel model) {
    List<String> inputs = model.inputs().stream().map(Input::name).toList();
    List<Double> draws = Arrays.stream(unlike(model.tanks().size())).boxed().toList();
    double[] next =
        model.advance(
            unlike(model.states().size()),
            unlike(inputs.size()),
            new Conditions(-7, 11, 130, 17).withDraws(draws));
    return DoubleStream.concat(
            Stream.of(model.states(), model.zones(), inputs, model.stepMinutes())
                .mapToDouble(Object::hashCode),
            Arrays.stream(next))
        .toArray();
  }

  private static double[] unlike(int count) {
    double[] numbers = new double[count];
    Arrays.setAll(numbers, i -> 10 * Math.sqrt(i + 2));
    return numbers;
  }

  /** Another Java or processor may round the matrices otherwise. */
  private static boolean sameModel(double[] then, double[] now) {
    boolean same = then.length == now.length;
    for (int i = 0; same && i < now.length; i++) {
      same = Math.abs(then[i] - now[i]) <= 1e-9;
    }
    return same;
  }
}
