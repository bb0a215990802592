package org.thermohedge.control.margin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Adaptive;
import org.thermohedge.control.Band;
import org.thermohedge.control.Controller;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.input.Digits;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Slot;

/**
 * Shows a controller limits that are moved by a margin each, and moves those as the run goes.
 *
 * <p>At every step, a margin rises by a gain times its limit's discomfort, and falls by the gain
 * times its part of an allowance. That alone leaves the run off its target by the margins' travel
 * over the gain. So the allowance is the target times exp(−debt), where the debt is the discomfort
 * beyond the target so far, in weeks' worth of it. In debt a margin hardly sinks, so one that is
 * far above what the last days needed is cut to that at once.
 */
public final class ComfortTarget implements Controller, Adaptive {
  private record Ledger(
      double debtWeeks, double hours, double discomfortKh, double flatOutKh, double startKh) {}

  private static final Slot<Ledger> LEDGER = new Slot<>("target", Ledger.class, Lifetime.BUILDING);
  private static final double WEEK_HOURS = 168;

  /**
   * How far a week's worth of discomfort moves a margin, but for targets so small that it jumps.
   */
  private static final double KELVIN_PER_WEEKS_WORTH = 0.5;

  private static final double LARGEST_GAIN_PER_HOUR = 0.5;

  /** Beyond these, a mild season is not spent and a cold spell not paid for afterwards. */
  private static final double MOST_CREDIT_WEEKS = 2;

  private static final double MOST_DEBT_WEEKS = 3;

  /** From this debt on, the allowance is too small to bring a margin down. */
  private static final double STALLED_DEBT_WEEKS = 1;

  /** A run that is off its target by more than this share gets a warning. */
  private static final double TOLERANCE = 0.2;

  private static final double SETTLING_WEEKS = 6;
  private static final double START_HOURS = 48;

  private final Controller inner;
  private final @Nullable PenaltyFloor penaltyFloor;
  private final double stepHours;
  private final double targetKhPerWeek;
  private final int rooms;
  private final double startKelvin;

  /** Each room's lower limit, then its upper. */
  private final List<Margin> margins = new ArrayList<>();

  private double debtWeeks;
  private double hours;
  private double discomfortKh;
  private double flatOutKh;
  private double startKh;

  /**
   * The margins start at {@code startKelvin}, and those of tanks stay there.
   *
   * @param planSteps how far the controller's plans reach; 0 for one that weighs no penalty
   */
  public ComfortTarget(
      ThermalModel model,
      double targetKhPerWeek,
      double startKelvin,
      int planSteps,
      Controller inner) {
    penaltyFloor = planSteps == 0 ? null : new PenaltyFloor(model, planSteps);
    this.inner = inner;
    this.targetKhPerWeek = targetKhPerWeek;
    this.startKelvin = startKelvin;
    stepHours = model.stepMinutes() / 60.0;
    rooms = model.rooms().size();
    for (int room = 0; room < rooms; room++) {
      margins.add(new Margin(model, room, true, startKelvin));
      margins.add(new Margin(model, room, false, startKelvin));
    }
  }

  @Override
  public Plan plan(Estimate estimate, Outlook outlook) {
    Outlook shown = outlook.withComfort(this::narrowed);
    double penalty = penaltyFloor == null ? 0 : penaltyFloor.at(outlook);
    if (penalty <= outlook.penaltyPerKelvinHour()) {
      return inner.plan(estimate, shown);
    }
    return inner.plan(
        estimate,
        new Outlook(
            shown.now(),
            shown.forecast(),
            shown.pricePerKwh(),
            shown.comfort(),
            penalty,
            shown.uncertainty(),
            shown.terms()));
  }

  private List<Band> narrowed(List<Band> zones) {
    List<Band> bands = new ArrayList<>(zones.size());
    for (Band band : zones) {
      int lower = 2 * bands.size();
      bands.add(
          lower < margins.size()
              ? band.narrowedBy(margins.get(lower).kelvin(), margins.get(lower + 1).kelvin())
              : band.narrowedBy(startKelvin));
    }
    return bands;
  }

