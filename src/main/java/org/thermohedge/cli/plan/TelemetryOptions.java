package org.thermohedge.cli.plan;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.input.Spelling;
import org.thermohedge.scenario.UnitSlips;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.live.Telemetry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that tell how the building is. */
final class TelemetryOptions {
  private static final double LARGEST_CELSIUS = 1000;
  private static final double WILDEST_OUTDOOR_CELSIUS = 60;

  /** A flow temperature, as in flow:heating=38 or heating=38C. */
  private static final Pattern FLOW = Pattern.compile("flow:(.*?)(?:°?C)?|(.*[\\d.]) ?°?C");

  /** An idle meter may read this share of the inputs' power below 0. */
  private static final double METER_NOISE = 0.02;

  /** What scripts and home servers give for a sensor that is out. */
  private static final Set<String> MISSING =
      Set.of("", "nan", "null", "none", "undef", "unknown", "unavailable");

  @Option(
      names = "--measured",
      paramLabel = "ZONE=C",
      description = "A zone's temperature now, in degrees Celsius. May be repeated.")
  private List<String> measured = new ArrayList<>();

  @Option(
      names = "--applied",
      paramLabel = "INPUT=VALUE",
      description =
          "What an input really did since the last call, or its flow temperature as in heating=38C. Default: as planned. May be repeated.")
  private List<String> applied = new ArrayList<>();

  @Option(
      names = "--outdoor",
      paramLabel = "C",
      description =
          "The outdoor temperature since the last call. Default: the weather file's, else the forecast.")
  private String outdoor = "";

  @Option(
      names = "--power",
      paramLabel = "KW",
      description =
          "The inputs' electric power since the last call, for the month's peak. Default: the model's.")
  private String power = "";

  @Option(
      names = "--state",
      paramLabel = "S1,S2,...",
      description =
          "Each of the building's states, in degrees Celsius. Beside --measured, only a first call uses it.")
  private @Nullable String state;

  @Option(
      names = "--offsets",
      paramLabel = "K1,K2,...",
      description = "With --state: kelvin to add to each zone's prediction. Default: 0.")
  private @Nullable String offsets;

  @Mixin private SiteOptions site;

  boolean measures() {
    return !measured.isEmpty();
  }

  boolean tellsAnything() {
    return measures()
        || site.tellsAnything()
        || state != null
        || !applied.isEmpty()
        || !(outdoor + power).isEmpty();
  }

  Telemetry read(Setup setup, Instant time, Consumer<String> notices) {
    ThermalModel model = setup.model();
    double outdoorCelsius = reading("--outdoor", outdoor);
    if (Math.abs(outdoorCelsius) > WILDEST_OUTDOOR_CELSIUS) {
      notices.accept(
          "warning: --outdoor " + outdoor + " is not a temperature in °C, so it is not used.");
      outdoorCelsius = Double.NaN;
    }
    List<String> names = model.inputs().stream().map(Input::name).toList();
    List<String> values = new ArrayList<>();
    List<String> flows = new ArrayList<>();
    for (String pair : applied.stream().flatMap(word -> pairs(word, names).stream()).toList()) {
      Matcher flow = FLOW.matcher(pair.strip());
      if (flow.matches()) {
        flows.add(Objects.requireNonNullElse(flow.group(1), flow.group(2)));
      } else {
        values.add(pair);
      }
    }
    return new Telemetry(
        time,
        measures() ? named("--measured", measured, model.zones()) : null,
        estimate(model, notices),
        applied(values, model.inputs()),
        flows(flows, model.inputs()),
        outdoorCelsius,
        power(model.inputs()),
        site.batteryKwh(setup),
        site.peaks(setup, notices));
  }

  private static double[] flows(List<String> pairs, List<Input> inputs) {
    double[] celsius = named("--applied", pairs, inputs.stream().map(Input::name).toList());
    for (int i = 0; i < celsius.length; i++) {
      if (!Double.isNaN(celsius[i]) && inputs.get(i).datasheet().emitter() == null) {
        throw new BadInputException(
            "--applied has a flow for %s, and its heat does not follow from that. Give that input an emitter in the model, in kW/K."
                .formatted(inputs.get(i).name()));
      }
    }
    return celsius;
  }

