package org.thermohedge.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.Caveat;
import org.thermohedge.input.Sha256;
import org.thermohedge.input.Version;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Fallbacks;

/**
 * run.json: all that a report needs besides the steps. Its components are the stored format.
 *
 * @param seed empty where forecasts come from an archive
 * @param currency empty if it is not known
 * @param caveats those of the scenario
 */
public record RunRecord(
    int format,
    String version,
    String timezone,
    double floorArea,
    double penalty,
    List<Device> inputs,
    List<String> zones,
    List<Entrant> controllers,
    List<String> notices,
    String seed,
    List<InputFile> files,
    String scenario,
    String currency,
    List<Caveat> caveats) {
  public static final String NAME = "run.json";
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  /**
   * An input, with the indices of the zones that it heats and cools.
   *
   * @param kwPerUnit 0 if it is not known
   * @param fixedCop whether it is a heat pump that is billed at the same COP at any load
   * @param machine the name of one that it shares; empty if it has its own
   */
  public record Device(
      String name,
      double min,
      double max,
      List<Integer> heats,
      List<Integer> cools,
      double kwPerUnit,
      String machine,
      boolean fixedCop) {
    /** What {@link #inUnits} gives, for an axis. */
    public String quantity() {
      if (kwPerUnit <= 0) {
        return "Share of capacity (%)";
      }
      return heats.isEmpty() && !cools.isEmpty() ? "Cooling (kW)" : "Heat (kW)";
    }

    public double inUnits(double value) {
      return kwPerUnit > 0 ? value * kwPerUnit : 100 * value / max;
    }
  }

  /**
   * A controller, with the bounds after each iteration of its hardest step.
   *
   * @param margin in K; NaN if it is not known
   * @param discomfortTarget in K·h per week; NaN if it has none
   * @param failure why it or its plant stopped; empty if it did not
   */
  public record Entrant(
      String name,
      String type,
      String file,
      int hardestStep,
      double[] lower,
      double[] upper,
      double margin,
      double discomfortTarget,
      List<String> warnings,
      String failure,
      Map<String, Double> plantIndicators,
      Fallbacks fallbacks) {
    /** Whether it is of such a built-in type. */
    public boolean is(Predicate<ControllerType> kind) {
      for (ControllerType each : ControllerType.values()) {
        if (kind.test(each) && each.label().equals(type)) {
          return true;
        }
      }
      return false;
    }
  }

  /** A file that the run read. */
  public record InputFile(String path, String sha256) {}

  public static List<String> csvNames(List<Contender> contenders) {
    return FileNames.stems(
            contenders.stream().map(Contender::name).toList(),
            List.of("summary", "results", "seeds", "differences"))
        .stream()
        .map(stem -> stem + ".csv")
        .toList();
  }

  public static RunRecord of(
      Scenario scenario, List<InputFile> files, List<ControllerRun> runs, List<String> notices) {
    ThermalModel plant = scenario.setup().plant();
    List<String> csvNames = csvNames(runs.stream().map(ControllerRun::contender).toList());
    List<Entrant> entrants = new ArrayList<>();
    for (ControllerRun run : runs) {
      ControllerSettings settings = run.contender().settings();
      entrants.add(
          new Entrant(
              run.name(),
              run.contender().type(),
              csvNames.get(entrants.size()),
              run.hardestStep(),
              run.hardestHistory().stream().mapToDouble(bounds -> bounds.lower()).toArray(),
              run.hardestHistory().stream().mapToDouble(bounds -> bounds.upper()).toArray(),
              settings == null ? Double.NaN : settings.margins().kelvin(),
              settings == null
                  ? Double.NaN
                  : settings.margins().targetKhPerWeek().orElse(Double.NaN),
              run.warnings(),
              Objects.requireNonNullElse(run.failure(), ""),
              run.plantIndicators(),
              run.fallbacks()));
    }
    Optional<UseAgainstLog> use = UseAgainstLog.of(scenario.setup(), runs);
    return new RunRecord(
        Manifest.FORMAT,
        Version.number(),
        scenario.setup().timezone().getId(),
        plant.floorArea(),
        scenario.setup().surroundings().penaltyPerKelvinHour(),
        actuators(plant, scenario.setup().outsidePlant() == null),
        plant.zones(),
        entrants,
        Stream.concat(notices.stream(), use.map(UseAgainstLog::notice).stream()).toList(),
        scenario.seed().isPresent() ? Integer.toString(scenario.seed().getAsInt()) : "",
        files,
        scenario.yaml(),
        scenario.currency(),
        Stream.concat(scenario.caveats().stream(), use.flatMap(UseAgainstLog::caveat).stream())
            .toList());
  }

  private static List<Device> actuators(ThermalModel plant, boolean billedByModel) {
    double[][] gain = plant.steadyGain();
    List<Device> actuators = new ArrayList<>();
    for (int i = 0; i < plant.inputs().size(); i++) {
      List<Integer> heats = new ArrayList<>();
      List<Integer> cools = new ArrayList<>();
      for (int zone = 0; zone < gain.length; zone++) {
        if (plant.serves(i, zone)) {
          (gain[zone][i] > 0 ? heats : cools).add(zone);
        }
      }
      actuators.add(
          new Device(
              plant.inputs().get(i).name(),
              plant.inputs().get(i).min(),
              plant.inputs().get(i).max(),
              heats,
              cools,
              plant.inputs().get(i).kwPerUnit(),
              Objects.requireNonNullElse(plant.inputs().get(i).datasheet().machine(), ""),
              billedByModel && plant.inputs().get(i).hasFixedCop()));
    }
    return actuators;
  }

  public static InputFile source(Path file) {
    return new InputFile(file.normalize().toString(), Sha256.of(file));
  }

  public static RunRecord read(Path folder) {
    Path file = folder.resolve(NAME);
    try {
      JsonNode json = Manifest.readJson(file);
      complete(json, "{\"currency\": \"\", \"caveats\": []}");
      for (JsonNode input : json.path("inputs")) {
        complete(input, "{\"kw_per_unit\": 0, \"machine\": \"\", \"fixed_cop\": false}");
      }
      for (JsonNode entrant : json.path("controllers")) {
        complete(
            entrant,
            """
            {"margin": "NaN", "discomfort_target": "NaN", "warnings": [], "failure": "", "plant_indicators": {},
             "fallbacks": {"solver": 0, "previous_plan": 0, "thermostat": 0, "causes": []}}
            """);
      }
      return JSON.treeToValue(json, RunRecord.class);
    } catch (IOException e) {
      throw Manifest.damaged(file);
    }
  }

  /** Adds the keys that not every version wrote. */
  private static void complete(JsonNode json, String defaults) throws IOException {
    if (json instanceof ObjectNode object) {
      JSON.readTree(defaults).forEachEntry(object::putIfAbsent);
    }
  }

  public String json() throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n";
  }

  public ZoneId clock() {
    return ZoneId.of(timezone);
  }
}
