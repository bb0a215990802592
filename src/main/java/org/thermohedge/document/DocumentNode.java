package org.thermohedge.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.input.Limit;
import org.thermohedge.input.Spelling;

/**
 * A value in a YAML or JSON file that knows its file, line and key, so that every way of reading it
 * can refuse with all three. Scalars stay text until they are asked for, which is why an unquoted
 * {@code 07:00} or {@code no} means what it says.
 */
public final class DocumentNode {
  private static final double LARGEST_NUMBER = 1e30;
  private static final int LONGEST_QUOTE = 60;

  /**
   * Where a value was written, and the folder that its paths are relative to. The line is 0 on the
   * command line.
   */
  public record Origin(String source, int line, Path folder) {
    String place() {
      return line == 0 ? source : source + ":" + line;
    }
  }

  private final Origin origin;
  private final String key;
  private final @Nullable String scalar;
  private final @Nullable List<DocumentNode> items;
  private final @Nullable Map<String, DocumentNode> entries;

  private DocumentNode(
      Origin origin,
      String key,
      @Nullable String scalar,
      @Nullable List<DocumentNode> items,
      @Nullable Map<String, DocumentNode> entries) {
    this.origin = origin;
    this.key = key;
    this.scalar = scalar;
    this.items = items;
    this.entries = entries;
  }

  /** A single value; null stands for one that is absent. */
  public static DocumentNode scalar(Origin origin, @Nullable String text) {
    return new DocumentNode(origin, "", text, null, null);
  }

  public static DocumentNode list(Origin origin, List<DocumentNode> items) {
    return new DocumentNode(origin, "", null, items, null);
  }

  static DocumentNode mapping(Origin origin, Map<String, DocumentNode> entries) {
    return new DocumentNode(origin, "", null, null, entries);
  }

  public Origin origin() {
    return origin;
  }

