package org.thermohedge.document;

import java.util.ArrayList;
import java.util.List;

/**
 * The keys that may stand side by side in a file. A class declares them as constants, and reads
 * each through its constant:
 *
 * <pre>{@code
 * static final Section KEYS = new Section();
 * static final Key<Double> NOISE =
 *     KEYS.add("noise", number(0, 10), "the sensors' standard deviation").unit("K").orElse(0.0);
 *
 * double noiseKelvin = NOISE.in(KEYS.check(node));
 * }</pre>
 *
 * Sections and keys change only while their class is initialised. So the declarations of two
 * classes must not refer to each other.
 */
public final class Section {
  private final List<Section> included;
  private final List<Key<?>> own = new ArrayList<>();

  /** A section that also has all the keys of some others. */
  public Section(Section... included) {
    this.included = List.of(included);
  }

  /** Declares a key. Its {@code meaning} ends the sentence "Give it ...". */
  public <T> Key<T> add(String name, ValueType<T> type, String meaning) {
    Key<T> key = new Key<>(name, type, meaning);
    own.add(key);
    return key;
  }

  public List<Key<?>> keys() {
    List<Key<?>> keys = new ArrayList<>();
    included.forEach(section -> keys.addAll(section.keys()));
    keys.addAll(own);
    return keys;
  }

  public List<String> names() {
    return keys().stream().map(Key::name).toList();
  }

  /** Refuses any other key in a node, which may be absent. */
  public DocumentNode check(DocumentNode node) {
    return node.allow(names());
  }
}
