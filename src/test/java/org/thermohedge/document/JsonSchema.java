package org.thermohedge.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JSON Schema that follows from a file's declared keys. */
public final class JsonSchema {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Map<String, JsonNode> definitions = new TreeMap<>();

  private JsonSchema() {}

  /** The schema's text, with a line for each key. */
  public static String of(String title, ValueType<?> file) {
    JsonSchema schema = new JsonSchema();
    ObjectNode root =
        JSON.createObjectNode()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("$comment", "Generated from the keys' declarations by SchemaTest.")
            .put("title", title);
    root.setAll(schema.of(file));
    (root.has("anyOf") ? root.get("anyOf").valueStream() : Stream.of(root))
        .forEach(form -> form.withObject("/patternProperties/^\\$schema$").put("type", "string"));
    root.putObject("$defs").setAll(schema.definitions);
    return text(root, "") + "\n";
  }

  /** The keys of a value, or of each of its entries where the user names those. */
  public static List<Key<?>> keysOf(ValueType<?> type) {
    return type.keys().isEmpty() ? type.below("NAME").keys() : type.keys();
  }

  /** A key's default as a file would write it, if that is a single value. */
  public static Optional<JsonNode> defaultOf(Key<?> key) {
    return Optional.ofNullable(key.fallback())
        .filter(
            value ->
                value instanceof Number
                    || value instanceof Boolean
                    || value instanceof String
                    || value instanceof Enum<?>)
        .map(JsonSchema::json);
  }

  private ObjectNode of(ValueType<?> type) {
    ObjectNode schema = JSON.createObjectNode();
    new TreeMap<>(type.keywords)
        .descendingMap()
        .forEach((keyword, value) -> schema.set(keyword, json(value)));
    switch (type.shape) {
      case SECTION -> addKeys(schema, type.keys());
      case LIST -> schema.set("items", of(type.parts.get(0)));
      case BY_NAME -> schema.set("additionalProperties", of(type.parts.get(0)));
      case ANY_OF -> type.parts.forEach(form -> schema.withArray("anyOf").add(of(form)));
      case SINGLE, FILE -> {}
    }
    if (!schema.has("title")) {
      return schema;
    }
    String name = schema.remove("title").asText();
    if (!definitions.computeIfAbsent(name, unused -> schema).equals(schema)) {
      throw new IllegalStateException("Two different types are shared as " + name);
    }
    return JSON.createObjectNode().put("$ref", "#/$defs/" + name);
  }

  private void addKeys(ObjectNode schema, List<Key<?>> keys) {
    schema.put("additionalProperties", false);
    ObjectNode properties = JSON.createObjectNode();
    for (Key<?> key : keys) {
      if (properties.has(key.name())) {
        throw new IllegalStateException(key.name() + " is declared twice in one section");
      }
      String only = key.kinds().isEmpty() ? "" : " For " + String.join(", ", key.kinds()) + ".";
      String about = Character.toUpperCase(key.about().charAt(0)) + key.about().substring(1);
      ObjectNode property = properties.putObject(key.name()).put("description", about + "." + only);
      defaultOf(key).ifPresent(value -> property.set("default", value));
      property.setAll(of(key.type()));
      if (key.isRequired()) {
        requiring(schema, key.kinds()).add(key.name());
      }
    }
    schema.set("properties", properties);
  }

  /** The list of keys that these kinds require; that all do, if there are none. */
  private static ArrayNode requiring(ObjectNode schema, List<String> kinds) {
    if (kinds.isEmpty()) {
      return schema.withArray("required");
    }
    ObjectNode rule = schema.withArray("allOf").addObject();
    rule.withObject("/if/patternProperties/^type$").set("enum", json(kinds));
    return rule.withArray("/then/required");
  }

  private static JsonNode json(Object value) {
    if (value instanceof Enum<?> constant) {
      return JSON.valueToTree(DocumentNode.word(constant));
    }
    if (value instanceof Map<?, ?> map) {
      ObjectNode sorted = JSON.createObjectNode();
      new TreeMap<>(map).forEach((key, entry) -> sorted.set(key.toString(), json(entry)));
      return sorted;
    }
    if (value instanceof Double number) {
      return number % 1 == 0
          ? JSON.valueToTree(number.longValue())
          : JSON.valueToTree(BigDecimal.valueOf(number));
    }
    return JSON.valueToTree(value);
  }

  /** Only what has keys somewhere inside it is broken into lines. */
  private static String text(JsonNode node, String indent) {
    if (!node.isContainerNode()) {
      return node.toString();
    }
    boolean broken =
        node.findValue("description") != node.get("description")
            || node.findValue("properties") != null;
    String inner = indent + "  ";
    Stream<String> parts =
        node.isArray()
            ? node.valueStream().map(item -> text(item, inner))
            : node.propertyStream()
                .map(entry -> json(entry.getKey()) + ": " + text(entry.getValue(), inner));
    String body =
        broken
            ? parts.collect(Collectors.joining(",\n" + inner, "\n" + inner, "\n" + indent))
            : parts.collect(Collectors.joining(", "));
    return node.isArray() ? "[" + body + "]" : "{" + body + "}";
  }
}