  public boolean isPresent() {
    return scalar != null || items != null || entries != null;
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isMapping() {
    return entries != null;
  }

  /** The file, line and key, as a message begins. */
  public String where() {
    return key.isEmpty() ? origin.place() : origin.place() + ": " + key;
  }

  /** A refusal that reads on from {@link #where}: "must be ...", "is not ...". */
  public BadInputException refuse(String complaint) {
    return new BadInputException(where() + " " + complaint);
  }

  /** Refuses any key but these. */
  public DocumentNode allow(Collection<String> known) {
    for (String name : keys()) {
      if (!known.contains(name)) {
        throw get(name).refuse("is not a known key. " + Spelling.hint(name, known));
      }
    }
    return this;
  }

  /** The keys in the file's order; none if this is absent. */
  public List<String> keys() {
    return List.copyOf(entries().keySet());
  }

  /** The value under a key, which may be absent. */
  public DocumentNode get(String name) {
    return entries()
        .getOrDefault(name, scalar(origin, null))
        .at(key.isEmpty() ? name : key + "." + name);
  }

  private Map<String, DocumentNode> entries() {
    if (entries == null && isPresent()) {
      throw expected("keys with values, such as {key: value}");
    }
    return entries == null ? Map.of() : entries;
  }

  private DocumentNode at(String path) {
    return new DocumentNode(origin, path, scalar, items, entries);
  }

  /** No value, in this one's place. */
  public DocumentNode absent() {
    return new DocumentNode(origin, key, null, null, null);
  }

  /** This value, which must be there. */
  public DocumentNode required() {
    if (!isPresent()) {
      throw refuse("is missing. Add it.");
    }
    return this;
  }

  /** This value as {@code read} gives it, unless it is absent. */
  public <T> Optional<T> optional(Function<DocumentNode, T> read) {
    return isPresent() ? Optional.of(read.apply(this)) : Optional.empty();
  }

  public List<DocumentNode> items() {
    if (items == null) {
      throw expected("a list, such as [a, b]");
    }
    List<DocumentNode> named = new ArrayList<>(items.size());
    for (DocumentNode item : items) {
      // An item of a list that was thinned out keeps the index that it has in the file.
      named.add(item.key.isEmpty() ? item.at(key + "[" + named.size() + "]") : item);
    }
    return named;
  }

  /** This list, which must have an entry. */
  public DocumentNode notEmpty() {
    if (items().isEmpty()) {
      throw refuse("is empty. Give it at least one entry.");
    }
    return this;
  }

  /** The items of a list, or this one value, or none if it is absent. */
  public List<DocumentNode> oneOrMore() {
    if (isList()) {
      return items();
    }
    return isPresent() ? List.of(this) : List.of();
  }

  public String text() {
    if (scalar == null) {
      throw expected("a single value");
    }
    return scalar;
  }

  public boolean isNumber() {
    return scalar != null && Digits.isNumber(scalar);
  }

  public double number() {
    double value = isNumber() ? Double.parseDouble(text()) : Double.NaN;
    if (!(Math.abs(value) <= LARGEST_NUMBER)) {
      throw expected("a finite number, written like 0.25");
    }
    return value;
  }

  public double number(double least, double most) {
    double value = number();
    if (value < least || value > most) {
      throw expected("a number from " + plain(least) + " to " + plain(most));
    }
    return value;
  }

  double positive() {
    if (number() <= 0) {
      throw expected("a number above 0");
    }
    return number();
  }

  public double nonNegative() {
    if (number() < 0) {
      throw expected("0 or more");
    }
    return number();
  }

  public int integer(int least, int most) {
    if (!isNumber() || number() != Math.rint(number()) || number() < least || number() > most) {
      throw expected(
          "a whole number from " + least + (most == Integer.MAX_VALUE ? " up" : " to " + most));
    }
    return (int) number();
  }

  /** A whole number from 1 up to a limit. */
  int count(Limit limit, String fix) {
    if (isNumber()) {
      limit.check(number(), where(), fix);
    }
    return integer(1, Integer.MAX_VALUE);
  }

  boolean flag() {
    return choice(List.of("true", "false")).equals("true");
  }

  public double[] vector() {
    return items().stream().mapToDouble(DocumentNode::number).toArray();
  }

  /** A list of so many numbers; {@code why} ends the sentence "needs 3, ...". */
  public double[] vector(int length, String why) {
    double[] vector = vector();
    if (vector.length != length) {
      throw refuse("has " + vector.length + " entries but needs " + length + ", " + why + ".");
    }
    return vector;
  }

  public double[][] matrix(int rows, String whyRows, int columns, String whyColumns) {
    List<DocumentNode> found = items();
    if (found.size() != rows) {
      throw refuse("has " + found.size() + " rows but needs " + rows + ", " + whyRows + ".");
    }
    return found.stream().map(row -> row.vector(columns, whyColumns)).toArray(double[][]::new);
  }

  String choice(Collection<String> known) {
    if (scalar == null) {
      throw expected("one of " + String.join(", ", known));
    }
    String word = text().strip().toLowerCase(Locale.ROOT);
    if (!known.contains(word)) {
      throw refuse("cannot be " + quoted() + ". " + Spelling.hint(word, known));
    }
    return word;
  }

  /** The constant whose name is this text, in lower case and with hyphens. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    List<E> constants = Arrays.asList(type.getEnumConstants());
    List<String> words = constants.stream().map(DocumentNode::word).toList();
    return constants.get(words.indexOf(choice(words)));
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A path, relative to the file that names it. */
  public Path path() {
    try {
      if (scalar == null) {
        throw expected("the path of a file");
      }
      return shortened(origin.folder().resolve(scalar));
    } catch (InvalidPathException e) {
      throw refuse(
          "is not a path that Java can use here: "
              + quoted()
              + ". If it has accents, run under a UTF-8 locale, such as LC_ALL=C.UTF-8.");
    }
  }

  /** Without steps such as "a/..", unless a link on the way makes them lead elsewhere. */
  private static Path shortened(Path path) {
    Path normal = path.normalize();
    try {
      return Files.exists(path) && !Files.isSameFile(path, normal) ? path : normal;
    } catch (IOException onlyTheLongWayExists) {
      return path;
    }
  }

  public boolean namesFile() {
    return Files.exists(path());
  }

  /** A path at which there is a file. */
  public Path file() {
    if (!namesFile()) {
      throw refuse(
          "names "
              + path()
              + ", which does not exist. A path in a file is relative to that file;"
              + " one on the command line, to the working directory.");
    }
    return path();
  }

  /** Refuses this value as not being {@code what}: "a date", "a number above 0". */
  public BadInputException expected(String what) {
    return isPresent()
        ? refuse("must be " + what + ", not " + quoted() + ".")
        : refuse("is missing. Give it " + what + ".");
  }

  public BadInputException expected(ValueType<?> type) {
    return expected(type.expected);
  }

  private String quoted() {
    if (scalar == null) {
      return isList() ? "a list" : "keys with values";
    }
    return '"'
        + (scalar.length() > LONGEST_QUOTE ? scalar.substring(0, LONGEST_QUOTE) + "..." : scalar)
        + '"';
  }

  /** A copy in which a key has another value. */
  public DocumentNode with(String name, DocumentNode value) {
    Map<String, DocumentNode> copy = new LinkedHashMap<>(entries());
    copy.put(name, value);
    return new DocumentNode(isPresent() ? origin : value.origin, key, null, null, copy);
  }

  /** A copy that lacks some keys. */
  public DocumentNode without(Collection<String> names) {
    Map<String, DocumentNode> copy = new LinkedHashMap<>(entries());
    copy.keySet().removeAll(names);
    return isPresent() ? new DocumentNode(origin, key, null, null, copy) : this;
  }

  /** A copy of this list in which an item has another value. */
  DocumentNode with(int index, DocumentNode value) {
    List<DocumentNode> copy = items();
    copy.set(index, value);
    return new DocumentNode(origin, key, null, copy, null);
  }

  public static String plain(double number) {
    return Digits.significant(number, 17);
  }
}
