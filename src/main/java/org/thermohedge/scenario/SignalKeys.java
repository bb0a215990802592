package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.oneOrMore;
import static org.thermohedge.document.ValueType.section;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.SeriesFile;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.Signal;
import org.thermohedge.time.TimeGrid;

/**
 * A value over time that is known ahead, such as the price: a number, a schedule or a file.
 *
 * @hidden
 */
public final class SignalKeys {
  private static final Section PERIOD = new Section(ScheduleKeys.WINDOW);
  public static final Key<Double> VALUE =
      PERIOD.add("value", number(), "the value during the period").required();

  public static final Section SCHEDULE = new Section();
  public static final Key<List<DocumentNode>> PERIODS =
      SCHEDULE
          .add(
              "periods",
              oneOrMore(section(PERIOD).shared("period")),
              "periods with a value each; the first that fits counts")
          .insteadOf(DataFiles.SERIES.keys())
          .orElse(List.of());
  public static final Key<Double> OTHERWISE =
      SCHEDULE
          .add("otherwise", number(), "the value outside the periods")
          .insteadOf(DataFiles.SERIES.keys())
          .required();
  private static final Key<Set<LocalDate>> HOLIDAYS =
      SCHEDULE
          .add("holidays", ScheduleKeys.DATES, "the days on which only periods for holidays apply")
          .insteadOf(DataFiles.SERIES.keys())
          .orElse(Set.of());

  private static final String NUMBER_OR_SCHEDULE =
      "a number such as 0.3, or a schedule such as"
          + " {periods: [{from: 07:00, to: 22:00, value: 0.35}], otherwise: 0.2}";

  /** The type of a key that {@link #read} reads. */
  public static final ValueType<DocumentNode> SIGNAL = signalWith(new Section()).shared("signal");

  private SignalKeys() {}

  /** A signal that may have other keys beside its file or its schedule. */
  static ValueType<DocumentNode> signalWith(Section others) {
    return anyOf(number(), withKeys(others))
        .as(NUMBER_OR_SCHEDULE + ", or {file: FILE}", node -> node);
  }

  /** The same without the plain number. */
  static ValueType<DocumentNode> withKeys(Section others) {
    return anyOf(
        section(new Section(SCHEDULE, others)),
        section(new Section(DataFiles.SERIES, others))
            .with("required", List.of(DataFiles.FILE.name())));
  }

  /**
   * Reads a node, of which {@code key} is the name in notices.
   *
   * @param otherKeys what may stand beside a file or a schedule, for the caller to read
   */
  static Signal read(
      DocumentNode whole,
      String key,
      Quantity quantity,
      ScenarioScope context,
      Section... otherKeys) {
    DocumentNode node =
        whole.isMapping()
            ? whole.allow(keysOf(whole, otherKeys)).without(new Section(otherKeys).names())
            : whole;
    if (node.isMapping() && DataFiles.FILE.isIn(node)) {

      SeriesFile file = context.files().series(node, key, quantity);
      file.taxedColumn().ifPresent(column -> TariffKeys.noticeTaxedTwice(whole, column, context));
      TimeGrid reach = context.reach();
      return Signal.recorded(
          file.history(
              new TimeGrid(reach.at(-reach.stepsPerDay()), reach.step(), reach.stepsPerDay())),
          context.live()
              ? file.ontoRepeatingLastDay(reach, context.notices())
              : file.onto(reach, context.notices()));
    }
    double[] values = scheduled(node, context);
    UnitSlips.checkSignal(values, quantity, node.where(), context.notices());
    return Signal.scheduled(values);
  }

  private static List<String> keysOf(DocumentNode node, Section... otherKeys) {
    List<String> keys = new ArrayList<>();
    if (DataFiles.FILE.isIn(node)) {
      keys.addAll(DataFiles.SERIES.names());
    } else {
      if (!PERIODS.isIn(node) && !OTHERWISE.isIn(node)) {
        keys.add(DataFiles.FILE.name());
      }
      keys.addAll(SCHEDULE.names());
    }
    keys.addAll(new Section(otherKeys).names());
    return keys;
  }

  /** A power in kW, which is 0 if the key is absent, and is never written as less. */
  static Signal power(DocumentNode node, String key, ScenarioScope context, Section... otherKeys) {
    Signal kw =
        node.isPresent()
            ? read(node, key, Quantity.ELECTRICITY, context, otherKeys)
            : zero(context);
    if (kw.scheduled() && Arrays.stream(kw.values()).anyMatch(value -> value < 0)) {
      throw node.refuse("is negative at times. Give it in kW, from 0 up.");
    }
    return kw;
  }

  static Signal zero(ScenarioScope context) {
    return Signal.scheduled(new double[context.scheduleReach().count()]);
  }

  /** The mean in each step of a number or a schedule. */
  public static double[] scheduled(DocumentNode node, ScenarioScope context) {
    return context.means(schedule(node, number(), false)).values();
  }

  /**
   * The type of a number that may follow a schedule. The caller puts that on the scenario's clock.
   */
  public static ValueType<Schedule<Double>> byTime(ValueType<Double> each) {
    return byTime(each, false);
  }

  /** The same, where the periods may hold at their ends too, as temperature limits do. */
  static ValueType<Schedule<Double>> byTime(ValueType<Double> each, boolean endIncluded) {
    return anyOf(each, section(SCHEDULE).as("a schedule", SCHEDULE::check).shared("schedule"))
        .readBy(node -> schedule(node, each, endIncluded));
  }

  private static Schedule<Double> schedule(
      DocumentNode node, ValueType<Double> each, boolean endIncluded) {
    if (!node.isMapping()) {
      if (!node.isNumber()) {
        throw node.expected(NUMBER_OR_SCHEDULE);
      }
      return Schedule.constant(each.read(node));
    }
    SCHEDULE.check(node);
    List<Schedule.Period<Double>> periods = new ArrayList<>();
    for (DocumentNode period : PERIODS.in(node)) {
      periods.add(
          new Schedule.Period<>(
              ScheduleKeys.window(period, endIncluded), value(VALUE, period, each)));
    }
    return new Schedule<>(periods, value(OTHERWISE, node, each), HOLIDAYS.in(node), ZoneOffset.UTC);
  }

  private static double value(Key<Double> key, DocumentNode parent, ValueType<Double> each) {
    return key.isIn(parent) ? each.read(key.at(parent)) : key.in(parent);
  }
}
