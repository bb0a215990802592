package org.thermohedge.scenario.plant;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.Digits;
import org.thermohedge.input.Spelling;
import org.thermohedge.plant.wiring.Drive;
import org.thermohedge.plant.wiring.Port;
import org.thermohedge.plant.wiring.PortUnit;
import org.thermohedge.plant.wiring.PortUnit.Measure;
import org.thermohedge.plant.wiring.Wire;
import org.thermohedge.plant.wiring.Wiring;

/** A plant's {@code inputs}, {@code zones}, {@code power} and {@code weather}. */
final class WiringKeys {
  private static final String FRACTION = "fraction";
  private static final Map<Measure, String> SPELLINGS =
      Map.of(
          Measure.TEMPERATURE, "K, degC or degF",
          Measure.POWER, "W, kW or MW",
          Measure.POWER_PER_AREA, "W/m2 or kW/m2");

  private final Ports ports;
  private final Consumer<String> notices;
  private final Set<String> written = new HashSet<>();

  WiringKeys(Ports ports, Consumer<String> notices) {
    this.ports = ports;
    this.notices = notices;
  }

  Wiring read(DocumentNode keys, ThermalModel model) {
    DocumentNode zones = each(keys.get("zones"), model.zones(), "zone");
    DocumentNode inputs =
        each(keys.get("inputs"), model.inputs().stream().map(Input::name).toList(), "input");
    Wiring wiring =
        new Wiring(
            IntStream.range(0, model.inputs().size())
                .mapToObj(i -> drive(inputs.get(model.inputs().get(i).name()), model, i))
                .toList(),
            model.zones().stream().map(zone -> thermometer(zones.get(zone), keys)).toList(),
            keys.get("power").oneOrMore().stream().map(this::power).toList(),
            feeds(keys.get("weather"), model));
    for (String name : keys.get("parameters").keys()) {
      claim(keys.get("parameters").get(name), name);
    }
    return wiring;
  }

  private static DocumentNode each(DocumentNode bindings, List<String> names, String what) {
    for (String name : bindings.keys()) {
      if (!names.contains(name)) {
        throw bindings
            .get(name)
            .refuse("is no " + what + " of the building. " + Spelling.hint(name, names));
      }
    }
    for (String name : names) {
      if (!bindings.get(name).isPresent()) {
        throw bindings
            .get(name)
            .expected("the plant's variable for this " + what + " of the building");
      }
    }
    return bindings;
  }

  private Wire thermometer(DocumentNode given, DocumentNode keys) {
    Binding binding = new Binding(given).allow("variable", "unit", "limits");
    if (binding.has("limits") && !keys.get("boptest").isPresent()) {
      throw binding.get("limits").refuse("is only for BOPTEST. Give the limits under comfort.");
    }
    return inUnit(binding, ports.readable(binding.get("variable")), Measure.TEMPERATURE);
  }

  /** Ours is the variable in kW, times its scale. */
  private Wire power(DocumentNode given) {
    Binding binding = new Binding(given).allow("variable", "unit", "scale");
    double scale = binding.get("scale").optional(WiringKeys::scale).orElse(1.0);
    return inUnit(binding, ports.readable(binding.get("variable")), Measure.POWER)
        .scaled(1 / scale);
  }

  private Drive drive(DocumentNode given, ThermalModel model, int index) {
    Binding binding =
        new Binding(given)
            .allow("variable", "setpoint", "scale", "unit", "zone", "measured", "max", "cools");
    Input input = model.inputs().get(index);
    Wire measured =
        binding
            .get("measured")
            .optional(heat -> power(heat).scaled(input.kwPerUnit()))
            .orElse(null);
    if (!binding.has("setpoint")) {
      return new Drive(value(binding, input), null, measured);
    }
    if (binding.has("variable") || binding.has("scale")) {
      throw binding
          .node()
          .refuse("has a setpoint, which goes without variable and scale. Remove those.");
    }
    List<String> served =
        model.zones().stream()
            .filter(zone -> model.serves(index, model.zones().indexOf(zone)))
            .toList();
    int zone = model.zones().indexOf(binding.zone(served));
    return new Drive(
        inUnit(binding, target(binding.get("setpoint")), Measure.TEMPERATURE),
        new Drive.SetPoint(zone, model.steadyGain()[zone][index] > 0, input),
        measured);
  }

