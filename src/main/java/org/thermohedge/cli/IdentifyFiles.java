package org.thermohedge.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import org.thermohedge.input.BadInputException;
import org.thermohedge.report.ResultFolder;

/** Where {@code identify} writes: the model file, and a folder beside it for the report. */
record IdentifyFiles(Path model, ResultFolder report) {
  /** Refuses a place at which writing would lose something. */
  static IdentifyFiles at(Path model, Path log) {
    if (Files.isDirectory(model)) {
      throw new BadInputException(
          "--out " + model + " is a folder. Name a file, such as house.yaml.");
    }
    String name = String.valueOf(model.getFileName());
    if (name.toLowerCase(Locale.ROOT).endsWith(".html")) {
      throw new BadInputException(
          "--out names the model file, not the page. End it in .yaml or .json.");
    }
    try {
      if (Files.exists(model) && Files.exists(log) && Files.isSameFile(model, log)) {
        throw new BadInputException(
            "--out would overwrite " + model + ", the log itself. Choose another name.");
      }
    } catch (IOException e) {
      throw unwritable(model, e);
    }
    Path report = model.resolveSibling(name.replaceFirst("(?<=.)\\.[^.]*$", "") + "-report");
    return new IdentifyFiles(model, ResultFolder.check(report, "identify", List.of("report.html")));
  }

  void writeModel(String modelText) {
    replace(model, modelText);
  }

  /** Through a draft, so that a full disk leaves an earlier file whole. */
  private static void replace(Path file, String text) {
    Path draft =
        file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        Files.move(Files.writeString(draft, text), file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static BadInputException unwritable(Path file, IOException cause) {
    return new BadInputException(
        file + " cannot be written (" + cause.getMessage() + "). Choose another --out.", cause);
  }
}
