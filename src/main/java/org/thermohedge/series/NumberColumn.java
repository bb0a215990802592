package org.thermohedge.series;

import org.thermohedge.table.Table;

/** A column's numbers, as {@link LogFile} asks for them. */
final class NumberColumn {
  private NumberColumn() {}

  static org.thermohedge.table.NumberColumn read(Table table, int column) {
    return org.thermohedge.table.NumberColumn.read(table, column);
  }
}