  private Wire value(Binding binding, Input input) {
    Port port = target(binding.get("variable"));
    DocumentNode scale = binding.get("scale");
    PortUnit unit = unit(binding, port);
    if (unit.measure() == Measure.TEMPERATURE && !scale.isPresent()) {
      throw binding
          .node()
          .refuse(
              "would send heat to "
                  + port.name()
                  + ", which is a temperature. If that is a set point, write {setpoint: "
                  + port.name()
                  + "}.");
    }
    Wire wire = new Wire(port, 1, 0);
    if (scale.isPresent()) {
      wire = wire.scaled(scale.text().equals(FRACTION) ? 1 / input.max() : scale(scale));
    } else if (unit.measure() == Measure.POWER) {
      wire = Wire.inUnit(port, unit).scaled(input.kwPerUnit());
    }
    for (double end : new double[] {input.min(), input.max()}) {
      double sent = wire.theirs(end);
      if (Math.max(sent - port.max(), port.min() - sent) > 1e-9 * Math.abs(sent)) {
        notices.accept(
            "warning: "
                + binding.node().where()
                + " would send "
                + Digits.significant(sent, 6)
                + ", which is outside the declared range of "
                + port.name()
                + ", so moves are cut to that. Check its scale.");
      }
    }
    return wire;
  }

  private List<Wiring.Feed> feeds(DocumentNode weather, ThermalModel model) {
    List<Wiring.Feed> feeds = new ArrayList<>();
    for (String key : weather.allow("outdoor", "ground", "solar", "gains").keys()) {
      Binding binding = new Binding(weather.get(key)).allow("variable", "unit", "scale");
      Port port = target(binding.get("variable"));
      Wire wire;
      if (binding.has("scale")) {
        wire = new Wire(port, scale(binding.get("scale")), 0);
      } else if (key.equals("gains") && unit(binding, port).measure() == Measure.POWER) {
        wire = inUnit(binding, port, Measure.POWER).scaled(model.floorArea() / 1000);
      } else {
        boolean temperature = key.matches("outdoor|ground");
        wire = inUnit(binding, port, temperature ? Measure.TEMPERATURE : Measure.POWER_PER_AREA);
      }
      feeds.add(
          new Wiring.Feed(
              wire,
              switch (key) {
                case "outdoor" -> Conditions::outdoor;
                case "ground" -> Conditions::ground;
                case "solar" -> Conditions::solar;
                default -> Conditions::gains;
              }));
    }
    return feeds;
  }

  private Port target(DocumentNode name) {
    Port port = ports.input(name);
    claim(name, port.name());
    return port;
  }

  private void claim(DocumentNode place, String variable) {
    if (!written.add(variable)) {
      throw place.refuse("gives " + variable + " a second value. Bind each variable once.");
    }
  }

  private static double scale(DocumentNode scale) {
    if (!scale.isNumber() || scale.number() == 0) {
      throw scale.expected("a number other than 0, or for an input the word " + FRACTION);
    }
    return scale.number();
  }

  private static PortUnit unit(Binding binding, Port port) {
    return binding.get("unit").optional(unit -> PortUnit.named(unit.text())).orElse(port.unit());
  }

  private static Wire inUnit(Binding binding, Port port, Measure measure) {
    PortUnit unit = unit(binding, port);
    if (unit.measure() == measure) {
      return Wire.inUnit(port, unit);
    }
    String spellings = Objects.requireNonNull(SPELLINGS.get(measure));
    if (binding.has("unit")) {
      throw binding.get("unit").expected(spellings);
    }
    throw binding
        .node()
        .refuse(
            "names "
                + port.name()
                + (unit.name().isEmpty()
                    ? ", which declares no unit"
                    : ", which is in " + unit.name())
                + ", where "
                + spellings
                + " is needed. If it is the right variable, add its unit, as in {variable: "
                + port.name()
                + ", unit: "
                + spellings.split("[, ]", -1)[0]
                + "}.");
  }
}
