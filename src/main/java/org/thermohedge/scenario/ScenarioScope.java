package org.thermohedge.scenario;

import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.Signal;
import org.thermohedge.time.TimeGrid;

/**
 * What the parts of a scenario are read against.
 *
 * @param period the steps that are simulated
 * @param horizon the longest horizon of the controllers that run
 * @param tailSteps how far their plans go on past the horizon
 * @param live whether it is one step that is planned for another program, for which files may end
 *     early
 * @hidden
 */
public record ScenarioScope(
    ZoneId timezone,
    TimeGrid period,
    int horizon,
    int tailSteps,
    boolean live,
    DataFiles files,
    Consumer<String> notices) {
  private static final int TAIL_FORECAST_DAYS = 2;

  /** The period, and what the last step looks ahead to. */
  public TimeGrid reach() {
    return new TimeGrid(period.start(), period.step(), period.count() + horizon - 1);
  }

  /** The steps that schedules have to cover. */
  public TimeGrid scheduleReach() {
    return new TimeGrid(period.start(), period.step(), reach().count() + tailSteps);
  }

  /** The mean of a schedule in each of those steps, on the scenario's clock. */
  public Signal means(Schedule<Double> schedule) {
    return Signal.scheduled(schedule.on(timezone).meansOver(scheduleReach(), Double::doubleValue));
  }

  /** How far a forecast is used, if it reaches so far. */
  public int lookAheadSteps() {
    return tailSteps == 0 ? horizon : Math.max(horizon, TAIL_FORECAST_DAYS * period.stepsPerDay());
  }

  public String show(Instant time) {
    return time.atZone(timezone).toOffsetDateTime().toString();
  }
}
