package org.thermohedge.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.FitRecord;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.equipment.Installation;
import org.thermohedge.forecast.Belief;
import org.thermohedge.plant.LinearPlant;
import org.thermohedge.plant.Measurement;
import org.thermohedge.plant.Plant;
import org.thermohedge.time.TimeGrid;

/**
 * All that the controllers of one run have in common. It never changes, so threads share it.
 *
 * @param model the building as controllers believe it to be
 * @param plant the building that is simulated
 * @param initialState the plant's state at the period's start
 * @param sensing null where controllers see the plant's whole state
 * @param outsidePlant starts a plant that is not one of our models, in whose place {@code plant} is
 *     the model; null for one that is
 * @param valuePerKelvin what the heat in each of the plant's states will save after the run
 */
@API(status = STABLE)
public record Setup(
    ThermalModel model,
    ThermalModel plant,
    double[] initialState,
    @API(status = INTERNAL) @Nullable Sensing sensing,
    ZoneId timezone,
    @API(status = INTERNAL) TimeGrid period,
    @API(status = INTERNAL) Surroundings surroundings,
    @API(status = INTERNAL) @Nullable Supplier<Plant> outsidePlant,
    @API(status = INTERNAL) double[] valuePerKelvin) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public Setup {}

  /** The fit that is simulated as the plant. With any other plant, no saving rests on a fit. */
  @API(status = INTERNAL)
  public Optional<FitRecord> simulatedFit() {
    return outsidePlant == null ? plant.fit() : Optional.empty();
  }

  /** What a controller knows at a step, before anything has run. */
  @API(status = INTERNAL)
  public Outlook outlookAt(int step, Contender contender) {
    return Foresight.of(seenBy(contender), contender)
        .unrunOutlookAt(step, belief(contender).at(step));
  }

  /** The equipment of the model or of the plant, as it is at the period's start. */
  Installation equipmentOf(ThermalModel building) {
    return Installation.of(building, surroundings.equipment());
  }

  /** The same for a controller that has the plant's own equations and sees all of its state. */
  Setup allKnowing() {
    return new Setup(
        plant,
        plant,
        initialState,
        null,
        timezone,
        period,
        surroundings,
        outsidePlant,
        valuePerKelvin);
  }

  /**
   * The same with the weather as one controller knows it, which may have an uncertainty of its own.
   */
  Setup seenBy(Contender contender) {
    return new Setup(
        model,
        plant,
        initialState,
        sensing,
        timezone,
        period,
        surroundings.seenBy(contender.name()),
        outsidePlant,
        valuePerKelvin);
  }

  /** What the sensors show of the plant at the start of a step. */
  Measurement sensed(Measurement truth, int step) {
    return sensing == null ? truth : sensing.read(truth, period.at(step));
  }

  Belief belief(Contender contender) {
    return surroundings.weather().seenBy(contender.name()).belief(contender.horizon());
  }

  Plant startPlant() {
    return outsidePlant == null ? new LinearPlant(plant, initialState) : outsidePlant.get();
  }

  /** A moment on the scenario's clock. */
  @API(status = INTERNAL)
  public OffsetDateTime local(Instant time) {
    return time.atZone(timezone).toOffsetDateTime();
  }
}
