package org.thermohedge.external;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;

/**
 * Asks a program for each move. It starts the program at the first step, and ends it with the run.
 */
final class ExternalController extends Dialogue {
  private final ExternalSettings settings;
  private final double marginKelvin;
  private final JsonLines json = new JsonLines();

  private @Nullable ControllerProcess process;

  ExternalController(Briefing briefing, ExternalSettings settings, double marginKelvin) {
    super(briefing);
    this.settings = settings;
    this.marginKelvin = marginKelvin;
  }

  @Override
  public Plan plan(Estimate estimate, Outlook outlook) {
    Outlook narrowed =
        marginKelvin == 0
            ? outlook
            : outlook.withComfort(
                bands -> bands.stream().map(band -> band.narrowedBy(marginKelvin)).toList());
    Object step = step(estimate, narrowed);
    byte[] lines;
    if (process == null) {
      Map<String, @Nullable Object> start = briefing.startEvent(outlook);
      start.put("parameters", settings.parameters());
      lines = json.of(start, step);
      process = new ControllerProcess(settings.command());
    } else {
      lines = json.of(step);
    }
    try {
      return answered(process.ask(lines), outlook);
    } catch (BadAnswer e) {
      throw process.failure(e.complaint());
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.finish(json.of(Briefing.event("end")));
    }
  }
}
