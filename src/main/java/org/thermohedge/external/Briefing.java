package org.thermohedge.external;

import static org.apiguardian.api.API.Status.STABLE;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.Input;
import org.thermohedge.building.Matrices;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Adaptive;
import org.thermohedge.control.Band;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.Stretch;
import org.thermohedge.control.Terms;
import org.thermohedge.control.equipment.Circumstances;
import org.thermohedge.control.equipment.Equipment;
import org.thermohedge.control.equipment.InputRange;
import org.thermohedge.control.equipment.Installation;
import org.thermohedge.control.program.Tail;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.input.Spelling;
import org.thermohedge.memory.Memory;
import org.thermohedge.tariff.PeakShare;
import org.thermohedge.tariff.Rates;
import org.thermohedge.uncertainty.Samples;

/**
 * All that a built-in controller knows, by name: the events that an external controller reads, for
 * one in Java. Values are maps, lists, numbers, flags, text or null. Like a controller, one
 * instance serves one thread.
 */
@API(status = STABLE)
public final class Briefing {
  static final int PROTOCOL = 1;
  private static final String INPUT_SLOT = "input.";

  private final ThermalModel model;
  private final ZoneId timezone;
  private final List<String> inputs;

  /** What is known of a step ahead of its weather, with its text. */
  private record Worded(Rates rates, List<Band> comfort, JsonLines.Spliced text) {}

  private final JsonLines json = new JsonLines();

  /** Each step is in many outlooks, and wording it anew for each would be half of the work. */
  private final TreeMap<Instant, Worded> worded = new TreeMap<>();

  /** For a controller of this model, with times on this clock. */
  public Briefing(ThermalModel model, ZoneId timezone) {
    this.model = model;
    this.timezone = timezone;
    inputs = model.inputs().stream().map(Input::name).toList();
  }

  /** What holds for the whole run, given its first outlook. */
  public Map<String, @Nullable Object> start(Outlook outlook) {
    return json.asRead(startEvent(outlook));
  }

  Map<String, @Nullable Object> startEvent(Outlook outlook) {
    Map<String, @Nullable Object> start = event("start");
    start.put("protocol", PROTOCOL);
    start.put("step_minutes", model.stepMinutes());
    start.put("horizon", outlook.horizon());
    start.put("timezone", timezone.getId());
    start.put("floor_area", model.floorArea());
    start.put("states", model.states());
    start.put("zones", model.zones());
    start.put("tanks", model.tanks());
    start.put("inputs", IntStream.range(0, inputs.size()).mapToObj(this::input).toList());
    start.put("controls", controls(outlook));
    start.put("equipment", Fields.tree(outlook.terms().equipmentOf(model).figures()));
    start.putAll(Fields.of(Matrices.of(model)));
    return start;
  }

  private Map<String, @Nullable Object> input(int index) {
    Input input = model.inputs().get(index);
    Map<String, @Nullable Object> fields = Fields.of(input);
    fields.remove("datasheet");
    fields.putAll(Fields.of(input.datasheet()));
    fields.put(
        "serves",
        model.zones().stream()
            .filter(zone -> model.serves(index, model.zones().indexOf(zone)))
            .toList());
    return fields;
  }

  /** All that a move may set, with its least and its largest value. */
  private Map<String, double[]> controls(Outlook outlook) {
    Map<String, double[]> ranges = new LinkedHashMap<>();
    model
        .inputs()
        .forEach(input -> ranges.put(input.name(), new double[] {input.min(), input.max()}));
    ranges.putAll(outlook.terms().equipmentOf(model).setPointRanges());
    return ranges;
  }

  /** What is known at one step. */
  public Map<String, @Nullable Object> step(Estimate estimate, Outlook outlook) {
    return json.asRead(stepEvent(estimate, outlook));
  }

