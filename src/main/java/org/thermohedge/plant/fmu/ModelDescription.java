package org.thermohedge.plant.fmu;

import java.util.Map;

/**
 * An FMU's modelDescription.xml.
 *
 * @param token the GUID of FMI 2, or the instantiation token of FMI 3
 * @param identifier the name of the co-simulation library; empty if the FMU has none
 * @param fixedStepSeconds the only step that it can take; NaN if it takes any, or names none
 */
public record ModelDescription(
    String fmiVersion,
    String modelName,
    String tool,
    String token,
    String identifier,
    double fixedStepSeconds,
    Map<String, FmuVariable> variables) {
  boolean isFmi3() {
    return fmiVersion.startsWith("3.");
  }
}
