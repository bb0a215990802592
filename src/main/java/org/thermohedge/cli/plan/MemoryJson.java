package org.thermohedge.cli.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.thermohedge.input.BadInputException;
import org.thermohedge.memory.Memory;

/**
 * A memory as JSON: its format, what it is, the state of each part, and a checksum. Streaming it
 * spares every call the quarter of a second that a mapper takes to start.
 */
final class MemoryJson {
  private static final int FORMAT = 2;
  private static final String KIND = "thermohedge memory";
  private static final String OPENING = "{\"format\":" + FORMAT + ",\"kind\":\"" + KIND;
  private static final JsonFactory JSON = new JsonFactory();

  private MemoryJson() {}

  static byte[] bytes(Memory memory) throws IOException {
    Map<String, Object> parts = memory.tree();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("kind", KIND);
      json.writeFieldName("parts");
      write(json, parts);
      json.writeNumberField("checksum", checksum(parts));
      json.writeEndObject();
    }
    bytes.write('\n');
    return bytes.toByteArray();
  }

  /** Empty if the file is a memory, but damaged. Any other file is refused. */
  static Optional<Memory> parse(byte[] bytes, Path path) {
    Map<?, ?> file = fields(bytes);
    long format = file.get("format") instanceof Double number ? number.longValue() : FORMAT;
    if (format > FORMAT && isOurs(bytes)) {
      throw new BadInputException(
          path
              + " has the format "
              + format
              + ", and this ThermoHedge knows only "
              + FORMAT
              + ". Use a newer one, or give --memory another file.");
    }
    if (!isOurs(bytes)) {
      throw foreign(path);
    }
    long checksum = file.get("checksum") instanceof Double number ? number.longValue() : -1;
    if (format == 1) {
      return MemoryFormat1.migrated(file, checksum).map(Memory::ofTree);
    }
    return format == FORMAT
            && file.get("parts") instanceof Map<?, ?> parts
            && checksum == checksum(parts)
        ? Optional.of(Memory.ofTree(parts))
        : Optional.empty();
  }

  /** As many of the file's fields as stand before any damage. */
  private static Map<?, ?> fields(byte[] bytes) {
    Map<String, Object> fields = new TreeMap<>();
    try (JsonParser json = JSON.createParser(bytes)) {
      json.nextToken();
      readFields(json, fields);
    } catch (IOException damage) {
      // The caller reports a file with no checksum as damaged.
      fields.remove("checksum");
    }
    return fields;
  }

  /** A power cut may leave the start of a file, or zeros. */
  private static boolean isOurs(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "").strip();
    return text.contains('"' + KIND + '"')
        || text.contains("\"live.")
        || OPENING.startsWith(text)
        || OPENING.replace("" + FORMAT, "1").startsWith(text);
  }

  static BadInputException foreign(Path file) {
    return new BadInputException(
        file
            + " is not a memory of ThermoHedge's, or is damaged beyond recognition, so it is left as it is. Remove it to start afresh, or give --memory another file.");
  }

  private static Map<String, Object> readFields(JsonParser json, Map<String, Object> fields)
      throws IOException {
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      fields.put(key, read(json));
    }
    return fields;
  }

  private static Object read(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_OBJECT) {
      return readFields(json, new TreeMap<>());
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(json));
      }
      return items;
    }
    return token.isNumeric()
        ? (Object) json.getDoubleValue()
        : token.isBoolean() ? (Object) json.getBooleanValue() : json.getText();
  }

  private static void write(JsonGenerator json, Object tree) throws IOException {
    if (tree instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (var field : fields.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (tree instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(tree);
    }
  }

  /** Of the values and not of the text, so that a file may be reformatted. */
  static long checksum(Object tree) {
    CRC32 sum = new CRC32();
    add(tree, sum);
    return sum.getValue();
  }

  private static void add(Object tree, CRC32 sum) {
    if (tree instanceof Map<?, ?> fields) {
      fields.forEach(
          (name, value) -> {
            add(name, sum);
            add(value, sum);
          });
    } else if (tree instanceof List<?> items) {
      items.forEach(item -> add(item, sum));
    } else if (tree instanceof Double number) {
      sum.update(
          ByteBuffer.allocate(Long.BYTES).putLong(Double.doubleToLongBits(number + 0.0)).array());
    } else {
      sum.update(tree.toString().getBytes(StandardCharsets.UTF_8));
    }
  }
}
