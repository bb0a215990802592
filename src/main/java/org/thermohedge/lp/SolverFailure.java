package org.thermohedge.lp;

import org.jspecify.annotations.Nullable;

/**
 * An answer that a solver failed to give. Another solver was then asked, if there was one left.
 *
 * @param cause what the solver threw, if anything
 * @hidden
 */
public record SolverFailure(String solver, String reason, @Nullable Throwable cause) {
  @Override
  public String toString() {
    return solver + " " + reason + (cause == null ? "" : " (" + cause + ")");
  }
}
