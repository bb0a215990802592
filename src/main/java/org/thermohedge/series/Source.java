package org.thermohedge.series;

/** What {@link LogFile} passes for a table that is no publisher's. */
enum Source {
  PLAIN
}
