package org.thermohedge.memory;

/** A part whose next step depends on its earlier ones. */
public interface Remembering {
  void save(Memory memory);

  /** Goes on from what {@link #save} kept. Whatever the memory lacks stays as it starts. */
  void restore(Memory memory);
}
