package org.thermohedge.external;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Events into lines of JSON, and a line into an answer. */
final class JsonLines {
  /** Python writes NaN, which is read so that the message can name it. */
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private JsonLines() {}

  static byte[] of(Object... events) {
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    try {
      for (Object event : events) {
        JSON.writeValue(lines, event);
        lines.write('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines.toByteArray();
  }

  static JsonNode parse(String line) throws BadAnswer {
    try {
      return JSON.readTree(line);
    } catch (JsonProcessingException e) {
      throw BadAnswer.of(line, "That is no JSON. Print anything but answers to standard error.");
    }
  }

  /** An object's entries; NaN for each that is no number. */
  static Map<String, Double> numbers(JsonNode object) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    object
        .properties()
        .forEach(
            entry ->
                numbers.put(
                    entry.getKey(),
                    entry.getValue().isNumber() ? entry.getValue().doubleValue() : Double.NaN));
    return numbers;
  }
}
