package org.thermohedge.plant.fmu;

import org.thermohedge.input.Digits;
import org.thermohedge.plant.wiring.Port;

/**
 * A variable of an FMU's model description. Text that the description leaves out is empty.
 *
 * @param type as FMI names it, such as Real or Float64, with [] after an array's
 */
public record FmuVariable(
    Port port, int reference, String type, String causality, String start, String description) {
  /** Whether this text, as a scenario writes a value, is one of this variable's type. */
  public boolean takes(String text) {
    if (type.equals("String")) {
      return true;
    }
    if (type.equals("Boolean")) {
      return text.matches("true|false|0|1");
    }
    if (!port.numeric() || !Digits.isNumber(text)) {
      return false;
    }
    double value = Double.parseDouble(text);
    return value >= port.min()
        && value <= port.max()
        && (!port.whole() || value == Math.rint(value));
  }
}
