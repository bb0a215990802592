package org.thermohedge.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.thermohedge.ccg.TwoStageProblem;

/**
 * A two-stage problem as read from a JSON or YAML file.
 *
 * @param names a name for each entry of x
 */
@API(status = STABLE)
public record ProblemFile(TwoStageProblem problem, List<String> names) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public ProblemFile {}

  /** Reads a file, or refuses it with the line and the key. */
  public static ProblemFile read(Path file) {
    return ProblemKeys.read(DocumentKind.PROBLEM.read(file));
  }
}
