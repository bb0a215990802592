package org.thermohedge.document;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;

/**
 * One key of a {@link Section}: its type and range, unit, default, and where it applies. Reading,
 * messages, overrides and the JSON Schemas all follow from it.
 */
public final class Key<T> {
  private final String name;
  private final ValueType<T> type;
  private final String meaning;
  private String unit = "";
  private @Nullable T fallback;
  private boolean required;
  private List<String> kinds = List.of();
  private List<Key<?>> rivals = List.of();

  Key(String name, ValueType<T> type, String meaning) {
    this.name = name;
    this.type = type;
    this.meaning = meaning;
  }

  /** Declares the unit, such as "kW" or "per kWh". */
  public Key<T> unit(String unit) {
    this.unit = unit;
    return this;
  }

  /** Declares the default. */
  public Key<T> orElse(T fallback) {
    this.fallback = fallback;
    return this;
  }

  /** Declares that it must be there wherever it applies. */
  public Key<T> required() {
    required = true;
    return this;
  }

  /** Declares that it applies only where the key {@code type} beside it is one of these. */
  public Key<T> onlyFor(List<? extends Enum<?>> kinds) {
    this.kinds = kinds.stream().map(DocumentNode::word).toList();
    return this;
  }

  /**
   * Declares another way to say the same, of which the first key is the main one. An override of
   * this key drops all of those, and an override of the main one drops this.
   */
  public Key<T> insteadOf(List<Key<?>> rivals) {
    this.rivals = rivals;
    return this;
  }

  public String name() {
    return name;
  }

  public ValueType<T> type() {
    return type;
  }

  public boolean appliesTo(Enum<?> kind) {
    return kinds.isEmpty() || kinds.contains(DocumentNode.word(kind));
  }

  /** This key's node in its parent, unread and perhaps absent. */
  public DocumentNode at(DocumentNode parent) {
    return parent.get(name);
  }

  public boolean isIn(DocumentNode parent) {
    return at(parent).isPresent();
  }

  /** The value, or else the default. A key that has neither is refused as missing. */
  public T in(DocumentNode parent) {
    return in(parent, "");
  }

  /** The same, where {@code why} ends the sentence "It is missing, and ...". */
  public T in(DocumentNode parent, String why) {
    if (isIn(parent)) {
      return type.read(at(parent));
    }
    if (fallback == null) {
      throw missing(parent, why);
    }
    return fallback;
  }

  /** The value, if it is written. */
  public Optional<T> ifIn(DocumentNode parent) {
    return at(parent).optional(type::read);
  }

  private BadInputException missing(DocumentNode parent, String why) {
    String reason = why.isEmpty() ? "" : ", and " + why;
    List<String> inner =
        type.section == null
            ? List.of()
            : type.keys().stream().filter(key -> key.required).map(Key::name).toList();
    String form = inner.isEmpty() ? type.expected : "the keys " + String.join(", ", inner);
    return at(parent).refuse("is missing" + reason + ". Give it " + about() + ": " + form + ".");
  }

  /** The meaning, with the unit. */
  String about() {
    return unit.isEmpty() ? meaning : meaning + (unit.startsWith("per ") ? ", " : ", in ") + unit;
  }

  /** Whether an override of this key drops another beside it. */
  boolean drops(Key<?> other) {
    return rivals.contains(other) || other.rivals.indexOf(this) == 0;
  }

  @Nullable T fallback() {
    return fallback;
  }

  boolean isRequired() {
    return required;
  }

  List<String> kinds() {
    return kinds;
  }
}
