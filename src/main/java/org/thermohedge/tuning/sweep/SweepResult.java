package org.thermohedge.tuning.sweep;

import java.time.ZoneId;
import java.util.List;

/**
 * All that a sweep found.
 *
 * @param runs for each of the ranking's controllers, every point of its grid
 * @param rivalRuns every point of the ranking's rival; none if it has none
 * @param penalty what judged each K·h of every point
 * @param zones the building's zones
 * @param bestYaml the scenario with each controller's choice
 */
public record SweepResult(
    Ranking ranking,
    List<List<PointRuns>> runs,
    List<PointRuns> rivalRuns,
    double penalty,
    List<String> zones,
    ZoneId clock,
    String bestYaml) {}
