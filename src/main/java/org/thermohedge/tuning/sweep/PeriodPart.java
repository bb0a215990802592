package org.thermohedge.tuning.sweep;

/** A stretch of a sweep's period. */
public enum PeriodPart {
  WHOLE,
  CHOOSE,
  REPORT
}
