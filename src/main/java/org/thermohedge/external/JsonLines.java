package org.thermohedge.external;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Events into lines of JSON, and a line into an answer. */
final class JsonLines {
  /** Python writes NaN, which is read so that the message can name it. */
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  /**
   * Fields that are already text. As a value in a map, not its first, they take its entry's place.
   */
  record Spliced(SerializedString text) {}

  private final ByteArrayOutputStream lines = new ByteArrayOutputStream();

  private final Map<Object, SerializedString> names = new HashMap<>();

  /** Samples are half of a step's text, and the same array for many steps. */
  private double[][] lastMatrix = new double[0][];

  private SerializedString lastMatrixText = new SerializedString("[]");

  byte[] of(Object... events) {
    lines.reset();

    try (JsonGenerator json = JSON.createGenerator(lines).setRootValueSeparator(null)) {
      for (Object event : events) {
        write(json, event);
        json.writeRaw('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines.toByteArray();
  }

  /** The mapper would do all of this, but looks for a serialiser at each value. */
  private void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Double number) {
      json.writeNumber(number);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (entry.getValue() instanceof Spliced fields) {
          json.writeRaw(fields.text());
        } else {
          json.writeFieldName(
              names.computeIfAbsent(entry.getKey(), name -> new SerializedString(name.toString())));
          write(json, entry.getValue());
        }
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof double[][] matrix) {
      if (matrix != lastMatrix) {
        lastMatrix = matrix;
        lastMatrixText = new SerializedString(JSON.writeValueAsString(matrix));
      }
      json.writeRawValue(lastMatrixText);
    } else if (value instanceof double[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Integer number) {
      json.writeNumber(number);
    } else {
      json.writePOJO(value);
    }
  }

  Spliced spliced(Map<String, ?> fields) {
    String object = new String(of(fields), StandardCharsets.UTF_8).strip();
    return new Spliced(new SerializedString("," + object.substring(1, object.length() - 1)));
  }

  /** An event as a program reads it. */
  Map<String, @Nullable Object> asRead(Object event) {
    try {
      return JSON.readerForMapOf(Object.class).readValue(of(event));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