  private static double[] applied(List<String> pairs, List<Input> inputs) {
    double[] values = named("--applied", pairs, inputs.stream().map(Input::name).toList());
    for (int i = 0; i < values.length; i++) {
      Input input = inputs.get(i);
      // A heat meter counts backwards while a heat pump defrosts.
      if (Math.abs(values[i]) > Telemetry.LARGEST_OVERLOAD * input.max()) {
        throw new BadInputException(
            "--applied has "
                + input.name()
                + " at "
                + Digits.significant(values[i], 6)
                + ", but it runs from 0 to "
                + Digits.significant(input.max(), 6)
                + ". Give it in the unit of the model, as first_move has it.");
      }
    }
    return values;
  }

  /** One wrong figure would stand as the peak for the rest of the month. */
  private double power(List<Input> inputs) {
    double kw = reading("--power", power);
    double mostKw = inputs.stream().mapToDouble(input -> input.max() * input.kwPerUnit()).sum();
    if (kw < -METER_NOISE * mostKw || kw > Telemetry.LARGEST_OVERLOAD * mostKw) {
      throw new BadInputException(
          "--power "
              + power
              + " is not what inputs of "
              + Digits.significant(mostKw, 3)
              + " kW can draw. Give it in kW.");
    }
    return Math.max(0, kw);
  }

  /** A value for each name, and NaN for one that is not given. A lone name may be left out. */
  private static double[] named(String option, List<String> words, List<String> names) {
    double[] values = new double[names.size()];
    Arrays.fill(values, Double.NaN);
    Set<String> given = new HashSet<>();
    for (String pair : words.stream().flatMap(word -> pairs(word, names).stream()).toList()) {
      int equals = pair.lastIndexOf('=');
      if (equals < 0 && names.size() > 1) {
        throw new BadInputException(
            option
                + " "
                + pair
                + " needs a name, as in "
                + names.get(0)
                + "=20.5. There are "
                + String.join(", ", names)
                + ".");
      }
      String name = equals < 0 ? names.get(0) : pair.substring(0, equals).strip();
      if (!names.contains(name)) {
        throw new BadInputException(
            option + ": the building has no \"" + name + "\". " + Spelling.hint(name, names));
      }
      if (!given.add(name)) {
        throw new BadInputException(option + " has " + name + " twice. Give it once.");
      }
      values[names.indexOf(name)] = reading(option + " " + name, pair.substring(equals + 1));
    }
    return values;
  }

  /** Commas part one word's pairs, unless they are in a name, or a decimal comma to be refused. */
  private static List<String> pairs(String word, List<String> names) {
    return names.stream().anyMatch(name -> name.contains(","))
        ? List.of(word)
        : List.of(word.split(",(?=[^,]*=)", -1));
  }

  static double reading(String what, String text) {
    if (MISSING.contains(text.strip().toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    if (!Digits.isNumber(text.strip()) || !Double.isFinite(Double.parseDouble(text))) {
      throw new BadInputException(
          what
              + ": \""
              + text
              + "\" is not a number. Write it as in 20.5, or as unavailable if there is none.");
    }
    return Double.parseDouble(text);
  }

  private @Nullable Estimate estimate(ThermalModel model, Consumer<String> notices) {
    if (state == null) {
      if (offsets != null) {
        throw new BadInputException(
            "--offsets belongs to --state. With --measured and --memory, the filter finds the offsets itself.");
      }
      return null;
    }
    double[] states = numbers("--state", state, model.states());
    UnitSlips.checkState(model, states, "--state", notices);
    return new Estimate(
        states,
        offsets == null
            ? new double[model.zones().size()]
            : numbers("--offsets", offsets, model.zones()));
  }

  private static double[] numbers(String option, String text, List<String> names) {
    String[] words = text.split(",", -1);
    String fix =
        " Give one for each of "
            + String.join(", ", names)
            + ", with commas between, as in 20.5,18.";
    if (words.length != names.size()) {
      throw new BadInputException(
          option + " has " + words.length + " values but needs " + names.size() + "." + fix);
    }
    double[] numbers = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      numbers[i] = Digits.isNumber(words[i]) ? Double.parseDouble(words[i]) : Double.NaN;
      if (!(Math.abs(numbers[i]) <= LARGEST_CELSIUS)) {
        throw new BadInputException(option + ": \"" + words[i] + "\" is not a temperature." + fix);
      }
    }
    return numbers;
  }
}
