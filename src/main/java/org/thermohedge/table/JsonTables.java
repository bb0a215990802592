package org.thermohedge.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.input.TextFile;

/**
 * Finds the tables in JSON: lists of records, and objects whose members are lists of values. The
 * values at the top make a table of one row.
 */
final class JsonTables {
  /** Tells apart the tables of the items of one list, such as several places or homes. */
  private static final String ITEM = "location_id";

  /** The same for lists that stand side by side under codes, such as the price areas SE3 and FI. */
  private static final String CODE = "listed_under";

  /** Beside a unit, what holds for all the tables of an object. */
  private static final Set<String> ATTRIBUTES = Set.of("timezone", "currency", "price_in_cents");

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  /**
   * Rows under their names.
   *
   * @param key of the object whose lists they are, so that hours and quarters stay apart; for
   *     records nothing, so that today's and tomorrow's are joined
   */
  record JsonTable(String key, List<String> names, List<Row> rows) {
    private boolean continues(JsonTable other) {
      long shared = ownNames().stream().filter(other.names::contains).count();
      return key.equals(other.key)
          && 2 * shared > Math.max(ownNames().size(), other.ownNames().size());
    }

    private List<String> ownNames() {
      return names.stream()
          .filter(name -> !ATTRIBUTES.contains(name) && !UnitColumns.isUnitName(name))
          .toList();
    }
  }

  private final Path file;
  private final JsonParser parser;
  private final List<JsonTable> blocks = new ArrayList<>();

