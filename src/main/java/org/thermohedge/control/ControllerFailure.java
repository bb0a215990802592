package org.thermohedge.control;

import org.jspecify.annotations.Nullable;

/**
 * A controller cannot go on. That ends its own run and no other. The message says why, and what to
 * do.
 *
 * @hidden
 */
public final class ControllerFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ControllerFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
