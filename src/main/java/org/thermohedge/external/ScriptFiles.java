package org.thermohedge.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;

/**
 * The files behind a command: those that its words name, and the code that a script may import,
 * which is that of its language beside it and in the Python packages there. A command that names no
 * script, as in {@code python3 -m rule}, may run any code in its folder.
 *
 * @hidden
 */
public final class ScriptFiles {
  private static final Set<String> LANGUAGES =
      Set.of("py", "m", "jl", "r", "js", "mjs", "sh", "java");

  private ScriptFiles() {}

  /** In an order that is the same wherever the folder lies. */
  public static List<Path> of(List<String> words, Path folder) {
    List<Path> files = new ArrayList<>();
    for (String word : words) {
      named(folder, word.replaceFirst("^-[^=]*=", "")).ifPresent(files::add);
    }
    List<Path> scripts = files.stream().filter(file -> LANGUAGES.contains(ending(file))).toList();
    scripts.forEach(
        script ->
            addCode(Objects.requireNonNull(script.getParent()), Set.of(ending(script)), files));
    if (scripts.isEmpty()) {
      addCode(folder, LANGUAGES, files);
    }
    return files.stream().distinct().toList();
  }

  private static Optional<Path> named(Path folder, String word) {
    try {
      return Optional.of(folder.resolve(word)).filter(Files::isRegularFile);
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  private static void addCode(Path folder, Set<String> endings, List<Path> files) {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        if (endings.contains(ending(entry))
            && Files.isRegularFile(entry)
            && Files.isReadable(entry)) {
          files.add(entry);
        } else if (endings.contains("py")
            && !Files.isSymbolicLink(entry)
            && Files.exists(entry.resolve("__init__.py"))) {
          addCode(entry, Set.of("py"), files);
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          folder
              + " cannot be listed ("
              + e
              + "), so changes to the controller's code would go unseen. Make it readable.",
          e);
    }
  }

  private static String ending(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }
}