  private JsonTables(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** Every table once, in no order. Several values may follow each other, one on each line. */
  static List<JsonTable> in(Path file, Reader text) throws IOException {
    try (JsonParser parser = JSON.createParser(text)) {
      JsonTables finder = new JsonTables(file, parser);
      try {
        finder.list(null, 0);
      } catch (JsonProcessingException e) {
        throw new BadInputException(
            file
                + ":"
                + parser.currentLocation().getLineNr()
                + ": the JSON is damaged or cut short here. Download it again.",
            e);
      }
      return joined(finder.blocks, file);
    }
  }

  /** Joins tables of one key that share most of their names, since a record may lack some. */
  private static List<JsonTable> joined(List<JsonTable> blocks, Path file) {
    List<JsonTable> tables = new ArrayList<>();
    for (JsonTable block : blocks) {
      JsonTable table = tables.stream().filter(block::continues).findFirst().orElse(null);
      if (table == null) {
        tables.add(
            new JsonTable(
                block.key(), new ArrayList<>(block.names()), new ArrayList<>(block.rows())));
        TableFinder.checkCount(tables.size(), file);
        continue;
      }
      block.names().stream()
          .filter(name -> !table.names().contains(name))
          .toList()
          .forEach(table.names()::add);
      List<Integer> places = table.names().stream().map(block.names()::indexOf).toList();
      for (Row row : block.rows()) {
        table
            .rows()
            .add(
                new Row(
                    row.line(), places.stream().map(at -> at < 0 ? "" : row.cell(at)).toList()));
      }
    }
    return tables;
  }

  /** Reads a list up to its end: its records become a table, and its plain values are returned. */
  private List<String> list(@Nullable JsonToken end, int depth) throws IOException {
    checkDepth(depth);
    List<String> values = new ArrayList<>();
    Map<String, Integer> columns = new LinkedHashMap<>();
    List<Row> records = new ArrayList<>();
    Map<Integer, Integer> itemByBlock = new HashMap<>();
    for (JsonToken token = parser.nextToken(); token != end; token = parser.nextToken()) {
      if (token == JsonToken.START_OBJECT) {
        int before = blocks.size();
        records.add(row(line(), object(depth + 1), columns));
        for (int block = before; block < blocks.size(); block++) {
          itemByBlock.put(block, records.size() - 1);
        }
      } else if (token == JsonToken.START_ARRAY) {
        list(JsonToken.END_ARRAY, depth + 1);
      } else {
        values.add(scalar());
      }
      if (values.size() + records.size() > Limit.TABLE_LINES.most()) {
        Limit.TABLE_LINES.check(values.size() + records.size(), file.toString(), TextFile.SHRINK);
      }
    }
    JsonTable asRows = new JsonTable("", List.copyOf(columns.keySet()), records);
    // What stands beside a list describes it, and is no row of it however like one it looks.
    boolean describes = itemByBlock.keySet().stream().map(blocks::get).anyMatch(asRows::continues);
    JsonTable own = describes ? new JsonTable("around a list", asRows.names(), records) : asRows;
    if (new HashSet<>(itemByBlock.values()).size() > 1) {
      itemByBlock.forEach(
          (block, item) -> blocks.set(block, numbered(blocks.get(block), row -> item)));
      own = numbered(own, row -> row);
    }
    if (!columns.isEmpty()) {
      blocks.add(own);
    }
    return values;
  }

  /**
   * Reads an object: its lists of values become a table, and its plain values are returned with
   * those of the objects in it. A member such as hourly_units gives the units of the tables beside
   * it, and a unit or a timezone holds for all of them.
   */
  private Map<String, String> object(int depth) throws IOException {
    checkDepth(depth);
    int line = line();
    String own = Objects.requireNonNullElse(parser.currentName(), "");
    Map<String, String> scalars = new LinkedHashMap<>();
    Map<String, List<String>> lists = new LinkedHashMap<>();
    Map<String, String> units = new HashMap<>();
    int firstBlock = blocks.size();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_OBJECT) {
        Map<String, String> members = object(depth + 1);
        if (key.endsWith("_units")) {
          units.putAll(members);
        } else if (!units.isEmpty() && members.containsKey("time")) {
          blocks.add(
              new JsonTable(
                  key,
                  List.copyOf(members.keySet()),
                  List.of(new Row(line, List.copyOf(members.values())))));
        } else {
          members.forEach(scalars::putIfAbsent);
        }
      } else if (token == JsonToken.START_ARRAY) {
        int before = blocks.size();
        lists.put(key, list(JsonToken.END_ARRAY, depth + 1));
        if (key.matches("[A-Z]{2,3}\\d?")) {
          blocks
              .subList(before, blocks.size())
              .replaceAll(block -> withColumn(block, CODE, row -> key));
        }
      } else {
        scalars.put(key, scalar());
      }
      if (scalars.size() + lists.size() > Limit.TABLE_COLUMNS.most()) {
        throw new BadInputException(
            file
                + ":"
                + line
                + ": this JSON object has thousands of keys, and is no record of a table. Download the data as CSV.");
      }
    }
    lists.values().removeIf(List::isEmpty);
    if (!lists.isEmpty()) {
      blocks.add(ofColumns(own, line, lists));
    }
    blocks
        .subList(firstBlock, blocks.size())
        .replaceAll(
            block -> units.isEmpty() ? withAttributes(block, scalars) : withUnits(block, units));
    return scalars;
  }

  /** An attribute becomes a column, unless it is the unit of the column that it is named after. */
  private static JsonTable withAttributes(JsonTable block, Map<String, String> scalars) {
    JsonTable described = block;
    for (Map.Entry<String, String> scalar : scalars.entrySet()) {
      String key = scalar.getKey();
      String text = scalar.getValue();
      boolean isUnit =
          Dimension.POWER_OR_ENERGY.isSpeltBy(text) || Dimension.MONEY_PER_ENERGY.isSpeltBy(text);
      if (described.names().contains(key)) {
        boolean ofNumbers =
            isUnit
                && Numbers.isNumber(described.rows().get(0).cell(described.names().indexOf(key)));
        described = ofNumbers ? withUnits(described, Map.of(key, text)) : described;
      } else if (!text.isEmpty()
          && (isUnit || ATTRIBUTES.contains(key) || UnitColumns.isUnitName(key))) {
        described = withColumn(described, key, row -> text);
      }
    }
    return described;
  }

  private Row row(int line, Map<String, String> record, Map<String, Integer> columns) {
    for (String key : record.keySet()) {
      columns.putIfAbsent(key, columns.size());
    }
    if (columns.size() > Limit.TABLE_COLUMNS.most()) {
      Limit.TABLE_COLUMNS.check(columns.size(), file + ":" + line, TextFile.SHRINK);
    }
    return new Row(
        line, columns.keySet().stream().map(key -> record.getOrDefault(key, "")).toList());
  }

  private JsonTable ofColumns(String key, int line, Map<String, List<String>> lists) {
    int count = lists.values().iterator().next().size();
    boolean timed = lists.keySet().stream().anyMatch(TimeColumns::isTimeName);
    if (timed && lists.values().stream().anyMatch(list -> list.size() != count)) {
      throw new BadInputException(
          file
              + ":"
              + line
              + ": the lists "
              + HeaderText.list(lists.keySet())
              + " differ in length. Download it again.");
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int at = i;
      rows.add(
          new Row(
              line,
              lists.values().stream().map(list -> at < list.size() ? list.get(at) : "").toList()));
    }
    return new JsonTable(key, List.copyOf(lists.keySet()), rows);
  }

  private static JsonTable withUnits(JsonTable block, Map<String, String> units) {
    return new JsonTable(
        block.key(),
        block.names().stream()
            .map(
                name ->
                    units.containsKey(name) && !name.equals("time")
                        ? name + " (" + units.get(name) + ")"
                        : name)
            .toList(),
        block.rows());
  }

  private static JsonTable numbered(JsonTable block, IntUnaryOperator itemOfRow) {
    return withColumn(block, ITEM, row -> Integer.toString(itemOfRow.applyAsInt(row)));
  }

  private static JsonTable withColumn(JsonTable block, String name, IntFunction<String> cellOfRow) {
    List<String> names = new ArrayList<>(block.names());
    if (!names.contains(name)) {
      names.add(name);
    }
    int column = names.indexOf(name);
    return new JsonTable(
        block.key(),
        names,
        IntStream.range(0, block.rows().size())
            .mapToObj(i -> block.rows().get(i).with(column, cellOfRow.apply(i)))
            .toList());
  }

  private String scalar() throws IOException {
    return parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText();
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private void checkDepth(int depth) {
    if (depth > Limit.NESTING.most()) {
      Limit.NESTING.check(depth, file + ":" + line(), "Check that it is the right file.");
    }
  }
}
