package org.thermohedge.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns that give another column's unit in every row, as a meter's export does. */
record UnitColumns(Table table) {
  /** What the common languages call a unit, for a pattern that ignores case. */
  static final String WORD =
      "(?:ma(?:ss|ß)|mess|meet|m[aåä]le?|m[aä]tt?|mitta|m[eé]rt[eé]k|measure(?:ment)? ?)?"
          + "(?:units?|uom|einheit|eenheid|unit[eéaà]|unidade?|enhe[dt]|yksikk[oö]|jednost?ka|egys[eé]g|enota|[uü]hik)"
          + "(?:[ _]?(?:of|de|di)?[ _]?(?:measure(?:ment)?|mesure|medida|misura|miary|tyyppi|type|symbol))?";

  private static final Pattern NAME = Pattern.compile(WORD);

  static boolean isUnitName(String name) {
    return NAME.matcher(HeaderText.key(name)).matches();
  }

  /** Of several, the one that names the column, else the next one to its right. */
  Optional<Unit> unitOf(int column, Dimension dimension) {
    String key = HeaderText.key(table.name(column));
    List<String> texts =
        table.columns(other -> other != column).stream()
            .sorted(
                Comparator.comparing(
                        (Integer other) -> !HeaderText.key(table.name(other)).startsWith(key))
                    .thenComparing(other -> Math.floorMod(other - column, table.names().size())))
            .flatMap(other -> unitText(other, dimension).stream())
            .toList();
    // A bare kWh leaves open whether a price is in cents, and may be another column's unit.
    return Stream.concat(texts.stream().filter(text -> text.contains("/")), texts.stream())
        .flatMap(text -> dimension.unitIn(text).stream())
        .findFirst();
  }

  /**
   * A column under any name counts if its cells can be nothing but a unit, or end in one in
   * brackets, as in "Active Import (kW)".
   */
  private Optional<String> unitText(int column, Dimension dimension) {
    String cell =
        table.sample().stream()
            .map(row -> row.cell(column))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    Optional<String> text =
        isUnitName(table.name(column))
            ? Optional.of(cell)
            : Stream.concat(Stream.of(cell), HeaderText.bracketed(cell).stream())
                .filter(dimension::isSpeltBy)
                .findFirst();
    return text.filter(
        unused ->
            table.rows().stream()
                .map(row -> row.cell(column))
                .allMatch(other -> other.isEmpty() || other.equalsIgnoreCase(cell)));
  }
}