  @Override
  public Map<Detail, Double> observe(Feedback step) {
    Map<Detail, Double> columns = new LinkedHashMap<>();
    margins.forEach(margin -> columns.put(margin.column(), margin.kelvin()));
    columns.putAll(Adaptive.of(inner).observe(step));
    margins.forEach(margin -> margin.watch(step, stepHours));
    if (debtWeeks > STALLED_DEBT_WEEKS) {
      margins.forEach(Margin::shed);
    }
    List<Margin> measured =
        margins.stream().filter(margin -> !Double.isNaN(step.zones()[margin.zone()])).toList();
    double dueKh = targetKhPerWeek * stepHours / WEEK_HOURS * measured.size() / 2;
    double allowanceKh =
        dueKh * Math.exp(-debtWeeks) / Math.max(1, measured.stream().filter(Margin::costs).count());
    double gainPerHour =
        Math.min(
            LARGEST_GAIN_PER_HOUR / Math.max(1, stepHours),
            KELVIN_PER_WEEKS_WORTH / targetKhPerWeek);
    double sumKh = 0;
    for (Margin margin : measured) {
      double kh =
          stepHours * NoisySensor.violationKelvin(margin.excessKelvin(step), step.noiseKelvin());
      sumKh += kh;
      flatOutKh += margin.tooWeak() ? kh / rooms : 0;
      margin.move(
          gainPerHour * (kh - (margin.costs() ? allowanceKh : 0)), flatOutKh > discomfortKh / 2);
      if (margin.excessKelvin(step) > 0) {
        Band band = step.comfort().get(margin.zone());
        margins.get(margins.indexOf(margin) ^ 1).capAt(band.max() - band.min() - margin.kelvin());
      }
    }
    hours += stepHours * measured.size() / margins.size();
    discomfortKh += sumKh / rooms;
    startKh = hours <= START_HOURS ? discomfortKh : startKh;
    debtWeeks += (sumKh - dueKh) / rooms / targetKhPerWeek;
    debtWeeks = Math.max(-MOST_CREDIT_WEEKS, Math.min(MOST_DEBT_WEEKS, debtWeeks));
    return columns;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(Adaptive.of(inner).warnings());
    double dueKh = targetKhPerWeek * hours / WEEK_HOURS;
    if (Math.abs(discomfortKh - dueKh) > TOLERANCE * dueKh) {
      warnings.add(
          "The discomfort_target of "
              + Digits.fixed(targetKhPerWeek, 2)
              + " K·h per week is not reached: its sensors show "
              + Digits.fixed(Math.max(0, discomfortKh) * WEEK_HOURS / hours, 2)
              + ". "
              + cause(discomfortKh - dueKh));
    }
    return warnings;
  }

  private String cause(double missKh) {
    if (missKh > 0 && flatOutKh > missKh / 2) {
      return Digits.fixed(100 * Math.min(1, flatOutKh / discomfortKh), 0)
          + " % of that came while the equipment could do no more, so the margins were held. Raise the target, or give the building more heating or cooling.";
    }
    if (missKh > 0 && hours > 2 * START_HOURS && startKh > Math.max(missKh, discomfortKh / 2)) {
      return Digits.fixed(100 * Math.min(1, startKh / discomfortKh), 0)
          + " % of that came in the first two days. Start from a better initial_state or margin, or run for longer.";
    }
    if (hours < SETTLING_WEEKS * WEEK_HOURS) {
      return "The margins take weeks to settle. Run for longer, or start from a better margin.";
    }
    return missKh > 0
        ? "The margins could not bring it down. Raise the target, widen the band, or let the controller look further ahead."
        : "The limits were seldom at stake, so there was no more to save.";
  }

  @Override
  public void save(Memory memory) {
    memory.put(LEDGER, new Ledger(debtWeeks, hours, discomfortKh, flatOutKh, startKh));
    margins.forEach(margin -> margin.save(memory));
    Adaptive.of(inner).save(memory);
  }

  @Override
  public void restore(Memory memory) {
    memory
        .get(LEDGER)
        .ifPresent(
            saved -> {
              debtWeeks = saved.debtWeeks();
              hours = saved.hours();
              discomfortKh = saved.discomfortKh();
              flatOutKh = saved.flatOutKh();
              startKh = saved.startKh();
            });
    margins.forEach(margin -> margin.restore(memory));
    Adaptive.of(inner).restore(memory);
  }

  @Override
  public void close() {
    inner.close();
  }
}
