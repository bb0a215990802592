package org.thermohedge.report.archive;

import java.io.File;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Sha256;
import org.thermohedge.results.RunRecord;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A recipe's data files under their names in an archive, and its scenario and options with those
 * names. A file is known by its content, so only what the result was made from is packed.
 */
final class PackedInputs {
  /** What may be a path in a value of {@code --grid}. */
  private static final Pattern GRID_WORD = Pattern.compile("(?:[^,{}\\[\\]'\":]|:(?! ))++");

  private static final Pattern ABSOLUTE_FOLDERS =
      Pattern.compile("(?<![^\\s,\"'(])/(?:[^\\s,\"'/]+/)+");

  /** A relative path that stays inside the archive, and is none of its own files. */
  private static final Pattern KEEPS_ITS_NAME =
      Pattern.compile(
          "(?!README\\.txt$|reproduce\\.sh$|scenario\\.yaml$|expected-|results(/|$))[\\w-][\\w. -]*(/[\\w-][\\w. -]*)*");

  private final Recipe recipe;
  private final Set<String> wanted;
  private final Set<String> found = new HashSet<>();
  private final Map<String, Path> files = new LinkedHashMap<>();

  /** From each path as it was written to what stands for it. */
  private final Map<String, String> renamed = new HashMap<>();

  private final List<String> options = new ArrayList<>();
  private final List<Path> codeFolders = new ArrayList<>();
  private final List<String> folders = new ArrayList<>();

  private final String scenario;

  /** Refuses a recipe whose files have changed. */
  PackedInputs(Recipe recipe) {
    this.recipe = recipe;
    wanted = recipe.data().stream().map(RunRecord.InputFile::sha256).collect(Collectors.toSet());
    for (String option : recipe.options()) {
      boolean grid = !options.isEmpty() && options.get(options.size() - 1).equals("--grid");
      int values = option.indexOf('=') + 1;
      options.add(
          grid ? option.substring(0, values) + relocatedGrid(option.substring(values)) : option);
    }
    scenario = relocatedYaml(recipe.scenario());
    for (RunRecord.InputFile file : recipe.data()) {
      if (!found.contains(file.sha256())) {
        throw new BadInputException(
            file.path()
                + " has changed or moved since these results were made, so a bundle would not give them again. Restore it, or repeat the "
                + recipe.command()
                + " command.");
      }
    }
  }

  /** A file keeps a relative name if it can, since the grid's values stand in the results. */
  private String relocatedGrid(String values) {
    return GRID_WORD
        .matcher(values)
        .replaceAll(
            word ->
                Matcher.quoteReplacement(
                    word.group()
                        .replace(word.group().strip(), relocated(word.group().strip(), true))));
  }

  private String relocatedYaml(String text) {
    DumperOptions style = new DumperOptions();
    style.setWidth(120);
    StringWriter out = new StringWriter();
    try {
      Yaml yaml = new Yaml(style);
      yaml.serialize(relocated(yaml.compose(new StringReader(text))), out);
    } catch (YAMLException e) {
      throw new BadInputException(
          "The scenario that is saved with these results is damaged. Repeat the "
              + recipe.command()
              + " command.",
          e);
    }
    return out.toString();
  }

  private Node relocated(Node node) {
    if (node instanceof MappingNode mapping
        && value(mapping, "type").stream().anyMatch("external"::equalsIgnoreCase)
        && !value(mapping, "command").isEmpty()
        && !value(mapping, "folder").isEmpty()) {
      packCommand(mapping);
    } else if (node instanceof MappingNode mapping) {
      mapping
          .getValue()
          .replaceAll(entry -> new NodeTuple(entry.getKeyNode(), relocated(entry.getValueNode())));
    } else if (node instanceof SequenceNode list) {
      list.getValue().replaceAll(this::relocated);
    } else if (node instanceof ScalarNode scalar) {
      return new ScalarNode(
          scalar.getTag(),
          relocated(scalar.getValue(), false),
          null,
          null,
          scalar.getScalarStyle());
    }
    return node;
  }

