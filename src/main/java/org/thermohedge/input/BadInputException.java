package org.thermohedge.input;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * Input that the user has to mend. The message is all that the user sees, so it gives the place,
 * the value and the way out.
 */
@API(status = STABLE)
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A refusal with its whole message. */
  public BadInputException(String message) {
    super(message);
  }

  /** A refusal with its whole message, and the library's complaint that led to it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
