package org.thermohedge.plant.fmu;

import java.util.Map;
import java.util.Optional;
import org.thermohedge.plant.wiring.Port;

/**
 * An FMU's modelDescription.xml.
 *
 * @param token the GUID of FMI 2, or the instantiation token of FMI 3
 * @param identifier the name of the co-simulation library; empty if the FMU has none
 * @param variesStep whether it takes communication steps of any length
 * @param defaultStepSeconds that of its default experiment; NaN if it names none
 * @param internalStepSeconds the fixed step by which it advances inside; NaN if it names none
 */
public record ModelDescription(
    String fmiVersion,
    String modelName,
    String tool,
    String token,
    String identifier,
    boolean variesStep,
    double defaultStepSeconds,
    double internalStepSeconds,
    Map<String, FmuVariable> variables) {
  boolean isFmi3() {
    return fmiVersion.startsWith("3.");
  }

  /**
   * The input that makes another take effect. BOPTEST's models have a {@code NAME_activate} for
   * each {@code NAME_u}, and run their own control while that is false.
   */
  public Optional<String> activator(String input) {
    return partner(input, "_activate")
        .filter(each -> each.causality().equals("input"))
        .map(each -> each.port().name());
  }

  /**
   * The variable with an input's value in force: in BOPTEST's models {@code NAME_y}, else itself.
   */
  public Optional<Port> echo(Port input) {
    return activator(input.name()).isEmpty()
        ? Optional.of(input)
        : partner(input.name(), "_y").map(FmuVariable::port);
  }

  private Optional<FmuVariable> partner(String input, String ending) {
    return input.endsWith("_u")
        ? Optional.ofNullable(variables.get(input.replaceFirst("_u$", ending)))
        : Optional.empty();
  }
}
