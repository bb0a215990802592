package org.thermohedge.tuning.sweep;

import java.util.Optional;
import java.util.stream.Stream;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Spread;

/**
 * What a controller saves against a rival in the reporting part, at the discomfort that both curves
 * reach and that is nearest to its chosen point's. Curves that share none are compared at their
 * nearest ends, and the two discomforts then differ.
 *
 * @param saving in net cost
 * @param share the saving over the rival's net cost
 */
public record EqualComfort(
    String controller,
    String rival,
    double discomfortKh,
    double rivalDiscomfortKh,
    Interval saving,
    Interval share) {
  /** Empty if a grid has changed the period, so that the runs cannot be paired. */
  static Optional<EqualComfort> of(Tuned own, Tuned rival) {
    Spread chosen = own.chosen().reporting().discomfortKh();
    if (!Stream.concat(own.points().stream(), rival.points().stream())
        .allMatch(point -> point.reporting().netCost().pairsWith(chosen))) {
      return Optional.empty();
    }
    Curve ours = Curve.of(own);
    Curve theirs = Curve.of(rival);
    double ownKh = ours.nearestKh(theirs.nearestKh(chosen.value()));
    double rivalKh = theirs.nearestKh(ownKh);
    Spread rivalCost = theirs.costAt(rivalKh);
    Spread saving = rivalCost.minus(ours.costAt(ownKh));
    return Optional.of(
        new EqualComfort(
            own.controller(),
            rival.controller(),
            ownKh,
            rivalKh,
            saving.interval(),
            saving.shareOf(rivalCost)));
  }

  /** Whether the curves share a discomfort, to the hundredth of a K·h that is shown. */
  public boolean isEqual() {
    return Math.abs(discomfortKh - rivalDiscomfortKh) < 0.005;
  }
}
