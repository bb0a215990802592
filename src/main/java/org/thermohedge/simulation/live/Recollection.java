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
import org.thermohedge.memory.Memory;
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

  private static final String MODEL = "live.model";

  /** Marks what the last call started from, which a repeated call starts from too. */
  private static final String BEFORE = "before.";

  /** What says nothing of the model, or of the last few hours. */
  private static final List<String> OF_THE_BUILDING = List.of("meter.", "target.");

  private static final List<String> OF_THE_MOMENT =
      List.of("filter.", "machinery.", "plan.", "thermostat.", "live.");

  static Recollection of(Memory stored, Telemetry told, Setup setup, Consumer<String> notices) {
    Optional<OpenStep> last = OpenStep.in(stored);
    Instant now = setup.period().start();
    if (last.isEmpty()) {
      return new Recollection(Memory.empty(), told, false);
    }
    if (!sameModel(stored.get(MODEL).orElseThrow(), fingerprint(setup.model()))) {
      notices.accept(
          "The building's model has changed, so the filter and the learned errors start again. The margins and the month's peak are kept.");
      return new Recollection(
          stored.only(name -> startsWithAny(name, OF_THE_BUILDING)), told, true);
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
          afterAnyPause(stored.only(name -> !name.startsWith(BEFORE)), setup, notices),
          told,
          false);
    }
    notices.accept(
        "The step from "
            + setup.local(now)
            + " was planned before. It is planned again, and counts once.");
    Memory before = Memory.empty();
    stored
        .only(name -> name.startsWith(BEFORE))
        .entries()
        .forEach((name, values) -> before.put(name.substring(BEFORE.length()), values));
    return new Recollection(before, told.repeating(stored), false);
  }

  private static Memory afterAnyPause(Memory memory, Setup setup, Consumer<String> notices) {
    Instant due = OpenStep.in(memory).orElseThrow().start().plus(setup.period().step());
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
      return memory.only(name -> !name.startsWith("plan."));
    }
    return memory.only(name -> !startsWithAny(name, OF_THE_MOMENT));
  }

  private static boolean startsWithAny(String name, List<String> prefixes) {
    return prefixes.stream().anyMatch(name::startsWith);
  }

  /** Adds what the next call needs to make its own recollection. */
  void save(Memory next, ThermalModel model) {
    memory.entries().forEach((name, values) -> next.put(BEFORE + name, values));
    next.put(MODEL, fingerprint(model));
    told.save(next);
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
