package org.thermohedge.cli.terminal;

import org.jspecify.annotations.Nullable;

/** What the commands' JSON has in common. */
public final class Json {
  private Json() {}

  /** JSON has no infinity or NaN, so those are null. Adding 0 drops the sign of a zero. */
  public static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value + 0.0 : null;
  }
}
