package org.thermohedge.forecast;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Keeps what was worked out for the steps of a sliding window, and forgets what the window has left
 * behind. Threads share it, each at its own step, so there is room for a window on every core. What
 * is forgotten is worked out again, so a value must depend on its key alone.
 *
 * @hidden
 */
public final class WindowCache<K, V> {
  private static final int WINDOWS = Runtime.getRuntime().availableProcessors() + 1;

  /** When the recent entries fill their room they become the older ones, and those are dropped. */
  private record Generations<K, V>(Map<K, V> recent, Map<K, V> older) {}

  private final long room;
  private final Function<K, V> compute;
  private volatile Generations<K, V> kept = new Generations<>(new ConcurrentHashMap<>(), Map.of());

  /** For a window of so many keys. */
  public WindowCache(long window, Function<K, V> compute) {
    this.room = WINDOWS * window;
    this.compute = compute;
  }

  public V get(K key) {
    Generations<K, V> now = kept;
    V value = now.recent().get(key);
    if (value == null) {
      V older = now.older().get(key);
      value = now.recent().computeIfAbsent(key, older == null ? compute : unused -> older);
      if (now.recent().size() >= room) {
        age(now.recent());
      }
    }
    return value;
  }

  private synchronized void age(Map<K, V> full) {
    if (kept.recent().size() >= room) {
      kept = new Generations<>(new ConcurrentHashMap<>(), full);
    }
  }
}
