package org.thermohedge.input;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.thermohedge.simulation.Runs;

/**
 * For each limit, a command that is past it. Tables are as large as the limit on bytes lets them
 * be, which is the hardest case for a small heap.
 */
public record Oversized(Path folder) {
  private static final String ROW = "2025-01-13T00:00:00+00:00,1.25,80,1013\n";

  public List<String> commandPast(Limit limit) throws IOException {
    int past = (int) limit.most() + 1;
    return switch (limit) {
      case DOCUMENT_BYTES -> solve("p.yaml", "# padding\n".repeat(past / 10 + 1));
      case DOCUMENT_VALUES -> solve("p.yaml", "c:\n" + "- 1.234567890\n".repeat(past));
      case YAML_LINE -> solve("p.yaml", "c: " + "x".repeat(8_000_000));
      case NESTING -> solve("p.json", "[".repeat(1_000_000));
      case ALIASES -> solve("p.yaml", "a: &a [1]\nb:\n" + "- *a\n".repeat(past));
      case TABLE_BYTES -> inspect(packed(past / ROW.length() + 1));
      case TABLE_LINES -> inspect(table(ROW, past));
      case TABLE_COLUMNS -> inspect(table("1.5,".repeat(past) + "\n", 15_000));
      case LINE_LENGTH -> inspect(table("1.5,".repeat(1000), 30_000));
      case FMU_BYTES -> inspect(fmu(2, past));
      case FMU_FILES -> inspect(fmu(past, 0));
      case FMU_DESCRIPTION -> inspect(fmu(1, past));
      case HORIZON -> run("controllers.robust.horizon=" + past);
      case SAMPLES -> run("uncertainty.samples.file=" + table("0.25,".repeat(95) + "0.5\n", past));
      case SUBSETS -> run("uncertainty.subsets=[" + "{min: 0, max: 1},".repeat(past) + "]");
      case STATES -> run("building=" + network(past, 1));
      case INPUTS -> run("building=" + network((int) Limit.STATES.most(), past));
      case STEPS -> run("period.days=" + (past / 24 + 1));
      case CONTROLLERS -> run("controllers=[" + "{type: nominal},".repeat(past) + "]");
      case COMBINATIONS ->
          run(
              "controllers=[{type: wasserstein, epsilon: 0.1}, {type: robust, horizon: 20, search: enumerate}]",
              "period.days=300");
      case UNCERTAIN_VALUES ->
          solve(
              "p.yaml",
              "first_stage: {c: [1]}\nuncertainty: {stages: 600, subsets: [{D: [[1, 1]], d: [1]}]}");
      case GRID_RUNS ->
          List.of(
              "tune",
              Runs.OFFICE.toString(),
              "--controller",
              "kl",
              "--grid",
              "rho=lin:0:1:101",
              "--seeds",
              "100",
              "--out",
              folder.resolve("out").toString());
      case KL_BRANCHES -> run("controllers=[{type: kl, rho: 1, branching: 14}]");
    };
  }

  private List<String> solve(String name, String text) throws IOException {
    return List.of("solve", Files.writeString(folder.resolve(name), text).toString());
  }

  private static List<String> inspect(Path table) {
    return List.of("inspect", table.toString());
  }

  private List<String> run(String... assignments) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "run",
                Runs.OFFICE.toString(),
                "--threads",
                "1",
                "--out",
                folder.resolve("out").toString()));
    Stream.of(assignments).forEach(assignment -> words.addAll(List.of("--set", assignment)));
    return words;
  }

  private Path table(String row, int count) throws IOException {
    Path file = folder.resolve("table.csv");
    repeat(row, count, Files.newOutputStream(file));
    return file;
  }

  private Path packed(int rows) throws IOException {
    Path file = folder.resolve("table.csv.gz");
    repeat(ROW, rows, new GZIPOutputStream(Files.newOutputStream(file)));
    return file;
  }

  /** A zip of empty files, the first of them the description, whose last claims a size. */
  private Path fmu(int files, int lastSize) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    String last = "";
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (int i = 0; i < files; i++) {
        last = i == 0 ? "modelDescription.xml" : "resources/" + i;
        zip.putNextEntry(new ZipEntry(last));
      }
    }
    // The directory's last entry has 46 bytes and its name, and 22 bytes close the zip.
    int sizeField = packed.size() - 22 - last.length() - 46 + 24;
    ByteBuffer bytes = ByteBuffer.wrap(packed.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    return Files.write(folder.resolve("house.fmu"), bytes.putInt(sizeField, lastSize).array());
  }

  private static void repeat(String row, int count, OutputStream to) throws IOException {
    byte[] bytes = row.getBytes(StandardCharsets.UTF_8);
    try (OutputStream out = new BufferedOutputStream(to, 1 << 16)) {
      for (int i = 0; i < count; i++) {
        out.write(bytes);
      }
    }
  }

  private Path network(int nodes, int inputs) throws IOException {
    StringBuilder yaml = new StringBuilder("floor_area: 1\nzones: [n0]\nlinks: []\nnodes:\n");
    IntStream.range(0, nodes).forEach(i -> yaml.append("- {name: n" + i + ", capacity: 1}\n"));
    yaml.append("inputs:\n");
    IntStream.range(0, inputs)
        .forEach(i -> yaml.append("- {name: u" + i + ", heats: n0, max: 1}\n"));
    return Files.writeString(folder.resolve("model.yaml"), yaml);
  }
}
