package org.thermohedge.report.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.NoiseVerdict;
import org.thermohedge.report.run.Comparison.Finisher;
import org.thermohedge.results.RunRecord;
import org.thermohedge.results.SummaryColumns;
import org.thermohedge.tuning.Interval;

/**
 * A run's headline: the saving at the same comfort, the best controller, and whether hedging paid.
 */
final class Findings {
  /** Stored heat is mentioned where it changes a saving by this share. */
  private static final double MATERIAL = 0.05;

  private final Comparison comparison;
  private final List<String> sentences = new ArrayList<>();

  /** Those on which a sentence rests, so that their warnings bear on it. */
  private final Set<String> warned = new LinkedHashSet<>();

  Findings(Comparison comparison) {
    this.comparison = comparison;
  }

  /** A paragraph for each question that the run can answer. */
  List<String> paragraphs() {
    List<String> paragraphs = new ArrayList<>();
    for (Runnable question :
        List.<Runnable>of(
            this::failures, this::saving, this::winner, this::hedging, this::caution)) {
      sentences.clear();
      question.run();
      if (!sentences.isEmpty()) {
        paragraphs.add(String.join(" ", sentences));
      }
    }
    return paragraphs;
  }

  private void failures() {
    for (RunRecord.Entrant entrant : comparison.run().controllers()) {
      if (!entrant.failure().isEmpty()) {
        sentences.add(
            entrant.name()
                + " failed after "
                + comparison.stepsOf(entrant).size()
                + " steps, and is not ranked.");
      }
    }
  }

  private void caution() {
    if (!warned.isEmpty()) {
      sentences.add(
          "Do not rely on this before reading the warnings on " + String.join(", ", warned) + ".");
    }
  }

  private void saving() {
    comparison.bestSaving().ifPresent(this::saving);
  }

  private void saving(Saving saving) {
    Interval money = saving.money();
    if (saving.comfort() == Saving.Comfort.WORSE) {
      sentences.add(
          "No controller matches the comfort of "
              + name(saving.baseline())
              + ", so there is no saving to quote: "
              + name(saving.own())
              + " costs "
              + difference(-money.value())
              + " it"
              + comfort(saving)
              + " A common discomfort_target, or a margin, evens comfort out.");
      return;
    }
    boolean saves = money.value() >= 0;
    double share = Math.abs(saving.share().value());
    sentences.add(
        name(saving.own())
            + (saves ? " saves " : " costs ")
            + money(Math.abs(money.value()))
            + (Double.isNaN(share) ? "" : " (" + Digits.fixed(100 * share, 1) + " %)")
            + (saves ? " against " : " more than ")
            + name(saving.baseline())
            + comfort(saving)
            + noise(saves ? money : money.negated()));
    if (Math.abs(saving.netMoney() - money.value())
        > Math.max(0.005, MATERIAL * Math.abs(money.value()))) {
      sentences.add(
          "Counting the heat that each leaves in the building, the saving is "
              + money(saving.netMoney())
              + ".");
    }
  }

  private static String comfort(Saving saving) {
    boolean tanks = saving.tanksAreWorse();
    String column = tanks ? SummaryColumns.SHORTFALL_KH : "discomfort_kh";
    return switch (saving.comfort()) {
          case BETTER -> ", with better comfort (";
          case EQUAL -> ", at equal comfort (";
          case WORSE -> ", with worse comfort (";
        }
        + Digits.fixed(saving.own().column(column), 2)
        + " against "
        + Digits.fixed(saving.baseline().column(column), 2)
        + (tanks ? " K·h of shortfall in the tanks)." : " K·h).");
  }

  private void winner() {
    comparison
        .best(Finisher::competes)
        .or(() -> comparison.best(any -> true))
        .ifPresent(this::winner);
  }

