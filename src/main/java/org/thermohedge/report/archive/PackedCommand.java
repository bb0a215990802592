package org.thermohedge.report.archive;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thermohedge.external.ScriptFiles;

/**
 * An external controller in an archive. Its folder and files keep their places relative to each
 * other, since its code finds them so. An interpreter that is named by its path is left out, and is
 * looked for on the PATH.
 */
final class PackedCommand {
  private final Path folder;
  private final List<String> words;
  private final List<Path> files = new ArrayList<>();
  private final Optional<Path> interpreter;
  private Path top;

  /** All paths are absolute, but those among the words. */
  PackedCommand(List<String> words, Path folder, List<Path> otherFiles) {
    this.folder = folder;
    this.words = words;
    File program = new File(words.get(0));
    interpreter =
        program.isAbsolute() && words.size() > 1 && !program.toPath().startsWith(folder)
            ? Optional.of(program.toPath())
            : Optional.empty();
    Stream.concat(ScriptFiles.of(words, folder).stream(), otherFiles.stream())
        .map(Path::normalize)
        .filter(file -> !interpreter.map(Path::normalize).equals(Optional.of(file)))
        .forEach(files::add);
    top = folder;
    while (!files.stream().allMatch(file -> file.startsWith(top))) {
      top = Objects.requireNonNull(top.getParent());
    }
  }

  /** The folder that holds all its files. */
  Path top() {
    return top;
  }

  List<Path> files() {
    return files;
  }

  Optional<Path> interpreter() {
    return interpreter;
  }

  /** The words, with no absolute path of a file that is packed or left out. */
  List<String> words() {
    List<String> packed = new ArrayList<>();
    for (String word : words) {
      String relative = word;
      for (Path file : files) {
        relative =
            relative.replaceFirst(
                "(?<=^|=)" + Pattern.quote(file.toString()) + "$",
                Matcher.quoteReplacement("./" + folder.relativize(file)));
      }
      packed.add(relative);
    }
    interpreter.ifPresent(program -> packed.set(0, String.valueOf(program.getFileName())));
    return packed;
  }
}
