package org.thermohedge.report.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thermohedge.input.Caveat;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.NoiseVerdict;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Spread;
import org.thermohedge.tuning.sweep.EqualComfort;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.PeriodPart;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.Tuned;

/**
 * What a sweep found, for people: the terminal and the page say the same.
 *
 * @hidden
 */
public record TuneFindings(Ranking ranking) {
  private static final List<String> HEADER =
      List.of(
          "point",
          "choosing: total",
          "discomfort Kh",
          "reporting: total",
          "discomfort Kh",
          "ms/step");

  /** The finished points. */
  public DisplayTable table() {
    List<List<String>> rows = new ArrayList<>();
    for (Tuned tuned : ranking.controllers()) {
      for (GridPoint point : tuned.points()) {
        rows.add(
            List.of(
                prefix(tuned)
                    + tuned.name(point)
                    + (point.warnings().isEmpty() ? "" : " (warning)"),
                level(point.choosing().total().interval()),
                level(point.choosing().discomfort()),
                level(point.reporting().total().interval()),
                level(point.reporting().discomfort()),
                Digits.fixed(point.solveMs(), 1)));
      }
    }
    return new DisplayTable(HEADER, rows);
  }

  /** The choices, how they did on data that played no part in them, and what to beware of. */
  public List<String> paragraphs() {
    List<String> paragraphs = new ArrayList<>();
    if (several()) {
      paragraphs.add(
          "Settings are chosen on the data up to "
              + ranking.chooseUntil()
              + ", and compared from "
              + ranking.reportFrom()
              + (reportedTotal().rough() || !reportedTotal().isKnown()
                  ? ", with rough"
                  : ", with 95 %")
              + " intervals from "
              + ranking.seeds().basis()
              + ".");
      paragraphs.add(winner());
      String whyNoSaving = Caveat.firstOf(ranking.doubts(), Caveat.Weight.NO_SAVING);
      if (whyNoSaving.isEmpty()) {
        ranking.savings().forEach(saving -> paragraphs.add(saving(saving)));
      } else {
        paragraphs.add("No saving is quoted, because " + whyNoSaving + ".");
      }
    }
    for (Tuned tuned : ranking.controllers()) {
      List<String> sentences = new ArrayList<>(tuned.choice().caveats());
      sentences.add(
          0,
          several()
              ? "Chosen for " + tuned.controller() + ": " + tuned.name(tuned.chosen()) + "."
              : choice(tuned));
      paragraphs.add(String.join(" ", sentences));
    }
    ranking.controllers().forEach(tuned -> againstNoRadius(tuned).ifPresent(paragraphs::add));
    againstRival().ifPresent(paragraphs::add);
    new Promises(new KeyLines(ranking, ranking.controllers()), PeriodPart.REPORT)
        .finding()
        .ifPresent(paragraphs::add);
    if (several() || ranking.rival() != null) {

      NoiseVerdict.of(reportedTotal(), ranking.seeds()).advice().ifPresent(paragraphs::add);
    }
    ranking.doubts().forEach(doubt -> paragraphs.add("Note that " + doubt.text() + "."));
    paragraphs.addAll(ranking.caveats());
    return paragraphs;
  }

  private Interval reportedTotal() {
    return ranking.bestFirst().get(0).chosen().reporting().total().interval();
  }

  /** Every point's warnings. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Tuned tuned : ranking.controllers()) {
      for (GridPoint point : tuned.points()) {
        point
            .warnings()
            .forEach(text -> warnings.add(prefix(tuned) + tuned.name(point) + ": " + text));
      }
    }
    return warnings;
  }

  private String choice(Tuned tuned) {
    GridPoint chosen = tuned.chosen();
    double least =
        tuned.points().stream()
            .mapToDouble(point -> point.reporting().total().value())
            .min()
            .orElseThrow();
    return "Chosen on the data up to "
        + ranking.chooseUntil()
        + ": "
        + tuned.name(chosen)
        + ". From "
        + ranking.reportFrom()
        + " it costs "
        + level(chosen.reporting().cost().interval())
        + " with "
        + level(chosen.reporting().discomfort())
        + " K·h of discomfort; its total is "
        + Digits.fixed(chosen.reporting().total().value() - least, 2)
        + " above that of the best point in hindsight.";
  }

  /** The best of the choosing part, and whether the reporting part bears that out. */
  private String winner() {
    List<Tuned> order = ranking.bestFirst();
    Tuned best = order.get(0);
    if (order.size() < 2) {
      return best.controller() + " is the only one of these that could run a building.";
    }
    String said =
        best.controller()
            + " does best in the choosing part"
            + (best.chosen().warnings().isEmpty() ? "." : ", but has a warning.");
    return said
        + compared(best, order.get(1).chosen(), "the next best, " + order.get(1).controller())
            .map(text -> " In the reporting part its " + text)
            .orElse("");
  }

