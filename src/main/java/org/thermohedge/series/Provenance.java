package org.thermohedge.series;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Sheet;

/**
 * How a file was read, without its rows.
 *
 * @param layout the encoding and the separator
 * @param unit the file's own
 * @param notices what was assumed
 */
record Provenance(
    String file,
    String format,
    String layout,
    String column,
    String unit,
    String unitPhrase,
    String timePhrase,
    List<String> notices) {
  Provenance(
      Sheet sheet, String format, ValueColumn values, String timePhrase, List<String> notices) {
    this(
        sheet.file().toString(),
        format,
        sheet.layout(),
        values.name(),
        values.unit().name(),
        values.unitPhrase(),
        timePhrase,
        notices.stream().distinct().toList());
  }

  /** Of several columns of one file. */
  static Provenance joined(List<Provenance> parts, String notice) {
    Provenance first = parts.get(0);
    return new Provenance(
        first.file,
        first.format,
        first.layout,
        parts.stream().map(Provenance::column).distinct().collect(Collectors.joining(" + ")),
        first.unit,
        first.unitPhrase,
        first.timePhrase,
        Stream.concat(Stream.of(notice), parts.stream().flatMap(part -> part.notices.stream()))
            .distinct()
            .toList());
  }

  /** One line, round what the file was found to hold. */
  String describe(String content) {
    return file
        + ": "
        + format
        + ", "
        + HeaderText.quote(column)
        + " "
        + unitPhrase
        + ", "
        + content
        + ", "
        + timePhrase;
  }
}
