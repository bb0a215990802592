package org.thermohedge.table;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the titles, header blocks, legends and comments round a table say of it. */
record TableNotes(Table table) {
  /** A unit after "in" or in brackets, a price's unit, or a scale that no number stands before. */
  private static final String UNIT_PHRASE =
      "(?i)(?:\\bin +|[(\\[])((?:0\\.1 |1/10 |tenths of (?:a )?)?(?:deg\\w*\\.? |grade?n? |° )?[^\\s\\d,;()\\[\\]][^\\s,;()\\[\\]]*(?: per \\w+| m-2)?)"
          + "|(?<![\\d\\S])(?<!\\d )([^\\s\\d,;(]+/[km]wh|°[cf]|fahrenheit)\\b";

  /** As in "Load profile kWh". After a number it is that number's unit. */
  private static final String UNIT_WORD =
      "(?<![^\\s,_-])(?<!\\d[ ,])(?<![kK] )(?:[kM]?Wh|[kM]W)(?![^\\s,)_-])";

  private static final String CLOCK_PHRASE =
      "(?i)\\b(?:times|timestamps?|time stamps?|dates|hours|zeiten|zeitangaben|time(?= (?:is|in) ))"
          + "(?: (?:are|is|given|shown|sind|in))* \\(?([a-z]+/[\\w/+-]+|[a-z]{3,4}(?: ?[-+−][\\d:]+)?)"
          + "|\\(((?:UTC|GMT) ?[-+−][\\d:]+)\\)";
  private static final String ZONE_LABEL = "time ?_?zone|zeitzone|tz";

  /** What a line such as "Unit: °F" says, or a row of such labels with their values beneath. */
  Optional<String> detail(String labelPattern) {
    Pattern line = HeaderText.pattern("(?iu)[# ]*(?:" + labelPattern + ")\\s*[:=,;\t]+\\s*(.+)");
    Pattern among = HeaderText.pattern("(?iu)[,;] *(?:" + labelPattern + ") *[:=] *([^,;]+)");
    Pattern label = HeaderText.pattern("(?iu)[# ]*(?:" + labelPattern + ")");
    List<Row> above = table.above();
    for (int i = 0; i < above.size(); i++) {
      Row row = above.get(i);
      boolean labels = row.filled().size() > 2 && row.cells().stream().noneMatch(Numbers::isNumber);
      if (isHeader(row)) {
        continue;
      }
      if (labels
          && i + 1 < above.size()
          && above.get(i + 1).width() > 2
          && above.get(i + 1).hasValue()) {
        for (int column = 0; column < row.width(); column++) {
          if (label.matcher(row.cell(column)).matches()) {
            return Optional.of(above.get(i + 1).cell(column));
          }
        }
      }
      Matcher found = line.matcher(table.sheet().text(row));
      if (found.matches()) {
        return Optional.of(found.group(1));
      }
      Matcher later = among.matcher(table.sheet().text(row));
      if (later.find()) {
        return Optional.of(later.group(1).strip());
      }
    }
    return Optional.empty();
  }

  /** The unit that the notes give for this column, else for the whole table. */
  Optional<Unit> unitOf(int column, Dimension dimension) {
    List<String> lines = lines();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    String name = table.name(column);
    List<String> general = new ArrayList<>();
    for (String line : lines) {
      if (explains(line, name)) {
        List<Unit> units = unitsIn(line.substring(line.indexOf(name) + name.length()), dimension);
        Optional<Unit> own =
            units.isEmpty()
                ? dimension.unitIn(afterLabel(line))
                : Optional.of(units.get(units.size() - 1));
        if (own.isPresent()) {
          return own;
        }
      } else if (table.names().stream().noneMatch(other -> explains(line, other))) {
        general.add(line);
      }
    }
    Optional<Unit> labelled =
        labelledUnit(name)
            .or(() -> detail(UnitColumns.WORD))
            .flatMap(dimension::unitIn)
            .or(() -> unitOver(column, dimension));
    List<Unit> mentioned =
        general.stream().flatMap(line -> unitsIn(line, dimension).stream()).distinct().toList();
    return labelled.or(
        () -> mentioned.size() == 1 ? Optional.of(mentioned.get(0)) : Optional.empty());
  }

