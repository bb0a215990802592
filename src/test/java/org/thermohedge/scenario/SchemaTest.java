package org.thermohedge.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thermohedge.Fixtures;
import org.thermohedge.document.Document;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.JsonSchema;
import org.thermohedge.document.ValueType;
import org.thermohedge.simulation.Runs;

/** The schemas are generated: run this test with WRITE_SCHEMAS=1 in the environment. */
class SchemaTest {

  /** Kept apart from the other examples, which are also run and fuzzed. */
  private static final Path PLANTS = Path.of("src/test/resources/every-plant-key");

  /** A plant from elsewhere may supply what a run needs otherwise. */
  private static final ValueType<?> SCENARIO_TO_RUN =
      FileKind.SCENARIO
          .type
          .with(
              "if",
              Map.of(
                  "required",
                  List.of("plant"),
                  "properties",
                  Map.of("plant", Map.of("type", "object"))))
          .with(
              "else",
              Map.of(
                  "required",
                  List.of("building", "period", "weather", "forecast", "price"),
                  "properties",
                  Map.of(
                      "period",
                      Map.of("required", List.of("start", "days")),
                      "weather",
                      Map.of("required", List.of("file")))));

  @BeforeAll
  static void writeThemIfAsked() throws IOException {
    for (FileKind kind : FileKind.values()) {
      if (System.getenv("WRITE_SCHEMAS") != null) {
        Files.writeString(kind.schema, generated(kind));
      }
    }
  }

  private static String generated(FileKind kind) {
    return switch (kind) {
      case SCENARIO -> JsonSchema.of("ThermoHedge scenario", SCENARIO_TO_RUN);
      case MODEL -> JsonSchema.of("ThermoHedge building model", kind.type);
      case PROBLEM -> JsonSchema.of("ThermoHedge two-stage problem", kind.type);
    };
  }

  @ParameterizedTest
  @EnumSource
  void aSchemaIsWhatTheDeclarationsGive(FileKind kind) throws IOException {
    assertThat(Files.readString(kind.schema))
        .withFailMessage("%s is out of date. Run SchemaTest with WRITE_SCHEMAS=1.", kind.schema)
        .isEqualToNormalizingNewlines(generated(kind));
  }

  @ParameterizedTest
  @EnumSource
  void everyExampleFitsItsSchema(FileKind kind) throws IOException {
    List<Path> examples = new ArrayList<>();
    for (Path place :
        List.of(Path.of("scenarios"), FileKind.EVERY_KEY, PLANTS, Fixtures.reference(""))) {
      try (Stream<Path> files = Files.walk(place)) {
        files
            .filter(file -> file.toString().matches(".*(?<!expected)\\.(yaml|json)"))
            .filter(file -> Document.read(file).get(kind.tellingKey).isPresent())
            .forEach(examples::add);
      }
    }

    assertThat(examples).isNotEmpty();
    for (Path file : examples) {
      assertThat(
              JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                  .getSchema(schema(kind))
                  .validate(json(Document.read(file))))
          .as("%s", file)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"kl, rho", "wasserstein, epsilon", "wasserstein-envelope, epsilon"})
  void theSchemaAsksForTheRadiusThatATypeNeeds(String type, String key) throws IOException {
    ObjectNode scenario = (ObjectNode) json(Document.read(Runs.OFFICE));
    scenario.putArray("controllers").addObject().put("type", type);

    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(schema(FileKind.SCENARIO))
                .validate(scenario))
        .singleElement()
        .asString()
        .contains(key);
  }

  private static JsonNode schema(FileKind kind) throws IOException {
    return new ObjectMapper().readTree(kind.schema.toFile());
  }

  private static JsonNode json(DocumentNode node) {
    JsonNodeFactory make = JsonNodeFactory.instance;
    if (node.isList()) {
      return make.arrayNode().addAll(node.items().stream().map(SchemaTest::json).toList());
    }
    if (node.isMapping()) {
      ObjectNode object = make.objectNode();
      node.keys().forEach(key -> object.set(key, json(node.get(key))));
      return object;
    }
    if (!node.isPresent()) {
      return make.nullNode();
    }
    if (node.isNumber()) {
      return node.number() % 1 == 0
          ? make.numberNode((long) node.number())
          : make.numberNode(node.number());
    }
    return node.text().matches("true|false")
        ? make.booleanNode(Boolean.parseBoolean(node.text()))
        : make.textNode(node.text());
  }
}
