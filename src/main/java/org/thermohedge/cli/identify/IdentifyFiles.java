package org.thermohedge.cli.identify;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.options.OutOption;
import org.thermohedge.input.AtomicFile;
import org.thermohedge.input.BadInputException;
import org.thermohedge.results.ResultFolder;

/** Where {@code identify} writes: the model file, and a folder beside it for the report. */
record IdentifyFiles(Path model, ResultFolder report) {
  /** Refuses a place at which writing would lose something. */
  static IdentifyFiles at(Path model, Path log, @Nullable Path prior) {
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
      if (prior != null
          && Files.exists(model)
          && Files.exists(prior)
          && Files.isSameFile(model, prior)) {
        throw new BadInputException(
            "--out would overwrite "
                + model
                + ", and your own values with it. Choose another name.");
      }
    } catch (IOException e) {
      throw unwritable(model, e);
    }
    Path report = model.resolveSibling(OutOption.stem(model) + "-report");
    return new IdentifyFiles(model, ResultFolder.check(report, "identify", List.of("report.html")));
  }

  void writeModel(String modelText) {
    try {
      AtomicFile.write(model, modelText.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw unwritable(model, e);
    }
  }

  private static BadInputException unwritable(Path file, IOException cause) {
    return AtomicFile.unwritable(file, cause, "Choose another --out.");
  }
}
