package org.thermohedge.tuning;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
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

  /** One run's score, with the noise that its days show. */
  public static Score overDays(List<Step> steps, double penalty) {
    IdentityHashMap<List<Step>, Indicators> known = new IdentityHashMap<>();
    Function<List<Step>, Indicators> of = day -> known.computeIfAbsent(day, Indicators::of);
    SlowSwings swings = new SlowSwings(steps);
    return new Score(
        swings.of(day -> of.apply(day).cost()),
        swings.of(day -> of.apply(day).netTotal(0)),
        swings.of(day -> of.apply(day).discomfortKh()),
        swings.of(day -> of.apply(day).netTotal(penalty)));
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
    return new Interval(found.value(), Math.max(0, found.low()), found.high(), found.rough());
  }
}
