package org.thermohedge.plant.fmu;

import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.plant.PlantFailure;
import org.thermohedge.plant.wiring.OpenPlants;

/**
 * An FMU, unpacked into a folder of its own, and the process that holds it. Native code can crash
 * or hang, and many FMUs allow one instance in a process, so none is ever loaded into ours.
 */
final class FmuProcess implements AutoCloseable {
  private static final Pattern MISSING =
      Pattern.compile("(?:^|\t)([^\t/:]+): cannot open shared object|Library not loaded: (\\S+)");
  private static final Duration GRACE = Duration.ofSeconds(5);
  private static final Duration JAVA_START = Duration.ofSeconds(30);
  private static final int ENDED_BY_CTRL_C = 130;

  private final Fmu fmu;
  private final Path folder;
  private final Process process;
  private final DataOutputStream requests;
  private final HostOutput output = new HostOutput();
  private volatile boolean closed;

  private FmuProcess(Fmu fmu, Path folder, Process process) {
    this.fmu = fmu;
    this.folder = folder;
    this.process = process;
    requests = new DataOutputStream(process.getOutputStream());
    Thread reader = new Thread(() -> output.drain(process.getInputStream()), "fmu-output");
    reader.setDaemon(true);
    reader.start();
  }

  static FmuProcess launch(Fmu fmu) {
    Path folder = null;
    try {
      folder = Files.createTempDirectory("thermohedge-fmu-").toAbsolutePath();
      fmu.unpack(folder);
      return new FmuProcess(fmu, folder, command(fmu, folder).start());
    } catch (IOException | InvalidPathException e) {
      if (folder != null) {
        remove(folder);
      }
      throw new BadInputException(
          fmu.file()
              + " cannot be unpacked and started under "
              + System.getProperty("java.io.tmpdir")
              + " ("
              + e.getMessage()
              + "). Check the FMU, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR.",
          e);
    }
  }

  private static ProcessBuilder command(Fmu fmu, Path folder) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(
        List.of(
            "-Xmx64m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:-CreateCoredumpOnCrash",
            "-Djna.encoding=UTF-8",
            "-Djna.tmpdir=" + folder));
    if (Runtime.version().feature() > 17) {
      words.add("--enable-native-access=ALL-UNNAMED");
    }
    words.addAll(
        List.of(
            "-cp",
            home(FmuHost.class) + File.pathSeparator + home(Pointer.class),
            FmuHost.class.getName(),
            folder.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    // The process starts elsewhere, so relative folders are resolved. The FMU's own come last.
    String variable =
        Platform.isWindows() ? "PATH" : Platform.isMac() ? "DYLD_LIBRARY_PATH" : "LD_LIBRARY_PATH";
    String given = Objects.requireNonNullElse(System.getenv(variable), "");
    builder
        .environment()
        .put(
            variable,
            Stream.concat(
                    Pattern.compile(File.pathSeparator)
                        .splitAsStream(given)
                        .filter(entry -> !entry.isEmpty())
                        .map(entry -> new File(entry).getAbsolutePath()),
                    Stream.of(folder.resolve(fmu.library()).toFile().getParent()))
                .collect(Collectors.joining(File.pathSeparator)));
    return builder;
  }

  private static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  Path resources() {
    return folder.resolve("resources");
  }

  void load(Duration limit) {
    FmiCall load =
        FmiCall.of(
            FmiCall.Verb.LOAD, fmu.description().isFmi3() ? 3 : 2, folder.resolve(fmu.library()));
    ask(List.of(load), "while it was loaded", limit.plus(JAVA_START));
  }

  /**
   * Makes the calls, and gives the value of each GET.
   *
   * @param when ends the sentence "The FMU crashed ..."
   */
  double[] ask(List<FmiCall> request, String when, Duration limit) {
    try {
      String reply = send(request) ? output.reply(limit) : drained();
      if (reply != null && reply.startsWith(FmuHost.DONE)) {
        return Pattern.compile(" ")
            .splitAsStream(reply.substring(FmuHost.DONE.length()))
            .filter(word -> !word.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
      }
      throw fault(reply, when, limit);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private boolean send(List<FmiCall> request) {
    try {
      FmiCall.write(request, requests);
      return true;
    } catch (IOException processHasEnded) {
      return false;
    }
  }

  private String drained() throws InterruptedException {
    output.reply(GRACE);
    return HostOutput.ENDED;
  }

  private RuntimeException fault(@Nullable String reply, String when, Duration limit)
      throws InterruptedException {
    String what;
    if (reply == null) {
      what =
          "hung "
              + when
              + ": it gave no answer in "
              + Digits.significant(limit.toMillis() / 1e3, 6)
              + " s. If it is only slow, raise plant.timeout_seconds";
    } else if (reply.startsWith(FmuHost.UNLINKED)) {
      return unlinked(reply.substring(FmuHost.UNLINKED.length()));
    } else if (reply.startsWith(FmuHost.FAILED)) {
      what = "failed " + when + ": " + reply.substring(FmuHost.FAILED.length());
    } else {
      boolean ended = process.waitFor(GRACE.toSeconds(), TimeUnit.SECONDS);
      if (closed || (ended && process.exitValue() == ENDED_BY_CTRL_C)) {
        return OpenPlants.interrupted();
      }
      what = "crashed " + when + (ended ? ", with exit code " + process.exitValue() : "");
    }
    return new PlantFailure(fmu.file() + " " + what + ". " + output.log());
  }

  private BadInputException unlinked(String complaint) {
    Matcher missing = MISSING.matcher(complaint);
    if (missing.find()) {
      return new BadInputException(
          fmu.file()
              + " needs the shared library "
              + Objects.requireNonNullElse(missing.group(1), missing.group(2))
              + ", which is not on this machine. Install it, or add its folder to LD_LIBRARY_PATH.");
    }
    String[] lines = complaint.replace(folder + File.separator, "").split("\t", -1);
    return new BadInputException(
        fmu.file()
            + " has a library that cannot be used on this platform ("
            + lines[Math.min(1, lines.length - 1)]
            + "). Export it again, for this machine.");
  }

  /**
   * Lets the FMU finish its own files and helpers. Its results are in, so a fault costs nothing.
   */
  void terminate() {
    try {
      ask(List.of(FmiCall.of(FmiCall.Verb.TERMINATE)), "at its end", GRACE);
    } catch (PlantFailure | BadInputException | CancellationException harmless) {
      // The process is killed next.
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    List<ProcessHandle> helpers = process.descendants().toList();
    process.destroyForcibly();
    helpers.forEach(ProcessHandle::destroyForcibly);
    process.onExit().completeOnTimeout(process, GRACE.toSeconds(), TimeUnit.SECONDS).join();
    remove(folder);
  }

  /** Follows no link, so nothing outside goes with it. */
  static void remove(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException gone) {
      // It has been removed before, or the FMU has locked it: neither is worth a run's results.
    }
  }
}