  Map<String, @Nullable Object> stepEvent(Estimate estimate, Outlook outlook) {
    worded.headMap(outlook.now()).clear();
    Installation equipment = outlook.terms().equipmentOf(model);
    double[] zones = model.zoneTemperatures(estimate.state());
    Map<String, @Nullable Object> step = event("step");
    step.put("time", time(outlook.now()));
    step.put(
        "zones", Fields.byName(model.zones(), zone -> zones[zone] + estimate.zoneOffsets()[zone]));
    step.put("state", Fields.byName(model.states(), i -> estimate.state()[i]));
    step.put("offsets", Fields.byName(model.zones(), zone -> estimate.zoneOffsets()[zone]));
    step.put("equipment", stateOf(equipment));
    step.put("month_peak_kw", outlook.terms().monthPeakKw());
    step.put("peaks", peaks(outlook.terms()));

    step.put("penalty", outlook.penaltyPerKelvinHour());
    List<Object> steps = new ArrayList<>();
    for (int ahead = 0; ahead < outlook.horizon(); ahead++) {
      Circumstances expected =
          new Circumstances(
              outlook.forecast().get(ahead),
              outlook.terms().rates().get(ahead),
              outlook.comfort().get(ahead),
              estimate.state());
      steps.add(ahead(startOf(ahead, outlook), expected, equipment.ranges(expected, ahead)));
    }
    step.put("steps", steps);
    step.putAll(belief(outlook.uncertainty()));
    if (outlook.uncertainty().joint() != null) {
      Map<String, Object> sources = new LinkedHashMap<>();
      outlook
          .uncertainty()
          .parts()
          .forEach((channel, part) -> sources.put(channel.label(model.zones()), belief(part)));
      step.put("sources", sources);
    }
    Terms.Beyond beyond = outlook.terms().beyond();
    if (beyond != null) {
      step.put("tail", tail(beyond, estimate, outlook));
    }
    return step;
  }

  private Map<String, @Nullable Object> ahead(
      Instant time, Circumstances expected, InputRange[] ranges) {
    Map<String, @Nullable Object> step = weather(expected.weather());
    step.put("tariff and limits", tariffAndLimits(time, expected));
    step.put(
        "forcing",
        model.advance(
            new double[model.states().size()], new double[inputs.size()], expected.weather()));

    Map<String, Object> offers = new LinkedHashMap<>();
    for (int i = 0; i < ranges.length; i++) {
      Map<String, @Nullable Object> offer = Fields.of(ranges[i]);
      offer.put("bought_kw", model.inputs().get(i).boughtKwPerUnit(expected.weather().outdoor()));
      offers.put(inputs.get(i), offer);
    }
    step.put("inputs", offers);
    return step;
  }

  private JsonLines.Spliced tariffAndLimits(Instant time, Circumstances expected) {
    Worded known = worded.get(time);
    if (known == null
        || !known.rates().equals(expected.rates())
        || !known.comfort().equals(expected.comfort())) {
      Map<String, @Nullable Object> fields = Fields.of(expected.rates());
      fields.put("time", time(time));
      fields.put("min", Fields.byName(model.zones(), zone -> expected.comfort().get(zone).min()));
      fields.put("max", Fields.byName(model.zones(), zone -> expected.comfort().get(zone).max()));
      known = new Worded(expected.rates(), expected.comfort(), json.spliced(fields));
      worded.put(time, known);
    }
    return known.text();
  }

  /** The blocks on which a built-in controller values the heat that it leaves behind. */
  private List<Object> tail(Terms.Beyond beyond, Estimate estimate, Outlook outlook) {
    List<Object> parts = new ArrayList<>();
    int from = outlook.horizon();
    for (int length : Tail.lengths(model)) {
      for (Stretch part : beyond.over(from, from + length)) {
        Circumstances expected =
            new Circumstances(part.weather(), part.rates(), part.comfort(), estimate.state());
        Map<String, @Nullable Object> fields =
            ahead(
                startOf(from, outlook),
                expected,
                outlook.terms().equipmentOf(model).ranges(expected, Equipment.FAR_AHEAD));
        fields.put("count", part.steps());
        parts.add(fields);
      }
      from += length;
    }
    return parts;
  }

