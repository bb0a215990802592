package org.thermohedge.tuning.runs;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.thermohedge.input.AtomicFile;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Sha256;
import org.thermohedge.scenario.ScenarioFile;

/**
 * Finished runs, a file each, named by the hash of the scenario's content and of our own code. A
 * file holds every step, so that it serves any grid, split and limit.
 */
final class RunStore {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .registerModule(
              new SimpleModule()
                  .addSerializer(Instant.class, ToStringSerializer.instance)
                  .addDeserializer(Instant.class, new InstantReader()));

  private static final class InstantReader extends JsonDeserializer<Instant> {
    @Override
    public Instant deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return Instant.parse(parser.getText());
    }
  }

  private final Path folder;
  private final String code = codeHash();

  RunStore(Path folder) {
    this.folder = folder;
  }

  Path folder() {
    return folder;
  }

  String key(ScenarioFile scenario) {
    return Sha256.of(code + scenario.contentHash());
  }

  boolean has(String key) {
    return Files.exists(file(key));
  }

  /** A file that cannot be read is a run that failed, and says why. */
  Optional<SavedRun> find(String key) {
    try (InputStream packed = Files.newInputStream(file(key));
        InputStream in = new GZIPInputStream(packed)) {
      return Optional.of(JSON.readValue(in.readAllBytes(), SavedRun.class));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(
          SavedRun.failed(
              file(key)
                  + " cannot be read ("
                  + e.toString().lines().findFirst().orElse("")
                  + ")."));
    }
  }

  /**
   * A network file system remembers that a file was missing until the folder changes on this
   * machine, so this changes it.
   */
  void refresh() {
    try {
      Files.delete(Files.createTempFile(folder, ".refresh", ""));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void save(String key, SavedRun outcome) {
    try {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      JSON.writeValue(new GZIPOutputStream(packed), outcome);
      AtomicFile.write(file(key), packed.toByteArray());
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void forget(String key) {
    try {
      Files.deleteIfExists(file(key));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private Path file(String key) {
    return folder.resolve(key + ".json.gz");
  }

  BadInputException unwritable(IOException e) {
    return AtomicFile.unwritable(
        folder, e, "Make room and run the command again: finished runs are kept.");
  }

  private static String codeHash() {
    try (Stream<Path> files =
        Files.walk(
            Path.of(RunStore.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      StringBuilder all = new StringBuilder();
      files
          .filter(file -> file.toString().matches(".*\\.(class|jar)"))
          .sorted()
          .forEach(file -> all.append(Sha256.of(file)));
      return Sha256.of(all.toString());
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot read our own classes", e);
    }
  }
}
