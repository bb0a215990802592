package org.thermohedge.table;

/** How to read a date such as 03/04/2025. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST;

  /** As a user types it. */
  @Override
  public String toString() {
    return this == DAY_FIRST ? "day-first" : "month-first";
  }
}
