package org.thermohedge.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Controller;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;

/**
 * A controller that takes part in a run.
 *
 * @param horizon the steps in each outlook that it gets
 * @param factory makes a fresh controller from the scenario's building model
 * @param settings a built-in controller's keys; null for one of your own
 */
@API(status = STABLE)
public record Contender(
    String name,
    int horizon,
    Function<ThermalModel, Controller> factory,
    @API(status = INTERNAL) @Nullable ControllerSettings settings) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public Contender {}

  /** A controller of your own. */
  public static Contender of(String name, int horizon, Function<ThermalModel, Controller> factory) {
    return new Contender(name, horizon, factory, null);
  }

  /** A built-in controller. */
  @API(status = INTERNAL)
  public static Contender of(String name, ControllerSettings settings) {
    return new Contender(name, settings.horizon(), settings::create, settings);
  }

  /** Whether it is a built-in controller of this type. */
  @API(status = INTERNAL)
  public boolean is(ControllerType type) {
    return settings != null && settings.type() == type;
  }

  /** As {@link ControllerSettings#effort}, for a whole run. */
  @API(status = INTERNAL)
  public double effort(Setup setup) {
    return setup.period().count() * (settings == null ? horizon : settings.effort(setup.model()));
  }

  /** The type as a scenario spells it, or "custom". */
  public String type() {
    return settings == null ? "custom" : settings.type().label();
  }
}
