package org.thermohedge.series.samples;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Table;

/**
 * A column's name that counts steps or hours ahead, such as k12, "+3 h" or Ta.k1.
 *
 * @param family the name with # for its number, which sister columns share
 */
public record NumberedName(int column, String family, int number) {
  private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(?<!\\d)(\\d{1,5})(\\D*)");

  /** Each family of numbered columns in order of number, the largest family first. */
  public static List<List<NumberedName>> families(Table table, Collection<Integer> columns) {
    Map<String, List<NumberedName>> byFamily = new LinkedHashMap<>();
    for (int column : columns) {
      Matcher parts =
          LAST_NUMBER.matcher(HeaderText.fold(HeaderText.withoutBrackets(table.name(column))));
      if (!table.isUnnamed(column) && parts.matches()) {
        NumberedName name =
            new NumberedName(
                column, parts.group(1) + "#" + parts.group(3), Integer.parseInt(parts.group(2)));
        byFamily.computeIfAbsent(name.family(), unused -> new ArrayList<>()).add(name);
      }
    }
    return byFamily.values().stream()
        .map(
            family ->
                family.stream().sorted(Comparator.comparingInt(NumberedName::number)).toList())
        .sorted(Comparator.comparingInt(family -> -family.size()))
        .toList();
  }
}
