package org.thermohedge.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import org.thermohedge.input.Caveat;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Setup;

/**
 * A scenario that has been checked, with all its data in memory.
 *
 * @param yaml the scenario with its overrides applied and its paths absolute
 * @param seed the seed of the forecast errors; none for an archive
 * @param files the scenario file, then every file that it made us read
 * @param notices how each file was read, and whatever else the user should know
 * @param currency the unit of its prices; empty if it is not known
 */
@API(status = STABLE)
public record Scenario(
    Setup setup,
    List<Contender> contenders,
    String yaml,
    OptionalInt seed,
    List<Path> files,
    List<String> notices,
    @API(status = INTERNAL) String currency) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public Scenario {}

  /** What a headline must say with any claim on this scenario. A new kind is a line here. */
  @API(status = INTERNAL)
  public List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>();
    setup.simulatedFit().ifPresent(fit -> caveats.addAll(fit.caveats()));
    long warnings = notices.stream().filter(notice -> notice.startsWith("warning: ")).count();
    if (warnings > 0) {
      caveats.add(Caveat.ofWarnings("the scenario", warnings));
    }
    return caveats;
  }
}
