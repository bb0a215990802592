package org.thermohedge.report.run;

import java.util.List;
import java.util.Map;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Score;

/**
 * How one controller did, in one run or on average over several.
 *
 * @param columns its numbers in summary.csv, by name and in order
 * @param costBar the cost with the error bar that a figure shows
 */
public record Standing(
    Map<String, Double> columns, Score score, Interval costBar, List<String> warnings) {}
