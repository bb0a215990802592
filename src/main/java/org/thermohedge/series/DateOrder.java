package org.thermohedge.series;

/** How to read a date such as 03/04/2025. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST
}
