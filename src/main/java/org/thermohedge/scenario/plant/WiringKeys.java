package org.thermohedge.scenario.plant;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.byName;
import static org.thermohedge.document.ValueType.flag;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.oneOrMore;
import static org.thermohedge.document.ValueType.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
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

  private static final ValueType<DocumentNode> VARIABLE =
      Binding.type(Binding.SCALED).shared("variable");

  /** The inputs of a plant that take the weather. */
  static final Section FEEDS = new Section();

  private static final Map<String, ToDoubleFunction<Conditions>> FED =
      Map.of(
          FEEDS.add("outdoor", VARIABLE, "the input for the outdoor temperature").name(),
              Conditions::outdoor,
          FEEDS.add("ground", VARIABLE, "the input for the ground's temperature").name(),
              Conditions::ground,
          FEEDS.add("solar", VARIABLE, "the input for the irradiance").name(), Conditions::solar,
          FEEDS.add("gains", VARIABLE, "the input for the internal gains").name(),
              Conditions::gains);

  /** What every kind of plant has. */
  static final Section KEYS = new Section();

  static final Key<DocumentNode> ZONES =
      KEYS.add(
          "zones",
          byName(Binding.type(Binding.THERMOMETER)).shared("plant_zones"),
          "the variable with each zone's temperature");
  static final Key<DocumentNode> INPUTS =
      KEYS.add(
          "inputs",
          byName(Binding.type(Binding.DRIVE)).shared("plant_inputs"),
          "how each of the building's inputs reaches the plant");
  static final Key<List<DocumentNode>> POWER =
      KEYS.add(
              "power",
              oneOrMore(VARIABLE),
              "the variables that are billed; by default the model's own figure")
          .orElse(List.of());
  static final Key<DocumentNode> PARAMETERS =
      KEYS.add(
          "parameters",
          byName(anyOf(number(), flag(), text())),
          "values by name, in the plant's units");
  static final Key<Double> TIMEOUT =
      KEYS.add("timeout_seconds", number(0.1, 86_400), "the longest wait for a step or a request")
          .orElse(60.0);

  private final Ports ports;
  private final Function<Port, Optional<Port>> echoes;
  private final Consumer<String> notices;
  private final Set<String> written = new HashSet<>();

  WiringKeys(Ports ports, Function<Port, Optional<Port>> echoes, Consumer<String> notices) {
    this.echoes = echoes;
    this.ports = ports;
    this.notices = notices;
  }

  Wiring read(DocumentNode keys, ThermalModel model) {
    DocumentNode zones = each(ZONES.at(keys), model.zones(), "zone");
    DocumentNode inputs =
        each(INPUTS.at(keys), model.inputs().stream().map(Input::name).toList(), "input");
    Wiring wiring =
        new Wiring(
            IntStream.range(0, model.inputs().size())
                .mapToObj(i -> drive(inputs.get(model.inputs().get(i).name()), model, i))
                .toList(),
            model.zones().stream().map(zone -> thermometer(zones.get(zone), keys)).toList(),
            POWER.in(keys).stream().map(this::power).toList(),
            feeds(FmuKeys.WEATHER.at(keys), model));
    for (String name : PARAMETERS.at(keys).keys()) {
      claim(PARAMETERS.at(keys).get(name), name);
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
    Binding binding = new Binding(given).allow(Binding.THERMOMETER);
    if (binding.has(Binding.LIMITS) && !BoptestKeys.SERVICE.isIn(keys)) {
      throw binding
          .get(Binding.LIMITS)
          .refuse("is only for BOPTEST. Give the limits under comfort.");
    }
    Port port = ports.readable(binding.get(Binding.VARIABLE));
    return reading(binding, inUnit(binding, port, Measure.TEMPERATURE));
  }

  /** Ours is the variable in kW, times its scale, plus its offset. */
  private Wire power(DocumentNode given) {
    Binding binding = new Binding(given).allow(Binding.SCALED);
    double scale = binding.get(Binding.SCALE).optional(WiringKeys::scale).orElse(1.0);
    Port port = ports.readable(binding.get(Binding.VARIABLE));
    return reading(binding, inUnit(binding, port, Measure.POWER).scaled(1 / scale));
  }

  /** An offset is added to what arrives: here in our unit. */
  private static Wire reading(Binding binding, Wire wire) {
    return wire.shifted(-binding.offset() * wire.factor());
  }

  /** Here it is in the variable's unit. */
  private static Wire sending(Binding binding, Wire wire) {
    return wire.shifted(binding.offset());
  }

  private Drive drive(DocumentNode given, ThermalModel model, int index) {
    Binding binding = new Binding(given).allow(Binding.DRIVE);
    Input input = model.inputs().get(index);
    Wire measured =
        binding
            .get(Binding.MEASURED)
            .optional(heat -> power(heat).scaled(input.kwPerUnit()))
            .orElse(null);
    if (!binding.has(Binding.SETPOINT) && !binding.has(Binding.FLOW)) {
      Wire wire = value(binding, input);
      Wire echo =
          echoes
              .apply(wire.port())
              .map(port -> new Wire(port, wire.factor(), wire.offset()))
              .orElse(null);
      return new Drive(input, wire, new Drive.OwnValue(), measured, echo);
    }
    boolean flow = binding.has(Binding.FLOW);
    if (binding.has(Binding.VARIABLE)
        || binding.has(Binding.INPUT_SCALE)
        || (flow && binding.has(Binding.SETPOINT))) {
      throw binding
          .node()
          .refuse(
              flow
                  ? "has a flow, which goes without variable, setpoint and scale. Remove those."
                  : "has a setpoint, which goes without variable and scale. Remove those.");
    }
    Port port = target(binding.get(flow ? Binding.FLOW : Binding.SETPOINT));
    Wire wire = sending(binding, inUnit(binding, port, Measure.TEMPERATURE));
    if (flow) {
      if (input.datasheet().emitter() == null) {
        throw binding
            .get(Binding.FLOW)
            .refuse(
                "needs the flow temperature of "
                    + input.name()
                    + ", which follows from its emitter in kW/K. Give the input one in the building's model file.");
      }
      return new Drive(input, wire, new Drive.FlowTemperature(), measured, null);
    }
    List<String> served =
        model.zones().stream()
            .filter(zone -> model.serves(index, model.zones().indexOf(zone)))
            .toList();
    int zone = model.zones().indexOf(binding.zone(served));
    return new Drive(
        input, wire, new Drive.SetPoint(zone, model.steadyGain()[zone][index] > 0), measured, null);
  }

  private Wire value(Binding binding, Input input) {
    Port port = target(binding.get(Binding.VARIABLE));
    DocumentNode scale = binding.get(Binding.INPUT_SCALE);
    PortUnit unit = unit(binding, port);
    if (unit.measure() == Measure.TEMPERATURE && !scale.isPresent()) {
      throw binding
          .node()
          .refuse(
              "would send heat to "
                  + port.name()
                  + ", which is a temperature. If that is a set point, write {setpoint: "
                  + port.name()
                  + "}, or for a flow temperature {flow: "
                  + port.name()
                  + "}.");
    }
    Wire wire = new Wire(port, 1, 0);
    if (scale.isPresent()) {
      wire = wire.scaled(scale.text().equals(FRACTION) ? 1 / input.max() : scale(scale));
    } else if (unit.measure() == Measure.POWER) {
      wire = Wire.inUnit(port, unit).scaled(input.kwPerUnit());
    }
    wire = sending(binding, wire);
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
    for (String key : FEEDS.check(weather).keys()) {
      Binding binding = new Binding(weather.get(key)).allow(Binding.SCALED);
      Port port = target(binding.get(Binding.VARIABLE));
      Wire wire;
      if (binding.has(Binding.SCALE)) {
        wire = new Wire(port, scale(binding.get(Binding.SCALE)), 0);
      } else if (key.equals("gains") && unit(binding, port).measure() == Measure.POWER) {
        wire = inUnit(binding, port, Measure.POWER).scaled(model.floorArea() / 1000);
      } else {
        boolean temperature = key.matches("outdoor|ground");
        wire = inUnit(binding, port, temperature ? Measure.TEMPERATURE : Measure.POWER_PER_AREA);
      }
      feeds.add(new Wiring.Feed(sending(binding, wire), Objects.requireNonNull(FED.get(key))));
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
    return binding
        .get(Binding.UNIT)
        .optional(unit -> PortUnit.named(unit.text()))
        .orElse(port.unit());
  }

  private static Wire inUnit(Binding binding, Port port, Measure measure) {
    PortUnit unit = unit(binding, port);
    if (unit.measure() == measure) {
      return Wire.inUnit(port, unit);
    }
    String spellings = Objects.requireNonNull(SPELLINGS.get(measure));
    if (binding.has(Binding.UNIT)) {
      throw binding.get(Binding.UNIT).expected(spellings);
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
