package org.thermohedge.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thermohedge.document.ValueType;
import org.thermohedge.scenario.model.ModelFile;
import org.thermohedge.scenario.model.ModelForms;
import org.thermohedge.simulation.Simulation;

/** The kinds of YAML and JSON file, each with small examples that use every section. */
enum FileKind {
  SCENARIO(
      "controllers",
      ScenarioKeys.TYPE,
      FileKind::firstStep,
      "every-key/scenario.yaml",
      "every-key/learning.yaml",
      "every-key/tariff.yaml"),
  MODEL(
      "floor_area",
      ModelForms.TYPE,
      file -> ModelFile.read(file, OptionalInt.empty()).warnings(),
      "every-key/network.yaml",
      "every-key/tank.yaml",
      "reference/closed-loop/heavy-house.yaml"),
  PROBLEM(
      "first_stage",
      ValueType.section(ProblemKeys.KEYS),
      ProblemFile::read,
      "reference/problems/location-kl.json",
      "reference/problems/polytopes-wasserstein.json");

  static final Path EVERY_KEY = Path.of("src/test/resources/every-key");

  final String tellingKey;
  final ValueType<?> type;

  final Consumer<Path> reader;
  final List<Path> examples;
  final Path schema = Path.of("schemas", name().toLowerCase(Locale.ROOT) + ".schema.json");

  FileKind(String tellingKey, ValueType<?> type, Consumer<Path> reader, String... examples) {
    this.tellingKey = tellingKey;
    this.type = type;

    this.reader = reader;
    this.examples = Stream.of(examples).map(name -> Path.of("src/test/resources", name)).toList();
  }

  /** Lets a changed example in this folder find the files that it names. */
  static void copyEveryKeyTo(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(EVERY_KEY)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  private static void firstStep(Path file) {
    Scenario scenario = ScenarioFile.open(file).load();
    scenario
        .contenders()
        .forEach(contender -> Simulation.decisionAt(scenario.setup(), contender, 0));
  }
}
