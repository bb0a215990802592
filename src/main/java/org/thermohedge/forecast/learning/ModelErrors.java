package org.thermohedge.forecast.learning;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.ErrorVector;
import org.thermohedge.forecast.Past;
import org.thermohedge.lp.Vectors;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/**
 * One controller's own errors: what the zones were measured to be, less what its model predicts
 * from an earlier estimate and the moves and weather since. It starts empty.
 */
final class ModelErrors implements Remembering {
  /** Steps go by their time, since each live plan has a first step of its own. */
  private record LivedAt(Instant start, Lived step) {}

  private record History(List<LivedAt> steps) {}

  private static final Slot<History> HISTORY =
      new Slot<>("model_errors", History.class, Lifetime.MODEL);

  /**
   * A finished step.
   *
   * @param seen the outdoor temperature, the irradiance and the scheduled gains
   * @param forcing what the move and the conditions added to the state
   */
  private record Lived(
      double[] seen, double[] state, double[] offsets, double[] forcing, double[] measured) {}

  private final ThermalModel model;
  private final Past calendar;
  private final int horizon;
  private final double[] off;
  private final double[][] bearings;
  private final double[] bearing;
  private final NavigableMap<Integer, Lived> lived = new TreeMap<>();
  private final NavigableMap<Integer, Precedent> precedents = new TreeMap<>();

  ModelErrors(ThermalModel model, Past calendar, int horizon) {
    this.model = model;
    this.calendar = calendar;
    this.horizon = horizon;
    off = new double[model.inputs().size()];
    ErrorVector vector = new ErrorVector(model, horizon, channels());
    bearings =
        IntStream.range(0, model.zones().size()).mapToObj(vector::bearing).toArray(double[][]::new);
    bearing = new double[horizon];
    Arrays.setAll(bearing, lead -> Arrays.stream(bearings).mapToDouble(zone -> zone[lead]).sum());
  }

  List<ErrorChannel> channels() {
    return IntStream.range(0, model.zones().size())
        .mapToObj(zone -> new ErrorChannel(ErrorSource.MODEL, zone))
        .toList();
  }

  void observe(int step, Estimate before, double[] move, Conditions seen, double[] measured) {
    add(
        step,
        new Lived(
            new double[] {seen.outdoor(), seen.solar(), seen.gains()},
            before.state().clone(),
            before.zoneOffsets().clone(),
            model.advance(new double[model.states().size()], move, seen),
            measured.clone()));
  }

  private void add(int step, Lived finished) {
    lived.put(step, finished);
    int start = step - horizon + 1;
    if (lived.subMap(start, true, step, true).size() == horizon) {
      List<Lived> steps = List.copyOf(lived.subMap(start, true, step, true).values());
      Precedent precedent =
          Precedent.of(
              start, traits(start, lead -> steps.get(lead).seen()), errors(steps), bearings);
      if (precedent.isWhole()) {
        precedents.put(start, precedent);
      }
    }
    // What is learned at midnight looks a window back from there, and a trait one step more.
    int oldest = step - calendar.windowSteps() - 2 * calendar.stepsPerDay();
    lived.headMap(oldest).clear();
    precedents.headMap(oldest).clear();
  }

  /** For each zone, its error at the end of each of these steps, predicted from the first. */
  private double[][] errors(List<Lived> steps) {
    double[][] paths = new double[model.zones().size()][steps.size()];
    double[] state = steps.get(0).state();
    for (int lead = 0; lead < steps.size(); lead++) {
      state = model.respond(state, off);
      for (int i = 0; i < state.length; i++) {
        state[i] += steps.get(lead).forcing()[i];
      }
      double[] predicted = model.zoneTemperatures(state);
      for (int zone = 0; zone < paths.length; zone++) {
        paths[zone][lead] =
            steps.get(lead).measured()[zone] - predicted[zone] - steps.get(0).offsets()[zone];
      }
    }
    return paths;
  }

  /** The time of day, the weather and the gains ahead, and the last step's error. */
  private Traits traits(int step, IntFunction<double[]> ahead) {
    double[] outdoor = new double[horizon];
    double[] gains = new double[horizon];
    for (int lead = 0; lead < horizon; lead++) {
      outdoor[lead] = bearing[lead] * ahead.apply(lead)[0];
      gains[lead] = bearing[lead] * ahead.apply(lead)[2];
    }
    Lived last = lived.get(step - 1);
    return Traits.of(
        Similarity.clock(calendar.grid().at(step), calendar.zone()),
        outdoor,
        Similarity.sunshine(lead -> ahead.apply(lead)[1], bearing),
        gains,
        last == null
            ? Vectors.filled(bearings.length, Double.NaN)
            : Arrays.stream(errors(List.of(last))).mapToDouble(path -> path[0]).toArray());
  }

  /** A step's errors, from when they are all in until they leave the window. */
  Optional<Precedent> at(int step) {
    return Optional.ofNullable(precedents.get(step));
  }

  /** The steps of the window before a step whose errors were all in by then. */
  List<Precedent> knownAt(int step) {
    int first = Math.min(step - calendar.windowSteps(), step - horizon);
    // A copy would first walk the whole range to count it.
    List<Precedent> known = new ArrayList<>(precedents.size());
    precedents.subMap(first, true, step - horizon, true).values().forEach(known::add);
    return known;
  }

  /** The error paths of the past steps most like this one. */
  List<double[][]> like(int step, List<Conditions> forecast, int least) {
    Traits now =
        traits(
            step,
            lead -> {
              Conditions ahead = forecast.get(lead);
              return new double[] {ahead.outdoor(), ahead.solar(), ahead.gains()};
            });
    // Which traits matter depends on what the model lacks.
    List<Precedent> past = knownAt(step);
    double[] weights = Similarity.merits(past, now.count());
    return Similarity.nearest(past, now, weights, least).stream().map(Precedent::paths).toList();
  }

  @Override
  public void save(Memory memory) {
    memory.put(
        HISTORY,
        new History(
            lived.entrySet().stream()
                .map(step -> new LivedAt(calendar.grid().at(step.getKey()), step.getValue()))
                .toList()));
  }

  @Override
  public void restore(Memory memory) {
    memory
        .get(HISTORY)
        .ifPresent(
            saved ->
                saved
                    .steps()
                    .forEach(each -> add(calendar.grid().indexOf(each.start()), each.step())));
  }
}
