package org.thermohedge.scenario;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.ValueType;
import org.thermohedge.scenario.model.ModelFile;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** A scenario as YAML that means the same from any folder: overrides applied, paths absolute. */
final class ResolvedYaml {
  private static final Pattern FLAG = Pattern.compile("true|false");
  private static final int LINE_WIDTH = 120;

  private final Function<Path, String> naming;

  private ResolvedYaml(Function<Path, String> naming) {
    this.naming = naming;
  }

  static String of(DocumentNode root) {
    return of(root, path -> absolute(path).toString());
  }

  /** With each file under the name that {@code naming} gives it. */
  static String of(DocumentNode root, Function<Path, String> naming) {
    DumperOptions options = new DumperOptions();
    options.setWidth(LINE_WIDTH);
    StringWriter text = new StringWriter();
    new Yaml(options).serialize(new ResolvedYaml(naming).tree(root, ScenarioKeys.TYPE), text);
    return text.toString();
  }

  private org.yaml.snakeyaml.nodes.Node tree(DocumentNode node, ValueType<?> type) {
    if (node.isList()) {
      List<DocumentNode> items = node.items();
      return new SequenceNode(
          Tag.SEQ, items.stream().map(item -> tree(item, type)).toList(), style(items));
    }
    if (node.isMapping()) {
      List<String> keys = node.keys().stream().filter(name -> node.get(name).isPresent()).toList();
      return new MappingNode(
          Tag.MAP,
          keys.stream()
              .map(
                  name ->
                      new NodeTuple(
                          scalar(name, Tag.STR), tree(node.get(name), typeOf(node, type, name))))
              .toList(),
          type.equals(ScenarioKeys.TYPE)
              ? FlowStyle.BLOCK
              : style(keys.stream().map(node::get).toList()));
    }
    if (!node.isPresent()) {
      return scalar("null", Tag.NULL);
    }
    if (type.isFile()) {
      return scalar(naming.apply(node.path()), Tag.STR);
    }
    boolean bare = node.isNumber() || FLAG.matcher(node.text()).matches();
    return scalar(
        node.text(), bare ? new Resolver().resolve(NodeId.scalar, node.text(), true) : Tag.STR);
  }

  /** At the top, a built-in model's name may stand in place of a path. */
  private static ValueType<?> typeOf(DocumentNode parent, ValueType<?> type, String name) {
    DocumentNode value = parent.get(name);
    boolean builtIn =
        type.equals(ScenarioKeys.TYPE)
            && !value.isList()
            && !value.isMapping()
            && ModelFile.BUILT_IN.contains(value.text());
    return builtIn ? ValueType.text() : type.below(name);
  }

  private static Path absolute(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.toAbsolutePath();
    }
  }

  private static FlowStyle style(List<DocumentNode> children) {
    return children.stream().anyMatch(child -> child.isList() || child.isMapping())
        ? FlowStyle.BLOCK
        : FlowStyle.FLOW;
  }

  private static ScalarNode scalar(String text, Tag tag) {
    return new ScalarNode(tag, text, null, null, ScalarStyle.PLAIN);
  }
}
