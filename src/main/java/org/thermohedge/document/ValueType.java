package org.thermohedge.document;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.Limit;

/**
 * What a {@link Key} may hold: how it is read, how a message describes it, and what a JSON Schema
 * says of it.
 */
public final class ValueType<T> {
  /** How a value is made of its {@link #parts}. */
  enum Shape {
    SINGLE,
    FILE,
    SECTION,
    LIST,
    BY_NAME,
    ANY_OF
  }

  final Shape shape;
  final List<ValueType<?>> parts;
  final @Nullable Section section;

  /** JSON Schema keywords, such as "minimum". */
  final Map<String, Object> keywords;

  /** Ends the sentence "It must be ...". */
  final String expected;

  private final Function<DocumentNode, T> reader;

  private ValueType(
      Shape shape,
      List<ValueType<?>> parts,
      @Nullable Section section,
      Map<String, Object> keywords,
      String expected,
      Function<DocumentNode, T> reader) {
    this.shape = shape;
    this.parts = parts;
    this.section = section;
    this.keywords = keywords;
    this.expected = expected;
    this.reader = reader;
  }

  private static <T> ValueType<T> single(
      String jsonType, String expected, Function<DocumentNode, T> reader) {
    return new ValueType<>(
        Shape.SINGLE, List.of(), null, Map.of("type", jsonType), expected, reader);
  }

  public static ValueType<Double> number() {
    return single("number", "a number", DocumentNode::number);
  }

  public static ValueType<Double> number(double least, double most) {
    String range = DocumentNode.plain(least) + " to " + DocumentNode.plain(most);
    return single("number", "a number from " + range, node -> node.number(least, most))
        .with("minimum", least)
        .with("maximum", most);
  }

  public static ValueType<Double> nonNegative() {
    return single("number", "a number from 0 up", DocumentNode::nonNegative).with("minimum", 0);
  }

  public static ValueType<Double> positive() {
    return single("number", "a number above 0", DocumentNode::positive).with("exclusiveMinimum", 0);
  }

  /** A whole number from {@code least} up. */
  public static ValueType<Integer> whole(int least) {
    return single(
            "integer",
            "a whole number from " + least + " up",
            node -> node.integer(least, Integer.MAX_VALUE))
        .with("minimum", least);
  }

  public static ValueType<Integer> whole(int least, int most) {
    return whole(least)
        .with("maximum", most)
        .as("a whole number from " + least + " to " + most, node -> node.integer(least, most));
  }

  /** A whole number from 1 up to a limit; {@code fix} is a sentence on the way out. */
  public static ValueType<Integer> count(Limit limit, String fix) {
    return whole(1).with("maximum", limit.most()).readBy(node -> node.count(limit, fix));
  }

  public static ValueType<Boolean> flag() {
    return single("boolean", "true or false", DocumentNode::flag);
  }

  public static ValueType<String> text() {
    return single("string", "a single value", DocumentNode::text);
  }

  public static ValueType<String> choice(String... words) {
    List<String> known = List.of(words);
    return single("string", "one of " + String.join(", ", known), node -> node.choice(known))
        .with("enum", known);
  }

