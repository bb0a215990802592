package org.thermohedge.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thermohedge.Fixtures;
import org.thermohedge.document.Document;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.plant.fmu.TestFmu;
import org.thermohedge.simulation.Runs;

/** Keeps the schemas in step with the readers, by asking the readers what they would accept. */
class SchemaTest {
  private static final String NONSENSE = "zzzzzzzzzzzzzzzzzzzzzzzz";

  /** Kept apart from the other examples, which are also run and fuzzed. */
  private static final Path PLANTS = Path.of("src/test/resources/every-plant-key");

  @TempDir private Path folder;
  private final Set<JsonNode> compared = new HashSet<>();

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
  @EnumSource
  void aSchemaListsExactlyTheKeysAndWordsThatItsReaderKnows(FileKind kind) throws IOException {
    JsonNode schema = schema(kind);
    FileKind.copyEveryKeyTo(folder);
    List<Path> examples = new ArrayList<>(kind.examples);
    if (kind == FileKind.SCENARIO) {
      TestFmu.writeWithoutCode(folder);
      Files.copy(Path.of("data/synthetic-weather.csv"), folder.resolve("weather.csv"));
      examples.addAll(List.of(PLANTS.resolve("fmu.yaml"), PLANTS.resolve("boptest.yaml")));
    }

    for (Path example : examples) {
      JsonNode document = json(Document.read(example));
      compare(
          schema,
          schema,
          document,
          replacement -> {},
          new Probe(kind, document, folder.resolve("probe.json")));
    }

    JsonNode declared = ((ObjectNode) schema).without(List.of("if", "else"));
    assertThat(compared)
        .containsAll(declared.findValues("properties"))
        .containsAll(declared.findValues("enum"));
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

  /** Reads the document as it now stands, and gives the choices that the refusal lists. */
  private record Probe(FileKind kind, JsonNode document, Path file) {
    List<String> choices() throws IOException {
      Files.writeString(file, document.toString());
      Throwable refusal = catchThrowable(() -> kind.reader.accept(file));
      assertThat(refusal).hasMessageContaining("Use one of: ");
      return List.of(refusal.getMessage().replaceAll(".*Use one of: |\\.$", "").split(", "));
    }
  }

  private void compare(
      JsonNode root, JsonNode given, JsonNode value, Consumer<JsonNode> replace, Probe probe)
      throws IOException {
    JsonNode schema = branch(root, given, value);
    if (schema.has("enum") && compared.add(schema.get("enum"))) {
      replace.accept(JsonNodeFactory.instance.textNode(NONSENSE));
      assertThat(schema.get("enum").valueStream().map(JsonNode::asText))
          .containsExactlyInAnyOrderElementsOf(probe.choices());
      replace.accept(value);
    } else if (value instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        int index = i;
        compare(root, schema.get("items"), array.get(i), item -> array.set(index, item), probe);
      }
    } else if (value instanceof ObjectNode object) {
      if (schema.has("properties") && compared.add(schema.get("properties"))) {
        object.put(NONSENSE, 1);
        assertThat(keys(schema.get("properties")))
            .containsExactlyInAnyOrderElementsOf(probe.choices());
        object.remove(NONSENSE);
      }
      for (String key : keys(object)) {
        JsonNode child =
            schema.has("properties")
                ? schema.get("properties").get(key)
                : schema.get("additionalProperties");
        compare(root, child, object.get(key), item -> object.set(key, item), probe);
      }
    }
  }

  /** The alternative of a schema that has this value's shape; null if none has. */
  private static JsonNode branch(JsonNode root, JsonNode schema, JsonNode value) {
    if (schema.has("$ref")) {
      return branch(root, root.at(schema.get("$ref").asText().substring(1)), value);
    }
    for (JsonNode alternative : schema.path("anyOf")) {
      JsonNode found = branch(root, alternative, value);
      if (found != null) {
        return found;
      }
    }
    boolean fits =
        !schema.has("anyOf")
            && value.isArray() == schema.has("items")
            && value.isObject() == schema.has("additionalProperties")
            && (!schema.has("properties")
                || keys(schema.get("properties")).containsAll(keys(value)));
    return fits ? schema : null;
  }

  private static List<String> keys(JsonNode object) {
    List<String> keys = new ArrayList<>();
    object.fieldNames().forEachRemaining(keys::add);
    return keys;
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
        ? make.booleanNode(node.flag())
        : make.textNode(node.text());
  }
}