  /** What the chosen ε or ρ buys, if it is not 0 and the grid has 0. */
  private Optional<String> againstNoRadius(Tuned tuned) {
    for (KeyLine line : KeyLines.of(tuned, false)) {
      GridPoint first = line.points().get(0);
      if (line.isAlongRadius()
          && line.hasChoice()
          && Double.parseDouble(line.value(first)) == 0
          && !first.coincidesWith(tuned.chosen())) {
        return compared(tuned, first, "the same with " + line.label(List.of(first)))
            .map(text -> "In the reporting part, " + tuned.controller() + "'s " + text);
      }
    }
    return Optional.empty();
  }

  /** How the best choice does against the margin that ran unasked. */
  private Optional<String> againstRival() {
    Tuned rival = ranking.rival();
    Tuned best = ranking.bestFirst().get(0);
    if (rival == null) {
      return Optional.empty();
    }
    return compared(
            best,
            rival.chosen(),
            "a plain plan with the best margin (" + rival.name(rival.chosen()) + ")")
        .map(text -> "In the reporting part, " + best.controller() + "'s " + text + doubts(rival));
  }

  private static String doubts(Tuned rival) {
    GridKey margin = rival.keys().get(rival.keys().size() - 1);
    boolean widest =
        margin.values().indexOf(rival.value(rival.chosen(), margin)) == margin.values().size() - 1;
    return (widest
            ? " No wider margin was tried: tune a nominal controller beside it to do so."
            : "")
        + (rival.chosen().warnings().isEmpty()
            ? ""
            : " That plain plan has a warning, in " + TuneTables.RIVAL + ".");
  }

  /** Such as "total is 1.20 (0.80 to 1.60) below that of …"; empty if the runs cannot be paired. */
  private Optional<String> compared(Tuned tuned, GridPoint other, String otherName) {
    Spread own = ranking.goal().measure(tuned.chosen().reporting());
    Spread next = ranking.goal().measure(other.reporting());
    if (!own.pairsWith(next)) {
      return Optional.empty();
    }
    boolean ahead = own.value() <= next.value();
    Interval gap = (ahead ? next.minus(own) : own.minus(next)).interval();
    return Optional.of(
        ranking.goal().noun()
            + " is "
            + gap.text(1, 2)
            + (ahead ? " below" : " above")
            + " that of "
            + otherName
            + verdict(gap));
  }

  private String saving(EqualComfort found) {
    boolean saves = found.saving().value() >= 0;
    Interval money = saves ? found.saving() : found.saving().negated();
    Interval share = saves ? found.share() : found.share().negated();
    String amount =
        (money.text(1, 2) + " " + ranking.currency()).strip()
            + (Double.isFinite(share.value()) ? ", or " + share.text(100, 1) + " %," : "");
    String comparison =
        found.controller()
            + (saves ? " saves " + amount + " against " : " costs " + amount + " more than ")
            + found.rival();
    if (found.isEqual()) {
      return "At equal discomfort, "
          + Digits.fixed(found.discomfortKh(), 2)
          + " K·h, "
          + comparison
          + verdict(money);
    }
    return comparison
        + ", but with "
        + Digits.fixed(found.discomfortKh(), 2)
        + " K·h against "
        + Digits.fixed(found.rivalDiscomfortKh(), 2)
        + ": their curves share no discomfort, which wider grids may mend.";
  }

  private String verdict(Interval difference) {
    return ". "
        + NoiseVerdict.of(difference, ranking.seeds())
            .withheldBecause(Caveat.firstOf(ranking.doubts(), Caveat.Weight.NO_VERDICT))
            .sentenceAfterInterval();
  }

  /** Days differ far more than points do, so only an interval over seeds says much of a level. */
  String level(Interval interval) {
    return ranking.seeds().giveIntervals()
        ? interval.text(1, 2)
        : Digits.fixed(interval.value(), 2);
  }

  private boolean several() {
    return ranking.controllers().size() > 1;
  }

  private String prefix(Tuned tuned) {
    return several() ? tuned.controller() + ": " : "";
  }
}
