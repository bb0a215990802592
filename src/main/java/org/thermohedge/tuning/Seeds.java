package org.thermohedge.tuning;

import java.util.List;
import java.util.Optional;

/**
 * How often each run is repeated, and so where its intervals come from. An archive is the same for
 * every seed, so the scatter over seeds would leave out the forecast's errors: there the intervals
 * come from blocks of days, as with one seed.
 */
public record Seeds(int count, boolean archive) {
  /** Whether intervals come from the seeds, and not from blocks of days. */
  public boolean giveIntervals() {
    return count > 1 && !archive;
  }

  /** Such as "20 seeds". */
  public String basis() {
    return giveIntervals() ? count + " seeds" : "blocks of days";
  }

  /** What to know before the runs start. */
  public Optional<String> notice() {
    return count > 1 && archive
        ? Optional.of(
            "The forecasts come from an archive, which no seed changes. Seeds move only what else is"
                + " random, such as sensor noise, and the intervals come from blocks of days.")
        : Optional.empty();
  }

  /** The mean score of a trial for each seed. */
  public Score mean(List<Trial> trials) {
    return Score.merged(trials.stream().map(Trial::days).toList(), this::meanOf);
  }

  /** The mean of a figure for each seed. */
  Spread meanOf(List<Spread> figures) {
    return giveIntervals()
        ? Spread.overSeeds(figures.stream().mapToDouble(Spread::value).toArray())
        : Spread.mean(figures);
  }

  /**
   * The error bar of one cost among several. Days differ far more than controllers do, so bars from
   * blocks of days leave out the ups and downs that all share.
   */
  public Interval bar(Spread cost, List<Spread> all) {
    List<Spread> paired = all.stream().filter(cost::pairsWith).toList();
    return giveIntervals() || paired.size() < 2
        ? cost.interval()
        : cost.minus(Spread.mean(paired).noise()).interval();
  }
}
