package org.thermohedge.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thermohedge.chart.Figure;

/** The files of one result, while they are being written. */
public final class Bundle {
  private final Path staging;
  private final List<String> names = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  Bundle(Path staging) {
    this.staging = staging;
  }

  /** Where to write a new file of the result. */
  public Path file(String name) {
    if (!FileNames.isPlain(name) || names.contains(name)) {
      throw new IllegalArgumentException("not a new, plain file name: " + name);
    }
    names.add(name);
    return staging.resolve(name);
  }

  public void text(String name, String content) throws IOException {
    Files.writeString(file(name), content);
  }

  public Csv csv(String name, List<String> header) throws IOException {
    return new Csv(file(name), header);
  }

  /** Writes stem.png and stem.svg, and returns the PNG for a page; nothing without fonts. */
  public Optional<byte[]> figure(String stem, Figure figure) throws IOException {
    Optional<String> noFonts = Figure.fontTrouble();
    if (noFonts.isPresent()) {
      if (notices.isEmpty()) {
        notices.add(noFonts.get());
      }
      return Optional.empty();
    }
    byte[] png = figure.png();
    Files.write(file(stem + ".png"), png);
    Files.write(file(stem + ".svg"), figure.svg());
    return Optional.of(png);
  }

  List<String> names() {
    return List.copyOf(names);
  }

  public List<String> notices() {
    return List.copyOf(notices);
  }
}