  /** A cell above the header that is just a unit: over the column or its table, or the only one. */
  private Optional<Unit> unitOver(int column, Dimension dimension) {
    for (Row row : table.above()) {
      List<Integer> cells =
          IntStream.range(0, isHeader(row) ? 0 : row.width())
              .filter(
                  i ->
                      (dimension.isSpeltBy(row.cell(i)) || row.cell(i).equals("W"))
                          && (i == 0 || !Numbers.isNumber(row.cell(i - 1))))
              .boxed()
              .toList();
      Optional<Unit> unit =
          cells.stream()
              .reduce((nearest, next) -> next <= column ? next : nearest)
              .flatMap(cell -> dimension.unitIn(row.cell(cell)));
      if (unit.isPresent()) {
        return unit;
      }
    }
    return Optional.empty();
  }

  /** What stands under a label such as "Temperature Units". */
  private Optional<String> labelledUnit(String name) {
    List<Row> above = table.above();
    for (int i = 0; i + 1 < above.size(); i++) {
      int column = above.get(i).cells().indexOf(name + " Units");
      if (column >= 0) {
        return Optional.of(above.get(i + 1).cell(column));
      }
    }
    return Optional.empty();
  }

  /** The zone in a labelled line, or in a sentence such as "All times are in UTC". */
  Optional<ZoneId> zone() {
    return detail(ZONE_LABEL)
        .flatMap(Zones::stated)
        .or(
            () ->
                lines().stream()
                    .flatMap(line -> HeaderText.pattern(CLOCK_PHRASE).matcher(line).results())
                    .flatMap(
                        found -> Zones.stated(found.group(found.group(1) == null ? 2 : 1)).stream())
                    .findFirst());
  }

  private List<String> lines() {
    return Stream.concat(table.above().stream(), table.below().stream())
        .filter(row -> !isHeader(row))
        .map(row -> table.sheet().text(row).replaceFirst("^[#\\s]*(\\d+\\. )?", ""))
        .toList();
  }

  /** Whether a row names two columns, or all that there are. */
  private boolean isHeader(Row row) {
    long named =
        row.filled().stream()
            .map(HeaderText::key)
            .filter(
                key -> table.names().stream().anyMatch(name -> HeaderText.key(name).equals(key)))
            .count();
    return named >= Math.min(2, table.names().size()) && 2 * named >= row.filled().size();
  }

  /** Whether a line begins with a column's name, as a legend's does. */
  private static boolean explains(String line, String name) {
    return line.startsWith(name)
        && line.length() > name.length()
        && " :=.,;\t".indexOf(line.charAt(name.length())) >= 0;
  }

  /** The whole of what follows the name in a line such as "temp: F". */
  private static String afterLabel(String line) {
    Matcher unit = HeaderText.pattern("[^:=,]+[:=,] *([^\\s\\d]\\S*)").matcher(line);
    return unit.matches() ? unit.group(1) : "";
  }

  /** A lone small letter in brackets is a copyright sign or an item of a list. */
  private static List<Unit> unitsIn(String line, Dimension dimension) {
    Stream<String> phrases =
        HeaderText.pattern(UNIT_PHRASE)
            .matcher(line)
            .results()
            .map(found -> found.group(found.group(1) == null ? 2 : 1));
    Stream<String> words =
        dimension == Dimension.POWER_OR_ENERGY
            ? HeaderText.pattern(UNIT_WORD).matcher(line).results().map(MatchResult::group)
            : Stream.empty();
    return Stream.concat(phrases, words)
        .filter(phrase -> !phrase.matches("[a-z]"))
        .flatMap(phrase -> dimension.unitIn(phrase).stream())
        .toList();
  }
}
