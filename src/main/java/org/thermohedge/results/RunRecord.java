package org.thermohedge.results;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.input.Sha256;
import org.thermohedge.input.Version;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.ControllerRun;

/**
 * run.json: all that a report needs besides the steps. Its components are the stored format.
 *
 * @param seed empty where forecasts come from an archive
 */
public record RunRecord(
    int format,
    String version,
    String timezone,
    double floorArea,
    double penalty,
    List<Actuator> inputs,
    List<String> zones,
    List<Entrant> controllers,
    List<String> notices,
    String seed,
    List<Source> files,
    String scenario) {
  public static final String NAME = "run.json";
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  /** An input, with the indices of the zones that it heats and cools. */
  public record Actuator(
      String name, double min, double max, List<Integer> heats, List<Integer> cools) {}

  /** A controller, with the bounds after each iteration of its hardest step. */
  public record Entrant(
      String name, String type, String file, int hardestStep, double[] lower, double[] upper) {}

  /** A file that the run read. */
  public record Source(String path, String sha256) {}

  public static List<String> csvNames(List<Contender> contenders) {
    return FileNames.stems(
            contenders.stream().map(Contender::name).toList(), List.of("summary", "results"))
        .stream()
        .map(stem -> stem + ".csv")
        .toList();
  }

  public static RunRecord of(
      Scenario scenario, List<Source> files, List<ControllerRun> runs, List<String> notices) {
    ThermalModel plant = scenario.setup().plant();
    List<String> csvNames = csvNames(runs.stream().map(ControllerRun::contender).toList());
    List<Entrant> entrants = new ArrayList<>();
    for (ControllerRun run : runs) {
      entrants.add(
          new Entrant(
              run.name(),
              run.contender().type(),
              csvNames.get(entrants.size()),
              run.hardestStep(),
              run.hardestHistory().stream().mapToDouble(bounds -> bounds.lower()).toArray(),
              run.hardestHistory().stream().mapToDouble(bounds -> bounds.upper()).toArray()));
    }
    return new RunRecord(
        Manifest.FORMAT,
        Version.number(),
        scenario.setup().timezone().getId(),
        plant.floorArea(),
        scenario.setup().surroundings().penaltyPerKelvinHour(),
        actuators(plant),
        plant.zones(),
        entrants,
        notices,
        scenario.seed().isPresent() ? Integer.toString(scenario.seed().getAsInt()) : "",
        files,
        scenario.yaml());
  }

  private static List<Actuator> actuators(ThermalModel plant) {
    double[][] gain = plant.steadyGain();
    List<Actuator> actuators = new ArrayList<>();
    for (int i = 0; i < plant.inputs().size(); i++) {
      List<Integer> heats = new ArrayList<>();
      List<Integer> cools = new ArrayList<>();
      for (int zone = 0; zone < gain.length; zone++) {
        if (plant.serves(i, zone)) {
          (gain[zone][i] > 0 ? heats : cools).add(zone);
        }
      }
      actuators.add(
          new Actuator(
              plant.inputs().get(i).name(),
              plant.inputs().get(i).min(),
              plant.inputs().get(i).max(),
              heats,
              cools));
    }
    return actuators;
  }

  public static Source source(Path file) {
    return new Source(file.normalize().toString(), Sha256.of(file));
  }

  public static RunRecord read(Path folder) {
    Path file = folder.resolve(NAME);
    try {
      return JSON.treeToValue(Manifest.readJson(file), RunRecord.class);
    } catch (IOException e) {
      throw Manifest.damaged(file);
    }
  }

  public String json() throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n";
  }

  public ZoneId clock() {
    return ZoneId.of(timezone);
  }
}
