package org.thermohedge.report.archive;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;
import org.thermohedge.input.AtomicFile;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Folders;
import org.thermohedge.input.Limit;
import org.thermohedge.input.Sha256;
import org.thermohedge.input.ShellWords;
import org.thermohedge.input.TextFile;

/** Packs a saved result's scenario, data, command and version, with a script that runs it again. */
public final class ReviewArchive {
  private static final String SCRIPT = "reproduce.sh";
  private static final String SCENARIO = "scenario.yaml";

  private final Path saved;
  private final Recipe recipe;
  private final PackedInputs inputs;

  /** Checks the result and its data files, and writes nothing yet. */
  public ReviewArchive(Path saved) {
    this.saved = saved;
    recipe = Recipe.of(saved);
    inputs = new PackedInputs(recipe);
  }

  /** Writes the file whole or not at all, and returns what the user should know. */
  public List<String> writeTo(Path zip) {
    refuseToReplaceOthers(zip);
    try {
      Path folder =
          Files.createDirectories(
              Objects.requireNonNullElse(zip.toAbsolutePath().getParent(), zip));
      Path staging = Files.createTempDirectory(folder, ".thermohedge-bundle");
      try {
        Path staged = staging.resolve("bundle.zip");
        try (FileSystem archive =
            FileSystems.newFileSystem(
                staged, Map.of("create", true, "enablePosixFileAttributes", true))) {
          fill(archive);
        }
        Files.move(staged, zip, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Folders.deleteFlat(staging);
      }
    } catch (IOException e) {
      throw AtomicFile.unwritable(zip, e, "Make room, or give --bundle another file.");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "Packed "
            + zip
            + ". Unpack it anywhere and run "
            + SCRIPT
            + ". It holds these data files, so check that they are yours to share:");
    inputs.files().forEach((name, file) -> lines.add("  " + name + ", from " + file));
    return lines;
  }

  private static void refuseToReplaceOthers(Path zip) {
    String why =
        " is no bundle, and would be overwritten. Move it, or give --bundle another file, such as results.zip.";
    if (Files.exists(zip)) {
      try (ZipFile earlier = new ZipFile(zip.toFile())) {
        if (earlier.getEntry(SCRIPT) == null || earlier.getEntry(SCENARIO) == null) {
          throw new BadInputException(zip + why);
        }
      } catch (IOException e) {
        throw new BadInputException(zip + why, e);
      }
    }
  }

  private void fill(FileSystem archive) throws IOException {
    Files.setPosixFilePermissions(
        Files.writeString(archive.getPath(SCRIPT), script()),
        PosixFilePermissions.fromString("rwxr-xr-x"));
    Files.writeString(archive.getPath("README.txt"), readme());
    Files.writeString(archive.getPath(SCENARIO), inputs.scenario());
    if (Files.exists(saved.resolve(recipe.table()))) {
      String table = TextFile.read(saved.resolve(recipe.table()), Limit.TABLE_BYTES).text();
      Files.writeString(archive.getPath("expected-" + recipe.table()), inputs.withoutPaths(table));
    }
    for (Map.Entry<String, Path> file : inputs.files().entrySet()) {
      Path packed = archive.getPath("/", file.getKey());
      Files.createDirectories(Objects.requireNonNull(packed.getParent()));
      Files.copy(file.getValue(), packed);
      if (Files.isExecutable(file.getValue())) {
        Files.setPosixFilePermissions(packed, PosixFilePermissions.fromString("rwxr-xr-x"));
      }
    }
    for (String folder : inputs.folders()) {
      Files.createDirectories(archive.getPath("/", folder));
    }
  }

  /** It passes on its own arguments, and so allows no command that the reviewer has not. */
  private String script() {
    List<String> command = new ArrayList<>(List.of("thermohedge", recipe.command(), SCENARIO));
    command.addAll(inputs.options());
    return """
        #!/bin/sh
        # Makes the results again, in the folder "results" beside this file. Arguments go on to thermohedge.
        set -eu
        cd "$(dirname "$0")"
        made_with=%s
        found=$(thermohedge --version)
        [ "$found" = "$made_with" ] || echo "These results were made with $made_with, and this is $found." >&2
        exec %s --out results "$@"
        """
        .formatted(
            ShellWords.joined(List.of("ThermoHedge " + recipe.version())),
            ShellWords.joined(command));
  }

  private String readme() {
    StringBuilder text =
        new StringBuilder(
            """
            These files reproduce a result of ThermoHedge %s.

            With thermohedge on the PATH, run "sh %s". It writes the folder "results".
            Its %s should equal expected-%3$s, but for the solve_ms columns, which are wall times.
            A time_limit that is reached makes results depend on the machine.

            A scenario with a plant from elsewhere runs that plant's code (an FMU) or calls its service (BOPTEST).
            An external controller's command is started only if you add --allow-commands. Read %s first.

            The data files, which may have licences of their own, with their SHA-256:
            """
                .formatted(recipe.version(), SCRIPT, recipe.table(), SCENARIO));
    inputs.files().forEach((name, file) -> text.append(Sha256.of(file) + "  " + name + "\n"));
    return text.toString();
  }
}