  /** The single values that a key holds. */
  private static List<String> value(MappingNode mapping, String key) {
    return mapping.getValue().stream()
        .filter(
            entry -> entry.getKeyNode() instanceof ScalarNode name && name.getValue().equals(key))
        .map(NodeTuple::getValueNode)
        .flatMap(
            value ->
                value instanceof SequenceNode list ? list.getValue().stream() : Stream.of(value))
        .flatMap(
            item ->
                item instanceof ScalarNode scalar ? Stream.of(scalar.getValue()) : Stream.empty())
        .toList();
  }

  private void packCommand(MappingNode controller) {
    Path folder = Path.of(value(controller, "folder").get(0));
    List<Path> others = value(controller, "files").stream().map(Path::of).toList();
    PackedCommand command = new PackedCommand(value(controller, "command"), folder, others);
    if (!codeFolders.contains(command.top())) {
      codeFolders.add(command.top());
    }
    String top = "code/" + (codeFolders.indexOf(command.top()) + 1) + "/";
    Function<Path, String> naming =
        file -> top + command.top().relativize(file).toString().replace(File.separatorChar, '/');
    command.interpreter().filter(Files::isRegularFile).map(Sha256::of).ifPresent(found::add);
    for (Path file : command.files()) {
      String hash = Files.isRegularFile(file) ? Sha256.of(file) : "";
      if (wanted.contains(hash)) {
        found.add(hash);
        files.put(naming.apply(file), file);
      }
    }
    folders.add(naming.apply(folder));
    Yaml yaml = new Yaml();
    Map<String, Object> changed =
        Map.of(
            "command",
            command.words(),
            "folder",
            naming.apply(folder),
            "files",
            others.stream().map(naming).toList());
    controller
        .getValue()
        .replaceAll(
            entry ->
                entry.getKeyNode() instanceof ScalarNode key && changed.containsKey(key.getValue())
                    ? new NodeTuple(key, yaml.represent(changed.get(key.getValue())))
                    : new NodeTuple(entry.getKeyNode(), relocated(entry.getValueNode())));
  }

  /** Text that is no path stays. Of an absolute path that was not read, only the name does. */
  private String relocated(String text, boolean mayBeRelative) {
    boolean absolute = new File(text).isAbsolute();
    File file = absolute ? new File(text) : new File(recipe.workingFolder().toFile(), text);
    if (!absolute && !(mayBeRelative && file.isFile())) {
      return text;
    }
    String hash = file.isFile() ? Sha256.of(file.toPath()) : "";
    String name = !absolute ? text : file.isDirectory() ? "." : file.getName();
    if (wanted.contains(hash)) {
      found.add(hash);
      name =
          pack(
              file.toPath(),
              absolute || !KEEPS_ITS_NAME.matcher(text).matches()
                  ? "data/" + file.getName()
                  : text);
    }
    if (!name.equals(text) && !name.equals(".")) {
      renamed.put(text, name);
    }
    return name;
  }

  /** Under this name, or a numbered one if another file has it, in any case of letters. */
  private String pack(Path file, String preferred) {
    String name = preferred;
    for (int copy = 2; isTakenByAnother(name, file); copy++) {
      name = "data/" + copy + "/" + file.getFileName();
    }
    files.put(name, file);
    return name;
  }

  private boolean isTakenByAnother(String name, Path file) {
    return files.entrySet().stream()
        .anyMatch(
            taken ->
                taken.getKey().equalsIgnoreCase(name)
                    && !taken.getValue().normalize().equals(file.normalize()));
  }

  /** By their names in the archive. */
  Map<String, Path> files() {
    return files;
  }

  /** Where commands run. They may hold no file. */
  List<String> folders() {
    return folders;
  }

  String scenario() {
    return scenario;
  }

  List<String> options() {
    return options;
  }

  /** A table whose cells may name the files, as a grid's values and a failure's reason do. */
  String withoutPaths(String table) {
    String text = table;
    for (String path :
        renamed.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .toList()) {
      text = text.replace(path, Objects.requireNonNull(renamed.get(path)));
    }
    return ABSOLUTE_FOLDERS.matcher(text).replaceAll("");
  }
}
