package org.thermohedge.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/**
 * How a controller did, with how sure that is. Scores of the same days or seeds can be paired.
 *
 * @param netCost the cost less the value of the heat that was stored
 * @param total the net cost and the penalty for every zone's discomfort
 */
public record Score(Spread cost, Spread netCost, Spread discomfortKh, Spread total) {
  /** A stored one may be damaged. */
  public Score {
    if (!Stream.of(cost, netCost, discomfortKh).allMatch(total::pairsWith)) {
      throw new IllegalArgumentException("a score's figures have the same days or seeds");
    }
  }

  /**
   * One run's score, in blocks of whole days. Weather lasts, so a block is about the cube root of
   * the number of days long: 2 days in a week, and 7 in a year.
   */
  public static Score overDays(List<Step> steps, double penalty) {
    int perDay = (int) Math.max(1, Math.round(24 / steps.get(0).hours()));
    int days = Math.max(1, steps.size() / perDay);
    int count = days / (int) Math.round(Math.cbrt(days));
    List<Indicators> blocks = new ArrayList<>();
    for (int block = 0; block < count; block++) {
      int end = block == count - 1 ? steps.size() : (block + 1) * days / count * perDay;
      blocks.add(Indicators.of(steps.subList(block * days / count * perDay, end)));
    }
    double[] shares = each(blocks, block -> (double) block.steps() / steps.size());
    return new Score(
        new Spread(each(blocks, Indicators::cost), shares),
        new Spread(each(blocks, block -> block.netTotal(0)), shares),
        new Spread(each(blocks, Indicators::discomfortKh), shares),
        new Spread(each(blocks, block -> block.netTotal(penalty)), shares));
  }

  /** Several runs' scores as one, figure by figure. */
  static Score merged(List<Score> runs, Function<List<Spread>, Spread> merge) {
    return new Score(
        merge.apply(runs.stream().map(Score::cost).toList()),
        merge.apply(runs.stream().map(Score::netCost).toList()),
        merge.apply(runs.stream().map(Score::discomfortKh).toList()),
        merge.apply(runs.stream().map(Score::total).toList()));
  }

  /** The discomfort in K·h, with an interval that ends at 0 if it would reach below. */
  public Interval discomfort() {
    Interval found = discomfortKh.interval();
    return new Interval(found.value(), Math.max(0, found.low()), found.high());
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}
