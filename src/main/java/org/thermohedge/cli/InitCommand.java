package org.thermohedge.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.thermohedge.cli.terminal.ExitCode;
import org.thermohedge.input.AtomicFile;
import org.thermohedge.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    description = "Write the example scenarios, their data and the schemas into a folder.")
final class InitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "Is made if need be. No file in it is overwritten.")
  private Path folder;

  @Override
  public Integer call() throws IOException, URISyntaxException {
    Map<String, byte[]> examples = examples();
    try {
      for (Map.Entry<String, byte[]> example : examples.entrySet()) {
        refuseToOverwrite(folder.resolve(example.getKey()), example.getValue());
      }
      for (Map.Entry<String, byte[]> example : examples.entrySet()) {
        Path file = folder.resolve(example.getKey());
        if (!Files.exists(file)) {
          AtomicFile.write(file, example.getValue());
        }
      }
    } catch (IOException e) {
      throw AtomicFile.unwritable(
          folder, e, "Name a folder that you may write to, on a disk with room.");
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println("Wrote " + examples.size() + " files. Try:");
    out.println("  thermohedge run " + folder.resolve("scenarios").resolve("office.yaml"));
    return ExitCode.DONE;
  }

  private static void refuseToOverwrite(Path file, byte[] content) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && !(Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content))) {
      throw new BadInputException(
          file
              + " exists and differs from the example, so nothing was written. Move it, or name another folder.");
    }
  }

  /** The build copies them beside this class, into a folder or a jar. */
  private static Map<String, byte[]> examples() throws IOException, URISyntaxException {
    URI place = Objects.requireNonNull(InitCommand.class.getResource("examples")).toURI();
    if (!"jar".equals(place.getScheme())) {
      return filesIn(Path.of(place));
    }
    try (FileSystem jar = FileSystems.newFileSystem(place, Map.of())) {
      return filesIn(jar.provider().getPath(place));
    }
  }

  private static Map<String, byte[]> filesIn(Path root) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(root)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(root.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return files;
  }
}
