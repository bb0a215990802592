package org.thermohedge.lp;

/** A library at work on one program, which may have changed since the last call. */
interface Backend extends AutoCloseable {
  Outcome solve(Deadline deadline);

  @Override
  default void close() {}
}
