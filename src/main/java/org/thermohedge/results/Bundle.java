package org.thermohedge.results;

import java.awt.AWTError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;
import org.thermohedge.chart.Drawing;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.PrintOptions;

/** The files of one result, while they are being written. */
public final class Bundle {
  private final Path staging;
  private final PrintOptions print;
  private final List<String> names = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private final List<Picture> pictures = new ArrayList<>();

  /** A file whose bytes another core is making. */
  private record Picture(Path file, ForkJoinTask<byte[]> bytes) {}

  Bundle(Path staging, PrintOptions print) {
    this.staging = staging;
    this.print = print;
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

  /** Keeps a file of the result that this one replaces. */
  public void copy(Path saved) throws IOException {
    Files.copy(saved, file(String.valueOf(saved.getFileName())));
  }

  public Csv csv(String name, List<String> header) throws IOException {
    return new Csv(file(name), header);
  }

  /**
   * Writes rows of named cells. A cell that a row lacks stays empty.
   *
   * @param first the columns that come first; the others follow as they appear
   */
  public void table(String name, List<String> first, List<Map<String, Object>> rows)
      throws IOException {
    Set<String> header = new LinkedHashSet<>(first);
    rows.forEach(row -> header.addAll(row.keySet()));
    try (Csv csv = csv(name, new ArrayList<>(header))) {
      for (Map<String, Object> row : rows) {
        csv.row(header.stream().map(column -> row.getOrDefault(column, "")).toList());
      }
    }
  }

  /**
   * Writes stem.svg, stem.png and, if it is wanted, stem.pdf, and returns an SVG for a page. A
   * figure with no data has no files, and an empty SVG.
   */
  public String figure(String stem, Figure figure) throws IOException {
    if (figure.panels().isEmpty()) {
      return "";
    }
    WarmUp.await();
    Drawing drawing;
    try {
      drawing = figure.drawn(print);
    } catch (LinkageError | InternalError | AWTError e) {
      notices.add(
          "The figure "
              + stem
              + " was not drawn, because Java cannot draw text here ("
              + e
              + "). Install fonts (on Debian: apt install"
              + " fontconfig fonts-dejavu-core libharfbuzz0b), and redraw it with \"thermohedge report DIR\".");
      return "";
    }
    later(stem + ".png", drawing::png);
    if (print.pdf()) {
      later(stem + ".pdf", drawing::pdf);
    }
    String svg = drawing.svg();
    text(stem + ".svg", svg);
    return print.equals(PrintOptions.SCREEN) ? svg : figure.drawn(PrintOptions.SCREEN).svg();
  }

  private void later(String name, Callable<byte[]> bytes) {
    pictures.add(new Picture(file(name), ForkJoinTask.adapt(bytes).fork()));
  }

  /** Writes what is still being made, last first so that this thread helps, and names all files. */
  List<String> finish() throws IOException {
    for (int i = pictures.size() - 1; i >= 0; i--) {
      Files.write(pictures.get(i).file(), pictures.get(i).bytes().join());
    }
    return List.copyOf(names);
  }

  public List<String> notices() {
    return List.copyOf(notices);
  }
}