  private void winner(Finisher winner) {
    Optional<Finisher> second =
        comparison.best(each -> each.competes() && !Comparison.ties(each, winner));
    boolean contest = comparison.finishers().stream().filter(Finisher::competes).count() > 1;
    sentences.add(
        (contest
                ? criterion()
                    + name(winner)
                    + " does best of those that rely on forecasts or feedback"
                    + (winner.standing().warnings().isEmpty() ? "" : ", but has a warning")
                    + ": it"
                : name(winner))
            + " costs "
            + money(winner.score().cost().value())
            + " with "
            + Digits.fixed(winner.score().discomfortKh().value(), 2)
            + " K·h of discomfort"
            + comparison
                .yardstick()
                .filter(least -> !least.name().equals(winner.name()))
                .map(
                    least ->
                        ", in all "
                            + difference(comparison.regret(winner))
                            + " "
                            + yardstick(least))
                .orElse("")
            + ".");
    second
        .filter(next -> !isHedgingPair(winner, next) && lead(winner, next).withinNoise())
        .ifPresent(next -> sentences.add("Its lead over " + next.name() + " is within the noise."));
  }

  private String criterion() {
    double penalty = comparison.run().penalty();
    return penalty == 0
        ? "By cost and stored heat alone, "
        : "At " + Digits.significant(penalty, 4) + unit() + " per K·h of discomfort, ";
  }

  private String yardstick(Finisher least) {
    if (least.track().is(ControllerType.PERFECT)) {
      return "with perfect foresight";
    }
    return comparison.yardstickIsBound() ? "a lower bound on the optimum" : "the optimum";
  }

  private Optional<Finisher> hedged() {
    return comparison.best(each -> each.track().hedges());
  }

  private boolean isHedgingPair(Finisher one, Finisher other) {
    List<String> pair = List.of(one.name(), other.name());
    return hedged().filter(each -> pair.contains(each.name())).isPresent()
        && comparison
            .best(ControllerType.NOMINAL)
            .filter(each -> pair.contains(each.name()))
            .isPresent();
  }

  /** The best hedge against the best margin. */
  private void hedging() {
    Optional<Finisher> rival = comparison.best(ControllerType.NOMINAL);
    hedged().ifPresent(hedged -> rival.ifPresent(plain -> hedging(hedged, plain)));
  }

  private void hedging(Finisher hedged, Finisher plain) {
    Interval gain = lead(hedged, plain);
    boolean tie = Comparison.ties(hedged, plain);
    String verdict = gain.value() > 0 ? "pays" : "does not pay";
    if (tie || (gain.withinNoise() && !comparison.isTooShort())) {
      verdict = tie ? "makes no difference" : "makes no clear difference";
    }
    double discomfort =
        hedged.score().discomfortKh().value() - plain.score().discomfortKh().value();
    sentences.add(
        "Hedging "
            + verdict
            + " in this run: "
            + name(hedged)
            + " costs "
            + difference(hedged.score().cost().value() - plain.score().cost().value())
            + " "
            + name(plain)
            + ", for "
            + Digits.fixed(Math.abs(discomfort), 2)
            + (discomfort > 0 ? " K·h more" : " K·h less")
            + " discomfort."
            + (tie
                ? ""
                : " Its total is "
                    + money(Math.abs(gain.value()))
                    + (gain.value() > 0 ? " lower." : " higher.")
                    + noise(gain.value() > 0 ? gain : gain.negated())));
    boolean noMargin =
        comparison.run().controllers().stream()
            .filter(entrant -> entrant.is(type -> type == ControllerType.NOMINAL))
            .allMatch(entrant -> entrant.margin() == 0 && Double.isNaN(entrant.discomfortTarget()));
    if (noMargin && gain.value() > 0 && !tie) {
      sentences.add(
          "But "
              + plain.name()
              + " has no margin, and the fair rival is the best margin, which tune finds.");
    }
  }

  private static Interval lead(Finisher one, Finisher other) {
    return other.score().total().minus(one.score().total()).interval();
  }

  /** How sure the amount just given is. */
  private String noise(Interval amount) {
    return " " + NoiseVerdict.of(amount, comparison.seeds()).sentence();
  }

  private String name(Finisher finisher) {
    if (!finisher.standing().warnings().isEmpty()) {
      warned.add(finisher.name());
    }
    return finisher.name();
  }

  private String difference(double cost) {
    return money(Math.abs(cost)) + (cost >= 0 ? " more than" : " less than");
  }

  private String money(double cost) {
    return Digits.fixed(cost, 2) + unit();
  }

  private String unit() {
    return comparison.run().currency().isEmpty() ? "" : " " + comparison.run().currency();
  }
}
