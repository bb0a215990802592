package org.thermohedge.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.input.TextFile;

/**
 * Says which of a folder's files are ours, and in which format.
 *
 * @param kind the command that wrote them
 */
public record Manifest(String kind, List<String> files) {
  static final String NAME = ".thermohedge.json";
  static final int FORMAT = 1;

  public static Optional<Manifest> in(Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    JsonNode json = readJson(file);
    List<String> files = json.path("files").valueStream().map(JsonNode::asText).toList();
    if (!json.path("kind").isTextual() || !files.stream().allMatch(FileNames::isPlain)) {
      throw damaged(file);
    }
    return Optional.of(new Manifest(json.path("kind").asText(), files));
  }

  /** Reads one of our JSON files, and refuses a format from the future. */
  static JsonNode readJson(Path file) {
    JsonNode json;
    try {
      json = new ObjectMapper().readTree(TextFile.read(file, Limit.DOCUMENT_BYTES).text());
    } catch (IOException e) {
      throw damaged(file);
    }
    if (!json.path("format").isInt()) {
      throw damaged(file);
    }
    if (json.path("format").asInt() > FORMAT) {
      throw new BadInputException(
          file
              + " has format "
              + json.path("format")
              + ", and this version knows formats up to "
              + FORMAT
              + ". Use a newer ThermoHedge.");
    }
    return json;
  }

  public static BadInputException damaged(Path file) {
    return new BadInputException(
        file + " is not as ThermoHedge wrote it. Restore it, or run again into another folder.");
  }

  String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("kind", kind);
    files.forEach(json.putArray("files")::add);
    return json.toPrettyString() + "\n";
  }
}
