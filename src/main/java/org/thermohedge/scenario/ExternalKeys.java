package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.byName;
import static org.thermohedge.document.ValueType.file;
import static org.thermohedge.document.ValueType.listOf;
import static org.thermohedge.document.ValueType.oneOrMore;
import static org.thermohedge.document.ValueType.positive;
import static org.thermohedge.document.ValueType.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thermohedge.control.ControllerType;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.external.ExternalCommand;
import org.thermohedge.external.ScriptFiles;
import org.thermohedge.input.BadInputException;

/** The keys that only a controller of {@code type: external} has. */
final class ExternalKeys {
  private static final List<ControllerType> EXTERNAL = List.of(ControllerType.EXTERNAL);
  private static final ValueType<String> WORD =
      text().with("type", List.of("string", "number", "boolean"));
  private static final ValueType<String> ANYTHING =
      text().with("type", List.of("string", "number", "boolean", "array", "object"));

  static final Section KEYS = new Section();
  private static final Key<List<String>> COMMAND =
      KEYS.add(
              "command",
              listOf(WORD)
                  .with("minItems", 1)
                  .as(
                      "a list of words such as [python3, rule.py], since no shell splits them",
                      ExternalKeys::words),
              "the program and its arguments")
          .onlyFor(EXTERNAL)
          .required();
  private static final Key<DocumentNode> FOLDER =
      KEYS.add("folder", file(), "where the command runs; by default the scenario's folder")
          .onlyFor(EXTERNAL);
  private static final Key<List<DocumentNode>> FILES =
      KEYS.add("files", oneOrMore(file()), "other files that its moves depend on, such as weights")
          .onlyFor(EXTERNAL)
          .orElse(List.of());
  static final Key<DocumentNode> PARAMETERS =
      KEYS.add("parameters", byName(ANYTHING), "the controller's own settings").onlyFor(EXTERNAL);
  private static final Key<Double> TIMEOUT =
      KEYS.add(
              "timeout_seconds",
              positive().with("maximum", 86_400).readBy(limit -> limit.number(0.001, 86_400)),
              "the longest wait for an answer")
          .onlyFor(EXTERNAL)
          .orElse(60.0);

  private ExternalKeys() {}

  private static List<String> words(DocumentNode list) {
    if (!list.isList()) {
      throw list.expected(COMMAND.type());
    }
    return list.notEmpty().items().stream().map(DocumentNode::text).toList();
  }

  /** A scenario's external controllers. */
  static List<DocumentNode> in(DocumentNode root) {
    return ControllerKeys.items(ScenarioKeys.CONTROLLERS.at(root)).stream()
        .filter(ExternalKeys::isExternal)
        .toList();
  }

  private static boolean isExternal(DocumentNode item) {
    return ControllerKeys.type(item) == ControllerType.EXTERNAL;
  }

  /** The scenario with each external controller's folder written out. */
  static DocumentNode located(DocumentNode root) {
    if (in(root).isEmpty()) {
      return root;
    }
    DocumentNode here = DocumentNode.scalar(root.origin(), ".");
    DocumentNode all = ScenarioKeys.CONTROLLERS.at(root);
    List<DocumentNode> items =
        all.items().stream()
            .map(
                item ->
                    isExternal(item) && !FOLDER.isIn(item) ? item.with(FOLDER.name(), here) : item)
            .toList();
    return root.with(ScenarioKeys.CONTROLLERS.name(), DocumentNode.list(all.origin(), items));
  }

  /** The command of a controller that has been {@link #located}. */
  static ExternalCommand command(DocumentNode item) {
    DocumentNode folder = FOLDER.in(item);
    if (!Files.isDirectory(folder.path())) {
      throw folder.refuse(
          "names "
              + folder.path()
              + ", which is no folder. Name the one with the controller's script.");
    }
    return new ExternalCommand(
        COMMAND.in(item, "the type external needs it"),
        folder.path().toAbsolutePath(),
        Duration.ofMillis(Math.round(TIMEOUT.in(item) * 1000)));
  }

  /** Refuses a scenario that would start a program, and shows each. */
  static void refuseCommands(DocumentNode root) {
    List<String> each =
        in(root).stream()
            .map(
                item ->
                    COMMAND.at(item).where()
                        + " would run, in "
                        + command(item).folder()
                        + ": "
                        + command(item).shown()
                        + "\n")
            .toList();
    if (!each.isEmpty()) {
      throw new BadInputException(
          String.join("", each)
              + "A scenario starts a program only if you allow it. If you trust this one, add --allow-commands.");
    }
  }

  /** The files that the moves of a scenario's external controllers are known to depend on. */
  static List<Path> sources(DocumentNode root) {
    return in(root).stream()
        .flatMap(
            item ->
                Stream.concat(
                    ScriptFiles.of(COMMAND.in(item), command(item).folder()).stream(),
                    FILES.in(item).stream().map(DocumentNode::file)))
        .distinct()
        .toList();
  }

  /** A mapping as JSON has it. A null stands for a parameter that is left to the controller. */
  static Map<String, Object> parameters(DocumentNode keys) {
    Map<String, Object> values = new LinkedHashMap<>();
    keys.keys().stream()
        .filter(name -> keys.get(name).isPresent())
        .forEach(name -> values.put(name, plain(keys.get(name))));
    return values;
  }

  private static Object plain(DocumentNode node) {
    if (node.isMapping()) {
      return parameters(node);
    }
    if (node.isList()) {
      return node.items().stream().map(item -> item.isPresent() ? plain(item) : null).toList();
    }
    if (node.isNumber()) {
      return node.text().strip().matches("-?\\d{1,18}")
          ? (Object) Long.valueOf(node.text().strip())
          : (Object) node.number();
    }
    return node.text().matches("(?i)true|false") ? Boolean.valueOf(node.text()) : node.text();
  }
}
