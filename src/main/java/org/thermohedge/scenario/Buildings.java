package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.file;
import static org.thermohedge.document.ValueType.flag;
import static org.thermohedge.document.ValueType.listOf;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.section;
import static org.thermohedge.document.ValueType.whole;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.FitRecord.Doubt;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.control.ControllerType;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.input.Spelling;
import org.thermohedge.plant.Plant;
import org.thermohedge.scenario.forecast.WeatherKeys;
import org.thermohedge.scenario.model.ModelFile;
import org.thermohedge.scenario.plant.OutsidePlant;
import org.thermohedge.scenario.plant.PlantSeries;
import org.thermohedge.simulation.Sensing;
import org.thermohedge.simulation.Surroundings;
import org.thermohedge.time.TimeGrid;

/**
 * The scenario's {@code building} and {@code plant}, with their initial state and estimator.
 *
 * @param outside a plant that is not one of our models, in whose place {@code plant} is the model
 * @hidden
 */
public record Buildings(ThermalModel model, ThermalModel plant, @Nullable OutsidePlant outside) {

  private static final ValueType<String> ESTIMATORS = choice("kalman", "full-state");
  private static final Section FILTER = new Section(SeedKeys.KEYS);
  private static final Key<String> TYPE =
      FILTER.add("type", ESTIMATORS, "a filter on the measured zones, or the plant's true state");
  private static final Key<Double> NOISE =
      FILTER.add("noise", number(0, 10), "the sensors' standard deviation").unit("K").orElse(0.0);
  private static final Key<Boolean> OFFSET =
      FILTER
          .add("offset", flag(), "whether to estimate a lasting error for each zone")
          .orElse(true);

  static final Section TOP = new Section();
  static final Key<DocumentNode> BUILDING =
      TOP.add(
          "building",
          file()
              .as("a model file, or one of " + String.join(", ", ModelFile.BUILT_IN), name -> name),
          "the model that controllers plan with");
  static final Key<DocumentNode> PLANT =
      TOP.add(
          "plant",
          anyOf(file(), OutsidePlant.type()),
          "what is simulated in place of the building: another model, an FMU, or a BOPTEST test case");
  private static final Key<Integer> STEP =
      TOP.add("step_minutes", whole(1, 1440), "the step at which an RC network runs");
  static final Key<DocumentNode> INITIAL_STATE =
      TOP.add("initial_state", listOf(number()).unread(), "each of the plant's states at the start")
          .unit("°C");
  static final Key<DocumentNode> ESTIMATOR =
      TOP.add("estimator", anyOf(ESTIMATORS, section(FILTER)), "what controllers see of the state");

  static Buildings read(DocumentNode root, DataFiles files, Consumer<String> notices) {
    OptionalInt asked = STEP.ifIn(root).map(OptionalInt::of).orElse(OptionalInt.empty());
    DocumentNode other = PLANT.at(root);
    if (other.isMapping()) {
      OutsidePlant outside =
          OutsidePlant.read(root, new PlantReading(files, ScenarioKeys.TIMEZONE.in(root), notices));
      ThermalModel model =
          BUILDING.isIn(root)
              ? model(BUILDING.in(root), asked, files, notices)
              : standIn(root, outside, asked, notices);
      return new Buildings(model, model, outside);
    }
    ThermalModel model = model(BUILDING.in(root), asked, files, notices);
    if (!other.isPresent()) {
      return new Buildings(model, model, null);
    }
    ThermalModel plant = model(other, OptionalInt.of(model.stepMinutes()), files, notices);
    if (!plant.zones().equals(model.zones()) || !inputNames(plant).equals(inputNames(model))) {
      throw other.refuse(
          "has the zones "
              + plant.zones()
              + " and the inputs "
              + inputNames(plant)
              + ", but the building has "
              + model.zones()
              + " and "
              + inputNames(model)
              + ". Give both the same names, in the same order.");
    }
    return new Buildings(model, plant, null);
  }

  private static ThermalModel model(
      DocumentNode name, OptionalInt stepMinutes, DataFiles files, Consumer<String> notices) {

    ThermalModel model = ModelFile.builtIn(name.text()).orElse(null);
    if (model == null) {
      if (name.text().matches("[\\w-]*") && !name.namesFile()) {
        throw name.refuse(
            "is neither a file nor a built-in model: \""
                + name.text()
                + "\". "
                + Spelling.hint(name.text(), ModelFile.BUILT_IN));
      }
      model = files.model(name, stepMinutes);
    } else if (stepMinutes.orElse(model.stepMinutes()) != model.stepMinutes()) {
      throw name.refuse(
          "is given as matrices for steps of "
              + model.stepMinutes()
              + " minutes, and cannot run at "
              + stepMinutes.getAsInt()
              + ". Set step_minutes to "
              + model.stepMinutes()
              + ", or use an RC network.");
    }
    model.fit().ifPresent(fit -> notices.accept(name.text() + " " + fit.summary()));
    Stream.of(
            model.fit().stream().flatMap(fit -> fit.doubts().stream()).map(Doubt::sentence),
            model.warnings().stream(),
            model.unitWarning().stream())
        .flatMap(warnings -> warnings)
        .forEach(warning -> notices.accept("warning: " + name.text() + ": " + warning));
    return model;
  }

