package org.thermohedge.memory;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The state of each part, as a record in its {@link Slot}. */
public final class Memory {
  private static final String LASTS = "lasts";

  /** The value is a record, or its tree if it was read from a file. */
  private record Part(Lifetime lifetime, Object value) {}

  private final Map<String, Part> parts = new TreeMap<>();

  private Memory() {}

  public static Memory empty() {
    return new Memory();
  }

  /** The memory of which {@link #tree} made this. */
  public static Memory ofTree(Map<?, ?> tree) {
    Memory memory = new Memory();
    tree.forEach(
        (name, part) -> {
          String lasts = String.valueOf(((Map<?, ?>) part).get(LASTS));
          memory.parts.put(
              name.toString(), new Part(Lifetime.valueOf(lasts.toUpperCase(Locale.ROOT)), part));
        });
    return memory;
  }

  /** Each part's fields and its lifetime, in maps, lists, finite numbers, text and flags. */
  public Map<String, Object> tree() {
    Map<String, Object> tree = new TreeMap<>();
    parts.forEach(
        (name, kept) -> {
          Map<Object, Object> part = new TreeMap<>((Map<?, ?>) RecordTree.of(kept.value()));
          part.put(LASTS, kept.lifetime().name().toLowerCase(Locale.ROOT));
          tree.put(name, part);
        });
    return tree;
  }

  /** The record must not change afterwards, nor any array in it. */
  public <R extends Record> void put(Slot<R> slot, R state) {
    parts.put(slot.name(), new Part(slot.lifetime(), state));
  }

  public <R extends Record> Optional<R> get(Slot<R> slot) {
    return Optional.ofNullable(parts.get(slot.name()))
        .map(
            kept ->
                kept.value() instanceof Map<?, ?> fields
                    ? RecordTree.record(fields, slot.type())
                    : slot.type().cast(kept.value()));
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** A copy with only what lasts at least so long. */
  public Memory lasting(Lifetime least) {
    Memory kept = new Memory();
    kept.parts.putAll(parts);
    kept.parts.values().removeIf(part -> part.lifetime().compareTo(least) < 0);
    return kept;
  }

  /** A copy with one slot empty. */
  public Memory without(Slot<?> slot) {
    Memory kept = lasting(Lifetime.STEP);
    kept.parts.remove(slot.name());
    return kept;
  }
}
