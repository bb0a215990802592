package org.thermohedge.scenario.site;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.section;
import static org.thermohedge.document.ValueType.whole;

import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.scenario.SignalKeys;
import org.thermohedge.tariff.PeakTariff;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.Window;

/**
 * The scenario's {@code peak_price}.
 *
 * @hidden
 */
public final class PeakKeys {
  private static final ValueType<Schedule<Double>> PER_KW = SignalKeys.byTime(nonNegative());

  private static final Section KEYS = new Section();
  private static final Key<Schedule<Double>> PRICE =
      KEYS.add("price", PER_KW, "the charge for a month").unit("per kW").required();
  private static final Key<Integer> MINUTES =
      KEYS.add(
          "minutes",
          whole(1, Window.DAY_MINUTES),
          "the time over which the load is averaged; by default a step");
  private static final Key<Integer> COUNT =
      KEYS.add("count", whole(1, 31), "how many of the month's highest days are averaged")
          .orElse(1);

  static final Section TOP = new Section();
  private static final Key<DocumentNode> PEAK_PRICE =
      TOP.add("peak_price", anyOf(PER_KW, section(KEYS)), "the charge on each month's largest load")
          .unit("per kW");

  private PeakKeys() {}

  public static PeakTariff read(DocumentNode root, ScenarioScope scope) {
    DocumentNode node = PEAK_PRICE.at(root);
    boolean detailed =
        node.isMapping() && SignalKeys.SCHEDULE.keys().stream().noneMatch(key -> key.isIn(node));
    if (node.isMapping() && !detailed && (MINUTES.isIn(node) || COUNT.isIn(node))) {
      throw node.refuse(
          "has a schedule beside minutes or count. Put the schedule under price, as in {price: {periods: [...], otherwise: 0}, minutes: 60}.");
    }
    DocumentNode keys = detailed ? KEYS.check(node) : node.absent();
    Schedule<Double> price =
        detailed ? PRICE.in(keys) : node.optional(PER_KW::read).orElse(Schedule.constant(0.0));
    int minutes = MINUTES.ifIn(keys).orElse(0);
    if (minutes > 0 && Window.DAY_MINUTES % minutes != 0) {
      throw MINUTES.at(keys).expected("a length that divides the day, such as 15, 30 or 60");
    }
    PeakTariff tariff =
        new PeakTariff(price.on(scope.timezone()), minutes, COUNT.in(keys), scope.period());
    long stepMinutes = scope.period().step().toMinutes();
    if (tariff.isCharged() && minutes == 0 && stepMinutes < 60) {
      scope
          .notices()
          .accept(
              "%s is charged on the highest step of %d minutes. If the bill goes by the highest hour, write {price: ..., minutes: 60}."
                  .formatted(node.where(), stepMinutes));
    } else if (minutes > 0 && minutes < stepMinutes) {
      scope
          .notices()
          .accept(
              "%s is shorter than a step of %d minutes, in which the load is constant. So the real charge may be higher."
                  .formatted(MINUTES.at(keys).where(), stepMinutes));
    }
    return tariff;
  }
}
