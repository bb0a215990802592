package org.thermohedge.control;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.thermohedge.building.Estimate;

/** Decides the inputs. One instance serves one run, on one thread, step after step. */
@FunctionalInterface
@API(status = STABLE)
public interface Controller extends AutoCloseable {
  /** The plan from now on, of which the first move is applied. */
  Plan plan(Estimate estimate, Outlook outlook);

  /** Frees what the controller holds, when its run ends. */
  @Override
  default void close() {}
}
