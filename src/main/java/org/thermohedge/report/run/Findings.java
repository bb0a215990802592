package org.thermohedge.report.run;

import java.util.ArrayList;
import java.util.HashSet;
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
 * A run's headline: the best controller, the saving at the same comfort, and whether hedging paid.
 * It opens with the controller that it recommends, and a caveat ends the first paragraph that it
 * bears on.
 */
final class Findings {
  private final Comparison comparison;
  private final List<String> sentences = new ArrayList<>();

  /** The texts of the caveats that bear on the paragraph so far, and of those that were told. */
  private final Set<String> due = new LinkedHashSet<>();

  private final Set<String> told = new HashSet<>();

  Findings(Comparison comparison) {
    this.comparison = comparison;
  }

  /** A paragraph for each question that the run can answer. */
  List<String> paragraphs() {
    List<Runnable> questions =
        new ArrayList<>(List.of(this::winner, this::failures, this::hedging));
    questions.add(opensWithTheSaving() ? 0 : 1, this::saving);
    List<String> paragraphs = new ArrayList<>();
    for (Runnable question : questions) {
      sentences.clear();
      question.run();
      due.stream()
          .filter(told::add)
          .forEachOrdered(text -> sentences.add("Note that " + text + "."));
      if (!sentences.isEmpty()) {
        paragraphs.add(String.join(" ", sentences));
      }
    }
    return paragraphs;
  }

  private boolean opensWithTheSaving() {
    return !comparison.whyNoSaving().isEmpty()
        || comparison
            .bestSaving()
            .filter(saving -> saving.comfort() != Saving.Comfort.WORSE && wins(saving.own()))
            .isPresent();
  }

  private boolean wins(Finisher finisher) {
    return comparison.winner().orElseThrow().name().equals(finisher.name());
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

  private void saving() {
    comparison.bestSaving().ifPresent(this::saving);
  }

  private void saving(Saving saving) {
    if (!comparison.whyNoSaving().isEmpty()) {
      told.add(comparison.whyNoSaving());
      sentences.add("No saving is quoted, because " + comparison.whyNoSaving() + ".");
      return;
    }
    Interval money = saving.net();
    if (saving.comfort() == Saving.Comfort.WORSE) {
      sentences.add(
          "No controller matches the comfort of "
              + name(saving.baseline())
              + ", so there is no saving to quote: "
              + name(saving.own())
              + " costs "
              + difference(-money.value())
              + " it, net of stored heat"
              + comfort(saving)
              + " A common discomfort_target, or a margin, evens comfort out.");
      return;
    }
    Finisher winner = comparison.winner().orElseThrow();
    if (!wins(saving.own()) && !winner.isPresentPractice()) {
      sentences.add(
          "But "
              + winner.name()
              + " is less comfortable than "
              + saving.baseline().name()
              + ", and the best that is not is "
              + saving.own().name()
              + ".");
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
            + ", net of stored heat"
            + comfort(saving));
    tell(comparison.verdict(saves ? money : money.negated(), saving.own(), saving.baseline()));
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
    comparison.winner().ifPresent(this::winner);
  }

  private void winner(Finisher winner) {
    boolean contest = comparison.finishers().stream().filter(Finisher::competes).count() > 1;
    sentences.add(
        name(winner)
            + (contest
                ? " does best of those that rely on forecasts or feedback, " + criterion() + ": it"
                : "")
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
    comparison
        .runnerUp()
        .filter(next -> !isHedgingPair(winner, next))
        .ifPresent(
            next -> {
              NoiseVerdict verdict = comparison.verdict(lead(winner, next), winner, next);
              if (!verdict.isClear()) {
                sentences.add(
                    (verdict.isGiven()
                            ? "Its lead over " + name(next) + " is " + NoiseVerdict.WITHIN_NOISE
                            : "There is no verdict on its lead over " + name(next))
                        + ".");
              }
            });
  }

  private String criterion() {
    double penalty = comparison.run().penalty();
    return penalty == 0
        ? "by cost and stored heat alone"
        : "at " + Digits.significant(penalty, 4) + unit() + " per K·h of discomfort";
  }

  private String yardstick(Finisher least) {
    if (least.track().is(ControllerType.PERFECT)) {
      return "with perfect foresight";
    }
    return least.isBound() ? "a lower bound on the optimum" : "the " + comparison.optimumsKind();
  }

  private boolean isHedgingPair(Finisher one, Finisher other) {
    List<String> pair = List.of(one.name(), other.name());
    return comparison.bestHedge().filter(each -> pair.contains(each.name())).isPresent()
        && comparison
            .best(ControllerType.NOMINAL)
            .filter(each -> pair.contains(each.name()))
            .isPresent();
  }

  /** The best hedge against the best margin. */
  private void hedging() {
    Optional<Finisher> rival = comparison.best(ControllerType.NOMINAL);
    comparison.bestHedge().ifPresent(hedged -> rival.ifPresent(plain -> hedging(hedged, plain)));
  }

  private void hedging(Finisher hedged, Finisher plain) {
    Interval gain = lead(hedged, plain);
    boolean tie = Comparison.ties(hedged, plain);
    NoiseVerdict verdict =
        comparison.verdict(gain.value() > 0 ? gain : gain.negated(), hedged, plain);
    double discomfort =
        hedged.score().discomfortKh().value() - plain.score().discomfortKh().value();
    sentences.add(
        (tie ? "Hedging makes no difference in this run: " : onHedging(verdict, gain.value() > 0))
            + name(hedged)
            + " costs "
            + difference(hedged.score().cost().value() - plain.score().cost().value())
            + " "
            + name(plain)
            + ", for "
            + Digits.fixed(Math.abs(discomfort), 2)
            + (discomfort > 0 ? " K·h more" : " K·h less")
            + " discomfort.");
    if (!tie) {
      sentences.add(
          "Its total is "
              + money(Math.abs(gain.value()))
              + (gain.value() > 0 ? " lower." : " higher."));
      tell(verdict);
    }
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

  private static String onHedging(NoiseVerdict verdict, boolean gains) {
    if (!verdict.isGiven()) {
      return "This run cannot tell whether hedging is worth it: ";
    }
    return "Hedging "
        + (!verdict.isClear() ? "makes no clear difference" : gains ? "pays" : "does not pay")
        + " in this run: ";
  }

  private static Interval lead(Finisher one, Finisher other) {
    return other.score().total().minus(one.score().total()).interval();
  }

  /** How sure the amount just given is. */
  private void tell(NoiseVerdict verdict) {
    told.add(verdict.withheld());
    sentences.add(verdict.sentence());
    verdict.advice().filter(told::add).ifPresent(sentences::add);
  }

  /** Naming a controller brings up its caveats, and the scenario's. */
  private String name(Finisher finisher) {
    comparison.caveats(finisher).forEach(caveat -> due.add(caveat.text()));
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
