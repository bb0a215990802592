package org.thermohedge.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.Digits;

/** Which controller did best in a run, and whether hedging paid. */
final class Findings {
  /** Totals within this share of each other are not ranked. */
  private static final double TIE = 1e-4;

  private Findings() {}

  static List<String> of(List<ControllerSeries> tracks, double penalty) {
    Optional<ControllerSeries> perfect =
        best(tracks, penalty, track -> track.is(ControllerType.PERFECT));
    ControllerSeries winner =
        best(tracks, penalty, track -> !track.is(ControllerType.PERFECT))
            .or(() -> perfect)
            .orElseThrow();
    boolean contest =
        tracks.stream().filter(track -> !track.is(ControllerType.PERFECT)).count() > 1;
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (contest
                ? "At "
                    + Digits.significant(penalty, 4)
                    + " per K·h of discomfort, "
                    + winner.name()
                    + " does best of those that rely on forecasts or feedback: it"
                : winner.name())
            + " costs "
            + money(winner.indicators().cost())
            + " with "
            + Digits.fixed(winner.indicators().discomfortKh(), 2)
            + " K·h of discomfort"
            + perfect
                .filter(track -> !track.name().equals(winner.name()))
                .map(
                    track ->
                        ", in all "
                            + difference(winner.total(penalty) - track.total(penalty))
                            + " with perfect foresight")
                .orElse("")
            + ".");
    Optional<ControllerSeries> hedged = best(tracks, penalty, ControllerSeries::hedges);
    Optional<ControllerSeries> plain =
        best(tracks, penalty, track -> track.is(ControllerType.NOMINAL));
    if (hedged.isPresent() && plain.isPresent()) {
      sentences.add(hedging(hedged.get(), plain.get(), penalty));
    }
    return sentences;
  }

  private static String hedging(ControllerSeries hedged, ControllerSeries plain, double penalty) {
    double gain = plain.total(penalty) - hedged.total(penalty);
    String verdict = gain > 0 ? "pays" : "does not pay";
    if (Math.abs(gain) <= TIE * Math.abs(plain.total(penalty))) {
      verdict = "makes no difference";
    }
    double discomfort = hedged.indicators().discomfortKh() - plain.indicators().discomfortKh();
    return "Hedging "
        + verdict
        + " in this run: "
        + hedged.name()
        + " costs "
        + difference(hedged.indicators().cost() - plain.indicators().cost())
        + " "
        + plain.name()
        + ", for "
        + Digits.fixed(Math.abs(discomfort), 2)
        + " K·h "
        + (discomfort > 0 ? "more" : "less")
        + " discomfort.";
  }

  private static Optional<ControllerSeries> best(
      List<ControllerSeries> tracks, double penalty, Predicate<ControllerSeries> among) {
    return tracks.stream()
        .filter(among)
        .min(Comparator.comparingDouble(track -> track.total(penalty)));
  }

  private static String difference(double cost) {
    return money(Math.abs(cost)) + (cost >= 0 ? " more than" : " less than");
  }

  private static String money(double cost) {
    return Digits.fixed(cost, 2);
  }
}