  /** What the peak charge has counted so far this month; null if there is none. */
  private static @Nullable Map<String, @Nullable Object> peaks(Terms terms) {
    List<PeakShare> shares = terms.rates().get(0).peakShares();
    if (shares.isEmpty()) {
      return null;
    }
    Map<String, @Nullable Object> fields = Fields.of(terms.peaks().before(shares.get(0)));
    fields.put("count", terms.peakDays().applyAsInt(shares.get(0).month()));
    return fields;
  }

  /** The step that has just ended. */
  Map<String, @Nullable Object> last(Adaptive.Feedback step) {
    Map<String, @Nullable Object> last = weather(step.observed());
    last.put("move", Fields.byName(inputs, i -> step.move()[i]));
    last.put("zones", Fields.byName(model.zones(), zone -> step.zones()[zone]));
    return last;
  }

  private Map<String, @Nullable Object> weather(Conditions weather) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("outdoor", Fields.tree(weather.outdoor()));
    fields.put("ground", Fields.tree(weather.ground()));
    fields.put("solar", Fields.tree(weather.solar()));
    fields.put("gains", Fields.tree(weather.gains()));
    List<Double> draws = weather.drawsKw();
    fields.put(
        "draws_kw", Fields.byName(model.tanks(), tank -> draws.isEmpty() ? 0 : draws.get(tank)));
    return fields;
  }

  private static Map<String, @Nullable Object> belief(Uncertainty belief) {
    Samples samples = belief.samples();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("subsets", Fields.tree(belief.subsets()));
    fields.put("samples", samples == null ? new double[0][] : samples.points());
    fields.put("weights", samples == null ? new double[0] : samples.weights());
    return fields;
  }

  /** What the equipment would keep in a memory file, with each input's part under its name. */
  private Map<String, Object> stateOf(Installation equipment) {
    Memory memory = Memory.empty();
    equipment.save(memory);
    Map<String, Object> state = new LinkedHashMap<>();
    memory
        .tree()
        .forEach(
            (slot, part) -> {
              Map<Object, Object> fields = new LinkedHashMap<>((Map<?, ?>) part);
              fields.remove("lasts");
              state.put(
                  slot.startsWith(INPUT_SLOT)
                      ? inputs.get(Integer.parseInt(slot.substring(INPUT_SLOT.length())))
                      : slot,
                  fields);
            });
    return state;
  }

  private Instant startOf(int ahead, Outlook outlook) {
    return outlook.now().plusSeconds(60L * model.stepMinutes() * ahead);
  }

  String time(Instant time) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(timezone));
  }

  static Map<String, @Nullable Object> event(String name) {
    Map<String, @Nullable Object> event = new LinkedHashMap<>();
    event.put("event", name);
    return event;
  }

  /**
   * The plan of one move, by the names of the start's {@code controls}. It needs each input. Other
   * equipment that it leaves out follows its own rule.
   *
   * @throws IllegalArgumentException if a name is unknown or missing, or a value is not finite
   */
  public Plan plan(Map<String, Double> move, Outlook outlook) {
    Set<String> known = controls(outlook).keySet();
    move.forEach(
        (name, value) -> {
          if (!known.contains(name)) {
            throw new IllegalArgumentException(
                "The move sets \"" + name + "\", which is no input. " + Spelling.hint(name, known));
          }
          if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("The move's " + name + " is not a finite number.");
          }
        });
    Map<String, Double> setPoints = new HashMap<>(move);
    double[] values = new double[inputs.size()];
    for (int i = 0; i < values.length; i++) {
      Double value = setPoints.remove(inputs.get(i));
      if (value == null) {
        throw new IllegalArgumentException(
            "The move lacks " + inputs.get(i) + ". Give each input a value, 0 for off.");
      }
      values[i] = value;
    }
    return new Plan(List.of(values), Plan.Source.CONTROLLER, null, List.of(setPoints));
  }
}
