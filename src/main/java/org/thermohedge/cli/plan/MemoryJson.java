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
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;
import org.thermohedge.input.BadInputException;
import org.thermohedge.memory.Memory;

/**
 * A memory as JSON: its format, what it is, each entry as a list of numbers, and their checksum.
 * Streaming it spares every call the quarter of a second that a mapper takes to start.
 */
final class MemoryJson {
  private static final int FORMAT = 1;
  private static final String KIND = "thermohedge memory";
  private static final String OPENING = "{\"format\":" + FORMAT + ",\"kind\":\"" + KIND;
  private static final JsonFactory JSON = new JsonFactory();

  private MemoryJson() {}

  /** JSON has no NaN or infinity, so Jackson writes those as text. */
  static byte[] bytes(Memory memory) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("kind", KIND);
      for (var entry : memory.entries().entrySet()) {
        json.writeFieldName(entry.getKey());
        json.writeArray(entry.getValue(), 0, entry.getValue().length);
      }
      json.writeNumberField("checksum", checksum(memory));
      json.writeEndObject();
    }
    bytes.write('\n');
    return bytes.toByteArray();
  }

  /** Empty if the file is a memory, but damaged. Any other file is refused. */
  static Optional<Memory> parse(byte[] bytes, Path file) {
    Memory memory = Memory.empty();
    long format = FORMAT;
    long checksum = -1;
    try (JsonParser json = JSON.createParser(bytes)) {
      json.nextToken();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        if (json.nextToken() == JsonToken.START_ARRAY) {
          memory.put(key, numbers(json));
        } else if (key.equals("format")) {
          format = json.getLongValue();
        } else if (key.equals("checksum")) {
          checksum = json.getLongValue();
        }
        json.skipChildren();
      }
    } catch (IOException | NumberFormatException e) {
      checksum = -1;
    }
    if (format > FORMAT && isOurs(bytes)) {
      throw new BadInputException(
          file
              + " has the format "
              + format
              + ", and this ThermoHedge knows only "
              + FORMAT
              + ". Use a newer one, or give --memory another file.");
    }
    if (!isOurs(bytes)) {
      throw foreign(file);
    }
    return format == FORMAT && checksum == checksum(memory)
        ? Optional.of(memory)
        : Optional.empty();
  }

  /** A power cut may leave the start of a file, or zeros. */
  private static boolean isOurs(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "").strip();
    return text.contains('"' + KIND + '"') || text.contains("\"live.") || OPENING.startsWith(text);
  }

  static BadInputException foreign(Path file) {
    return new BadInputException(
        file
            + " is not a memory of ThermoHedge's, or is damaged beyond recognition, so it is left as it is. Remove it to start afresh, or give --memory another file.");
  }

  private static double[] numbers(JsonParser json) throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      numbers.add(Double.parseDouble(json.getText()));
    }
    return numbers.build().toArray();
  }

  /** Of the values and not of the text, so that a file may be reformatted. */
  private static long checksum(Memory memory) {
    CRC32 sum = new CRC32();
    memory
        .entries()
        .forEach(
            (name, values) -> {
              sum.update(name.getBytes(StandardCharsets.UTF_8));
              ByteBuffer bits = ByteBuffer.allocate(Long.BYTES * values.length);
              DoubleStream.of(values)
                  .forEach(value -> bits.putLong(Double.doubleToLongBits(value + 0.0)));
              sum.update(bits.array());
            });
    return sum.getValue();
  }
}
