package org.thermohedge.tuning;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Sha256;
import org.thermohedge.scenario.Scenario;

/** Finished runs, a file each, named by the hash of the job, its data files and our own code. */
final class PointStore {
  static final ObjectMapper JSON = new ObjectMapper();

  private final Path folder;
  private final String code = codeHash();
  private final Map<Path, String> hashes = new HashMap<>();

  PointStore(Path folder) {
    this.folder = folder;
  }

  Path folder() {
    return folder;
  }

  String key(Job job, Scenario loaded) {
    StringBuilder content = new StringBuilder(code).append(job);
    loaded.files().stream()
        .skip(1)
        .forEach(file -> content.append(hashes.computeIfAbsent(file, Sha256::of)));
    return Sha256.of(content.toString());
  }

  boolean has(String key) {
    return find(key).isPresent();
  }

  /** A file that cannot be read is a run to do again. */
  Optional<Job.Outcome> find(String key) {
    try {
      return Optional.ofNullable(
          JSON.readValue(folder.resolve(key + ".json").toFile(), Job.Outcome.class));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  void save(String key, Job.Outcome outcome) {
    try {
      Path part = Files.createDirectories(folder).resolve(key + "." + UUID.randomUUID() + ".part");
      Files.write(part, JSON.writeValueAsBytes(outcome));
      Files.move(part, folder.resolve(key + ".json"), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  BadInputException unwritable(IOException e) {
    return new BadInputException(
        folder
            + " cannot be written ("
            + e.getMessage()
            + "). Make room and run the command again: finished points are kept.",
        e);
  }

  private static String codeHash() {
    try (Stream<Path> files =
        Files.walk(
            Path.of(
                PointStore.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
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
