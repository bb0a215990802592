package org.thermohedge.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thermohedge.document.JsonSchema;
import org.thermohedge.document.Key;
import org.thermohedge.document.ValueType;

/**
 * Holds the manual to the declared keys. A table is one of keys if its first heading has the word
 * "key" and most of its names are declared, which sets it apart from one of output. Each of its
 * rows is matched to the section of which the table names the most keys.
 */
class KeysInDocsTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern TABLE =
      Pattern.compile("(?m)^\\| [\\w ]*\\bkey\\b.*\\n.*\\n(\\|.*\\n)+");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?(e-?\\d+)?");

  /** A key, with the dotted path to the place where it stands. */
  private record Declared(String place, Key<?> key) {
    boolean isCalled(String dotted) {
      return (place + key.name()).endsWith("." + dotted.replaceAll("\\.[A-Z]{2,}(?=\\.)", ""));
    }
  }

  private static final List<Declared> DECLARED =
      Stream.of(FileKind.values()).flatMap(kind -> declared(kind + ".", kind.type)).toList();

  private static Stream<Declared> declared(String place, ValueType<?> type) {
    return JsonSchema.keysOf(type).stream()
        .distinct()
        .flatMap(
            key ->
                Stream.concat(
                    Stream.of(new Declared(place, key)),
                    declared(place + key.name() + ".", key.type())));
  }

  @Test
  void theManualNamesEveryKey() throws IOException {
    String code =
        Pattern.compile("```[^`]*```|`[^`]+`")
            .matcher(manual())
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining(" "));
    Set<String> words = new HashSet<>(List.of(code.split("\\W+")));

    assertThat(
            DECLARED.stream()
                .filter(each -> !words.contains(each.key().name()))
                .map(each -> each.place() + each.key().name()))
        .isEmpty();
  }

  @Test
  void theTablesHaveOnlyDeclaredKeysWithTheirDeclaredDefaults() throws IOException {
    List<String> tables = TABLE.matcher(manual()).results().map(MatchResult::group).toList();

    assertThat(tables).hasSizeGreaterThan(5);
    assertThat(tables.stream().flatMap(table -> faults(table).stream())).isEmpty();
  }

  @Test
  void aWrongKeyAndAWrongDefaultAreFound() {
    assertThat(
            faults(
                """
        | key | holds | default |
        |---|---|---|
        | `coverage` | a share | 0.9 |
        | `window_days` | days | 30 |
        | `samples` | paths | 20 |
        | `similar` | a flag | `true` |
        | `subsets` | a count | 5 |
        | `windows` | days | 30 |
        """))
        .map(fault -> fault.split(" ", -1)[0])
        .containsExactly("coverage", "similar", "windows");
  }

  private static List<String> faults(String table) {
    List<List<String>> rows =
        table.lines().map(line -> List.of(line.substring(1).split("(?<!\\\\)\\|", -1))).toList();
    int column = rows.get(0).indexOf(" default ");
    List<String> all = rows.stream().flatMap(row -> names(row).stream()).toList();
    Map<String, Long> namesByPlace =
        DECLARED.stream()
            .filter(each -> all.stream().anyMatch(each::isCalled))
            .collect(Collectors.groupingBy(Declared::place, Collectors.counting()));
    if (2
            * all.stream()
                .filter(name -> DECLARED.stream().anyMatch(each -> each.isCalled(name)))
                .count()
        <= all.size()) {
      return List.of();
    }
    List<String> faults = new ArrayList<>();
    for (List<String> row : rows) {
      for (String name : names(row)) {
        List<Declared> called = DECLARED.stream().filter(each -> each.isCalled(name)).toList();
        long most =
            called.stream().mapToLong(each -> namesByPlace.get(each.place())).max().orElse(0);
        List<Optional<JsonNode>> defaults =
            called.stream()
                .filter(each -> namesByPlace.get(each.place()) == most)
                .map(each -> JsonSchema.defaultOf(each.key()))
                .toList();
        String said = column < 0 ? String.join(" ", row) : row.get(column);
        boolean saysOne =
            said.matches(column < 0 ? "(?i).*\\bdefault\\b.*" : ".*([\\d`]|true|false).*");
        if (called.isEmpty()) {
          faults.add(name + " is in a table of keys, but is not declared");
        } else if (saysOne
            && defaults.stream().noneMatch(value -> value.isEmpty() || says(said, value.get()))) {
          faults.add(name + " has the default " + defaults.get(0).orElseThrow() + ", not:" + said);
        }
      }
    }
    return faults;
  }

  private static List<String> names(List<String> row) {
    return CODE.matcher(row.get(0)).results().map(code -> code.group(1)).toList();
  }

  private static boolean says(String cell, JsonNode value) {
    return value.isNumber()
        ? NUMBER
            .matcher(cell)
            .results()
            .anyMatch(number -> Double.parseDouble(number.group()) == value.asDouble())
        : cell.contains(value.asText());
  }

  private static String manual() throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      for (Path page : pages.filter(Files::isRegularFile).sorted().toList()) {
        all.append(Files.readString(page)).append('\n');
      }
    }
    return all.toString();
  }
}
