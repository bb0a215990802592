package org.thermohedge.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.input.TextFile;

/** One YAML or JSON text while it is being parsed: names its lines, and holds it to the limits. */
public final class Document {
  private static final String ODD_SPACES = "\u00A0\u2007\u2009\u202F\u3000";
  private static final Pattern GUESSED_WORD =
      Pattern.compile("\\w{0,20}[^\\p{ASCII}][\\w[^\\p{ASCII}]]{0,20}");

  private final String name;
  private final Path folder;
  private final boolean numbered;
  private int values;

  private Document(String name, Path folder, boolean numbered) {
    this.name = name;
    this.folder = folder;
    this.numbered = numbered;
  }

  /** Reads a file: as JSON if its name says so, else as YAML. */
  public static DocumentNode read(Path file) {
    String text = withPlainSpaces(TextFile.read(file, Limit.DOCUMENT_BYTES).text());
    Path folder = file.getParent();
    Document document = new Document(file.toString(), folder == null ? Path.of("") : folder, true);
    boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    DocumentNode root = json ? JsonTree.parse(text, document) : YamlTree.parse(text, document);
    if (!root.isPresent()) {
      throw new BadInputException(file + " is empty. \"thermohedge init DIR\" writes examples.");
    }
    // Editors find a JSON file's schema under this key.
    return root.isMapping() ? root.without(List.of("$schema")) : root;
  }

  /**
   * A notice for a file that is not Unicode, and has letters outside comments which therefore had
   * to be guessed.
   */
  public static Optional<String> encodingNotice(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    TextFile content = TextFile.read(file, Limit.DOCUMENT_BYTES);
    if (content.encoding().name().startsWith("UTF")) {
      return Optional.empty();
    }
    List<String> lines = content.text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher word = GUESSED_WORD.matcher(lines.get(i).replaceFirst("(^|\\s)(#|//).*", ""));
      if (word.find()) {
        return Optional.of(
            "warning: "
                + file
                + ":"
                + (i + 1)
                + " is not in UTF-8, so its encoding is taken as Windows-1252, which gives \""
                + word.group()
                + "\". If that is garbled, save the file as UTF-8.");
      }
    }
    return Optional.empty();
  }

  /** Text pasted from a page has no-break spaces. Those inside a word or a path stay. */
  private static String withPlainSpaces(String text) {
    StringBuilder plain = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      int end = i;
      while (end < text.length() && ODD_SPACES.indexOf(text.charAt(end)) >= 0) {
        end++;
      }
      if (end > i && (separates(text, i - 1) || separates(text, end))) {
        plain.replace(i, end, " ".repeat(end - i));
      }
      i = Math.max(i, end - 1);
    }
    return plain.toString();
  }

  private static boolean separates(String text, int at) {
    return at < 0 || at >= text.length() || " \t\r\n:,-[]{}#".indexOf(text.charAt(at)) >= 0;
  }

  /** Reads a YAML value from the command line, whose paths start at the working directory. */
  public static DocumentNode value(String text, String option) {
    return YamlTree.parse(withPlainSpaces(text), new Document(option, Path.of(""), false));
  }

  DocumentNode.Origin line(int line) {
    return new DocumentNode.Origin(name, numbered ? line : 0, folder);
  }

  /** Counts one more value, at this line and depth. */
  DocumentNode.Origin valueAt(int line, int depth) {
    DocumentNode.Origin origin = line(line);
    if (++values > Limit.DOCUMENT_VALUES.most() || depth > Limit.NESTING.most()) {
      Limit.NESTING.check(depth, origin.place(), "Check the brackets, indentation and aliases.");
      Limit.DOCUMENT_VALUES.check(values, origin.place(), "Make the file smaller.");
    }
    return origin;
  }

  void put(Map<String, DocumentNode> entries, String key, int line, DocumentNode value) {
    if (entries.put(key, value) != null) {
      throw refuse(line, "the key \"" + key + "\" is there twice. Remove one of them.");
    }
  }

  BadInputException refuse(int line, String complaint) {
    return new BadInputException(line(line).place() + ": " + complaint);
  }
}
