package org.thermohedge.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thermohedge.chart.PrintOptions;
import org.thermohedge.input.AtomicFile;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Folders;

/**
 * A folder that holds one whole result, beside any files that are not ours.
 *
 * <p>Files are written to a hidden staging folder. Renaming that is the commit: before it the old
 * result is untouched, and after it only deletions and renames remain, which whoever opens the
 * folder next finishes if need be. The files that make a result look finished go first and come
 * last.
 *
 * @hidden
 */
public final class ResultFolder {
  private static final String STAGING = ".thermohedge-staging-";
  private static final String COMMITTED = ".thermohedge-new";
  private static final List<String> LOOK_FINISHED =
      List.of("summary.csv", "results.csv", "best.yaml", "report.html");

  /** Writes a result's files. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Bundle bundle) throws IOException;
  }

  private final Path folder;
  private final String kind;
  private final PrintOptions print;

  private ResultFolder(Path folder, String kind, PrintOptions print) {
    this.print = print;
    this.folder = folder;
    this.kind = kind;
  }

  /**
   * Checks that a result could be written here, and creates nothing.
   *
   * @param kind the command, whose results never replace another command's
   * @param names files that it will write, so that a clash shows before the work
   */
  public static ResultFolder check(Path folder, String kind, Collection<String> names) {
    ResultFolder result = new ResultFolder(folder, kind, PrintOptions.SCREEN);
    try {
      Path existing = folder.toAbsolutePath();
      while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
        existing = existing.getParent();
      }
      if (!Files.isDirectory(existing)) {
        throw new BadInputException(
            existing + " is a file, so results cannot be written there. Name a folder with --out.");
      }
      Path probe = newStaging(existing);
      try {
        Files.writeString(probe.resolve("probe"), "room");
      } finally {
        Folders.deleteFlat(probe);
      }
      recover(folder);
      result.refuseClashes(names);
      WarmUp.start();
    } catch (IOException e) {
      throw result.unwritable(e);
    }
    return result;
  }

  /** Refuses to go on if one of these inputs is a file of the result that would be replaced. */
  public ResultFolder sparing(List<Path> inputs) {
    for (String name : Manifest.in(folder).map(Manifest::files).orElse(List.of())) {
      for (Path input : inputs) {
        try {
          if (Files.exists(folder.resolve(name)) && Files.isSameFile(folder.resolve(name), input)) {
            throw new BadInputException(
                input
                    + " is an input, and the new results would replace it. Name another folder with --out.");
          }
        } catch (IOException e) {
          throw unwritable(e);
        }
      }
    }
    return this;
  }

  /** The same folder, whose figures will have this size and these formats. */
  public ResultFolder printed(PrintOptions options) {
    return new ResultFolder(folder, kind, options);
  }

  /** The folder. */
  public Path path() {
    return folder;
  }

  /** Replaces the result with this one, whole or not at all, and returns notices for the user. */
  public List<String> publish(Content content) {
    try {
      Path staging = newStaging(Files.createDirectories(folder));
      try {
        Bundle bundle = new Bundle(staging, print);
        content.writeTo(bundle);
        List<String> names = bundle.finish();
        refuseClashes(names);
        Files.writeString(staging.resolve(Manifest.NAME), new Manifest(kind, names).json());
        for (Path file : Folders.list(staging)) {
          try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
          }
        }
        Files.move(staging, folder.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
        recover(folder);
        return bundle.notices();
      } finally {
        Folders.deleteFlat(staging);
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Finishes a commit, and clears away what dead processes staged. */
  private static void recover(Path folder) throws IOException {
    Path committed = folder.resolve(COMMITTED);
    Optional<Manifest> next = Manifest.in(committed);
    if (next.isPresent()) {
      List<String> files = new ArrayList<>(next.get().files());
      List<String> old =
          new ArrayList<>(Manifest.in(folder).map(Manifest::files).orElse(List.of()));
      old.sort(Comparator.comparing(name -> !LOOK_FINISHED.contains(name)));
      for (String name : old) {
        if (!files.contains(name) || Files.exists(committed.resolve(name))) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
      files.sort(Comparator.comparing(LOOK_FINISHED::contains));
      files.add(Manifest.NAME);
      for (String name : files) {
        if (Files.exists(committed.resolve(name))) {
          Files.move(committed.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
    Folders.deleteFlat(committed);
    for (Path entry : Folders.list(folder)) {
      String name = String.valueOf(entry.getFileName());
      if (name.matches("\\Q" + STAGING + "\\E\\d{1,18}-\\d+")
          && ProcessHandle.of(
                  Long.parseLong(name.substring(STAGING.length(), name.lastIndexOf('-'))))
              .isEmpty()) {
        Folders.deleteFlat(entry);
      }
    }
  }

  private void refuseClashes(Collection<String> names) {
    Manifest ours = Manifest.in(folder).orElse(new Manifest(kind, List.of()));
    if (!ours.kind().equals(kind)) {
      throw new BadInputException(
          folder + " holds the results of " + ours.kind() + ". Name another folder with --out.");
    }
    for (String name : names) {
      Path file = folder.resolve(name);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          && (!ours.files().contains(name) || Files.isDirectory(file))) {
        throw new BadInputException(
            file
                + " was not written by ThermoHedge, and would be overwritten. Move it, or name another folder with --out.");
      }
    }
  }

  private BadInputException unwritable(IOException e) {
    return AtomicFile.unwritable(
        folder,
        e,
        "Any earlier result there is kept. Make room, or name another folder with --out.");
  }

  private static Path newStaging(Path parent) throws IOException {
    return Files.createTempDirectory(parent, STAGING + ProcessHandle.current().pid() + "-");
  }
}