  private static ThermalModel standIn(
      DocumentNode root, OutsidePlant outside, OptionalInt stepMinutes, Consumer<String> notices) {
    for (DocumentNode item : ControllerKeys.items(ScenarioKeys.CONTROLLERS.at(root))) {
      if (ControllerKeys.type(item).predicts()) {
        throw BUILDING
            .at(root)
            .refuse(
                "is missing, and the controller "
                    + ControllerKeys.name(item)
                    + " plans with it. Run a controller of the type excite alone, and give the"
                    + " model that \"thermohedge identify\" makes of its CSV.");
      }
    }
    notices.accept(
        "building is not given, so a stand-in with invented dynamics takes its place. The values of"
            + " stored heat, and so the totals, mean little.");
    return ModelFile.read(outside.standIn(), stepMinutes);
  }

  private static List<String> inputNames(ThermalModel model) {
    return model.inputs().stream().map(Input::name).toList();
  }

  /** Starts a plant that is not one of our models; null for one that is. */
  @Nullable Supplier<Plant> outsidePlant(
      DocumentNode root, ScenarioScope scope, Surroundings surroundings) {
    Optional<DocumentNode> ownControl =
        ControllerKeys.items(ScenarioKeys.CONTROLLERS.at(root)).stream()
            .filter(item -> ControllerKeys.type(item) == ControllerType.PLANT)
            .findFirst();
    if (outside == null) {
      if (ownControl.isPresent()) {
        throw ownControl
            .get()
            .refuse(
                "is of the type plant, which leaves an FMU or a BOPTEST case to its own control. A model has none: use thermostat as the rival.");
      }
      return null;
    }
    if (INITIAL_STATE.isIn(root)) {
      throw INITIAL_STATE
          .at(root)
          .refuse(
              "cannot be given to this plant, which starts from a state of its own. Remove it.");
    }
    return outside.starter(
        model,
        scope.period(),
        surroundings,
        ownControl.isPresent(),
        new PlantSeries() {
          @Override
          public List<Conditions> weatherOver(TimeGrid grid) {
            return WeatherKeys.actual(root, Buildings.this, scope, grid);
          }

          @Override
          public List<List<Band>> limitsOver(TimeGrid grid) {
            return bands(root, grid, scope.timezone());
          }
        });
  }

  /** The scenario with what the plant supplies filled in. */
  DocumentNode completed(DocumentNode root) {
    return outside == null ? root : outside.completed(model);
  }

  /** Each room's limits at the end of each step. */
  List<List<Band>> bands(DocumentNode root, TimeGrid grid, ZoneId timezone) {
    List<String> rooms = model.rooms();
    return Optional.ofNullable(outside)
        .flatMap(source -> source.bands(model, rooms, grid))
        .orElseGet(() -> ComfortKeys.bands(ScenarioKeys.COMFORT.in(root), rooms, grid, timezone));
  }

  public boolean use(Disturbance disturbance) {
    return model.uses(disturbance)
        || plant.uses(disturbance)
        || (outside != null && outside.uses(disturbance));
  }

  /** By default, the steady state that holds the first lower comfort limits. */
  double[] initialState(DocumentNode given, List<Band> firstLimits, Conditions firstWeather) {
    if (given.isPresent()) {
      return given.vector(plant.states().size(), "one for each of the states " + plant.states());
    }
    double[] targets =
        firstLimits.stream()
            .mapToDouble(band -> Double.isFinite(band.min()) ? band.min() : Double.NaN)
            .toArray();
    return plant.steadyState(targets, firstWeather);
  }

  /** Null for full state feedback. */
  @Nullable Sensing sensing(DocumentNode estimator, Consumer<String> notices) {
    DocumentNode keys =
        estimator.isMapping()
            ? FILTER.check(estimator)
            : DocumentNode.scalar(estimator.origin(), null);
    DocumentNode type = estimator.isMapping() ? TYPE.at(estimator) : estimator;
    boolean sameStates = outside == null && model.states().equals(plant.states());
    boolean filtered =
        type.optional(ESTIMATORS::read)
            .map("kalman"::equals)
            .orElse(estimator.isMapping() || !sameStates);
    if (!filtered && !sameStates) {
      throw type.refuse(
          "cannot be full-state, since the plant and the building have different states. Use kalman.");
    }
    if (filtered && !estimator.isPresent()) {
      notices.accept(
          outside == null
              ? "The plant has other states than the building, so a Kalman filter estimates them from the zones."
              : "The plant shows only its zones, so a Kalman filter estimates the building's states from them.");
    }
    return filtered ? new Sensing(NOISE.in(keys), SeedKeys.SEED.in(keys), OFFSET.in(keys)) : null;
  }
}
