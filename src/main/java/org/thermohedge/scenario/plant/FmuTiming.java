package org.thermohedge.scenario.plant;

import java.util.function.Consumer;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.plant.fmu.Fmu;
import org.thermohedge.plant.fmu.FmuClock;
import org.thermohedge.time.TimeGrid;

/** Fits a period, its warm-up and {@code communication_seconds} to what an FMU can do. */
final class FmuTiming {
  /** Often enough to average the power of a plant that runs a loop of its own. */
  private static final double USUAL_SECONDS = 300;

  private static final double SHORTEST_SECONDS = 0.1;

  /** Above this, an explicit Euler step is too long for the water and air of a building's model. */
  private static final double LONGEST_EULER_SECONDS = 60;

  /** With so many internal steps in a communication step, one more or less hardly matters. */
  private static final int MANY_INTERNAL_STEPS = 1000;

  private final Fmu fmu;
  private final DocumentNode given;
  private final TimeGrid period;
  private final long startSeconds;
  private final long stepSeconds;
  private final int parts;

  /** For a period that starts at this time on the FMU's clock. */
  FmuTiming(Fmu fmu, DocumentNode given, TimeGrid period, long startSeconds) {
    this.fmu = fmu;
    this.period = period;
    this.startSeconds = startSeconds;
    this.given = given;
    stepSeconds = period.step().toSeconds();
    parts = parts();
  }

  /** The clock of a run that warms up for whole steps, but not from before the FMU's time 0. */
  FmuClock clock(long warmUpSeconds) {
    long warmUpSteps =
        Math.min((warmUpSeconds + stepSeconds - 1) / stepSeconds, startSeconds / stepSeconds);
    FmuClock clock =
        new FmuClock(
            startSeconds - warmUpSteps * stepSeconds,
            startSeconds,
            startSeconds + period.count() * stepSeconds,
            stepSeconds,
            parts);
    if (!fmu.needsWholeDays()) {
      return clock;
    }
    clock = clock.inWholeDays();
    if (!divides(clock.partSeconds(), (double) (startSeconds - clock.beginSeconds()))) {
      throw given.refuse(
          "is "
              + DocumentNode.plain(clock.partSeconds())
              + ", and steps of that length do not lead from midnight, where this FMU has to start, to period.start. Move period.start.");
    }
    return clock;
  }

  void notice(FmuClock clock, long warmUpSeconds, Consumer<String> notices) {
    String step = Digits.significant(clock.partSeconds(), 6) + " s";
    long ledSeconds = startSeconds - clock.beginSeconds();
    String led = Digits.significant(ledSeconds / 3600.0, 6) + " h";
    notices.accept(
        "plant: "
            + fmu.file()
            + ": FMI "
            + fmu.description().fmiVersion()
            + ", from "
            + startSeconds
            + " s on its own clock, in steps of "
            + step
            + (ledSeconds == 0 ? "" : ", after " + led + " that are not scored"));
    if (ledSeconds < warmUpSeconds) {
      notices.accept(
          "warning: the warm-up is cut to " + led + ", since the FMU's time starts on 1 January.");
    }
    if (fmu.needsWholeDays()) {
      notices.accept(
          "The FMU is taken for one of EnergyPlusToFMU, which runs whole days, so it starts at a midnight in standard time.");
      if (!given.isPresent() && Double.isNaN(fmu.fixedStepSeconds())) {
        notices.accept(
            "warning: the FMU takes only its model's own step, which it does not state. Set plant.communication_seconds to that, if it is not "
                + step
                + ".");
      }
    }
    if (fmu.stepsByEuler() && clock.partSeconds() > LONGEST_EULER_SECONDS) {
      notices.accept(
          "warning: OpenModelica's default solver makes one Euler step of each communication step, and "
              + step
              + " may be far too long for that. Export the FMU with --fmiFlags=s:cvode, or shorten plant.communication_seconds until the results settle.");
    }
  }

  /** The FMU's communication steps in one of the period's. */
  private int parts() {
    double fixed = fmu.fixedStepSeconds();
    double seconds =
        given.optional(key -> key.number(SHORTEST_SECONDS, (double) stepSeconds)).orElse(fixed);
    if (!(seconds >= SHORTEST_SECONDS)) {
      return usualParts();
    }
    if (!divides(seconds, (double) stepSeconds)) {
      throw notDividing(seconds, given.isPresent() ? "" : ", the FMU's fixed step");
    }
    if (fmu.needsWholeDays() && Math.abs(seconds - fixed) > 1e-6) {
      throw given.refuse(
          "is not the Timestep of the FMU's EnergyPlus model, which is "
              + DocumentNode.plain(fixed)
              + " s. Remove it.");
    }
    if (!suitsInternalStep(seconds)) {
      throw given.refuse(
          "is no multiple of the FMU's fixed internal step of "
              + DocumentNode.plain(fmu.description().internalStepSeconds())
              + " s, so its outputs would lag. Make it one, or remove it.");
    }
    return (int) Math.round(stepSeconds / seconds);
  }

  /** Whole seconds that suit the FMU: the most up to the usual, or else the fewest above it. */
  private int usualParts() {
    int parts = 0;
    for (long seconds = 1;
        seconds <= stepSeconds && (seconds <= USUAL_SECONDS || parts == 0);
        seconds++) {
      if (stepSeconds % seconds == 0 && suitsInternalStep((double) seconds)) {
        parts = (int) (stepSeconds / seconds);
      }
    }
    if (parts == 0) {
      throw notDividing(fmu.description().internalStepSeconds(), ", the FMU's fixed internal step");
    }
    return parts;
  }

  private boolean suitsInternalStep(double seconds) {
    double internal = fmu.description().internalStepSeconds();
    return !(internal > 0)
        || seconds >= MANY_INTERNAL_STEPS * internal
        || divides(internal, seconds);
  }

  private BadInputException notDividing(double seconds, String origin) {
    return given.refuse(
        "is "
            + DocumentNode.plain(seconds)
            + origin
            + ", which does not divide the scenario's step of "
            + stepSeconds
            + " s. Change it, or step_minutes.");
  }

  private static boolean divides(double part, double whole) {
    return Math.abs(Math.rint(whole / part) * part - whole) <= 1e-6;
  }
}
