package org.thermohedge.memory;

/**
 * Where a part keeps its state in a {@link Memory}. The names of the record's components are the
 * stored format. A component that a stored memory lacks reads as 0, false, empty or null.
 */
public record Slot<R extends Record>(String name, Class<R> type, Lifetime lifetime) {
  /** The slot of one of several parts of this kind. */
  public Slot<R> of(Object subject) {
    return new Slot<>(name + "." + subject, type, lifetime);
  }
}