  /** One of the constants, by its name in lower case and with hyphens. */
  public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
    return choice(
            Arrays.stream(type.getEnumConstants()).map(DocumentNode::word).toArray(String[]::new))
        .readBy(node -> node.choice(type));
  }

  /** A path. A saved scenario has it absolute, and the file's content counts in its hash. */
  public static ValueType<DocumentNode> file() {
    return new ValueType<>(
        Shape.FILE, List.of(), null, Map.of("type", "string"), "a path", Function.identity());
  }

  /** Keys with values. Reading refuses any key that the section lacks. */
  public static ValueType<DocumentNode> section(Section keys) {
    return new ValueType<>(
        Shape.SECTION, List.of(), keys, Map.of("type", "object"), "keys with values", keys::check);
  }

  public static <T> ValueType<List<T>> listOf(ValueType<T> item) {
    return new ValueType<>(
        Shape.LIST,
        List.of(item),
        null,
        Map.of("type", "array"),
        "a list",
        node -> node.items().stream().map(item::read).toList());
  }

  /** A list with at least one entry, and no more than a limit. */
  public static <T> ValueType<List<T>> listOf(ValueType<T> item, Limit limit, String fix) {
    ValueType<List<T>> list = listOf(item);
    return list.with("minItems", 1)
        .readBy(
            node -> {
              limit.check(node.notEmpty().items().size(), node.where(), fix);
              return list.read(node);
            });
  }

  /** A list, or one value that stands for a list of one. */
  public static <T> ValueType<List<T>> oneOrMore(ValueType<T> item) {
    return anyOf(item, listOf(item))
        .as(
            item.expected + ", or a list of such",
            node -> node.oneOrMore().stream().map(item::read).toList());
  }

  /** Values under names that the user chooses, for the caller to read. */
  public static ValueType<DocumentNode> byName(ValueType<?> value) {
    return new ValueType<>(
        Shape.BY_NAME,
        List.of(value),
        null,
        Map.of("type", "object"),
        "values by name",
        Function.identity());
  }

  /** One of several forms, for the caller to tell apart and read. */
  public static ValueType<DocumentNode> anyOf(ValueType<?>... forms) {
    List<String> each = Stream.of(forms).map(form -> form.expected).distinct().toList();
    return new ValueType<>(
        Shape.ANY_OF,
        List.of(forms),
        null,
        Map.of(),
        String.join(", or ", each),
        Function.identity());
  }

  /** The same values, read by a rule of their own, and described as {@code expected}. */
  public <U> ValueType<U> as(String expected, Function<DocumentNode, U> read) {
    return new ValueType<>(shape, parts, section, keywords, expected, read);
  }

  public <U> ValueType<U> readBy(Function<DocumentNode, U> read) {
    return as(expected, read);
  }

  /** The same values, for the caller to read, as it must where they depend on other keys. */
  public ValueType<DocumentNode> unread() {
    return readBy(Function.identity());
  }

  /** With one more JSON Schema keyword, such as "pattern". */
  public ValueType<T> with(String keyword, Object value) {
    Map<String, Object> more = new HashMap<>(keywords);
    more.put(keyword, value);
    return new ValueType<>(shape, parts, section, more, expected, reader);
  }

  /** With a name, under which the schema defines it once for all its uses. */
  public ValueType<T> shared(String name) {
    return with("title", name);
  }

  public T read(DocumentNode value) {
    return reader.apply(value);
  }

  /** The keys that such a value may have, in any of its forms or, for a list, in an item. */
  List<Key<?>> keys() {
    return forms()
        .flatMap(form -> Stream.ofNullable(form.section))
        .flatMap(keys -> keys.keys().stream())
        .toList();
  }

  /** What such a value may hold under a name. Lists are looked through. */
  public ValueType<?> below(String name) {
    return anyOf(
        Stream.<ValueType<?>>concat(
                keys().stream().filter(key -> key.name().equals(name)).map(Key::type),
                forms().filter(form -> form.shape == Shape.BY_NAME).map(form -> form.parts.get(0)))
            .toArray(ValueType<?>[]::new));
  }

  /** Whether such a value may hold anything under a name. */
  public boolean has(String name) {
    return !below(name).parts.isEmpty();
  }

  /** Whether a single value of this type is a path. */
  public boolean isFile() {
    return forms().anyMatch(form -> form.shape == Shape.FILE);
  }

  /** Whether a number of this type must be whole. */
  public boolean isWhole() {
    return forms().anyMatch(form -> "integer".equals(form.keywords.get("type")));
  }

  private Stream<ValueType<?>> forms() {
    return shape == Shape.LIST || shape == Shape.ANY_OF
        ? parts.stream().flatMap(ValueType::forms)
        : Stream.of(this);
  }
}
