package org.thermohedge.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.input.Spelling;

/** Changes to a document by dotted key, as {@code --set} makes them. */
public final class Overrides {
  /**
   * What one kind of document adds to plain keys.
   *
   * @param type its declared keys, which say what an override drops beside it
   * @param namedList the top key of a list whose items may be addressed by name
   * @param itemNoun what a message calls such an item
   * @param nameOf an item's name, which it keeps under "name" once it is changed
   */
  public record KeyRules(
      ValueType<?> type,
      String namedList,
      String itemNoun,
      Function<DocumentNode, String> nameOf) {}

  private final KeyRules rules;
  private final DocumentNode value;
  private final String option;

  private Overrides(KeyRules rules, DocumentNode value, String option) {
    this.rules = rules;
    this.value = value;
    this.option = option;
  }

  /** A copy of a document in which a dotted key has this YAML value. */
  public static DocumentNode set(
      DocumentNode root, String key, String yaml, String option, KeyRules rules) {
    String dotted = key.strip().replaceAll("\\[(\\d+)]", ".$1");
    Limit.NESTING.check(
        (double) dotted.chars().filter(c -> c == '.').count(), option, "Check the key.");
    return new Overrides(rules, Document.value(yaml, option), option)
        .into(root, rules.type(), dotted);
  }

  private DocumentNode into(DocumentNode node, ValueType<?> type, String dotted) {
    if (node.isList()) {
      return intoList(node, type, dotted);
    }
    String head = head(dotted);
    DocumentNode parent = node.isMapping() ? node : DocumentNode.scalar(value.origin(), null);
    if (head.equals(dotted)) {
      return parent.without(value.isPresent() ? rivals(type, head) : List.of()).with(head, value);
    }
    String rest = dotted.substring(head.length() + 1);
    DocumentNode child = parent.get(head);
    ValueType<?> below = type.below(head);
    boolean named = type.equals(rules.type()) && head.equals(rules.namedList()) && child.isList();
    return parent
        .without(rivals(type, head))
        .with(head, named ? intoNamed(child, below, rest) : into(child, below, rest));
  }

  private static List<String> rivals(ValueType<?> type, String name) {
    List<Key<?>> keys = type.keys();
    return keys.stream()
        .filter(key -> key.name().equals(name))
        .flatMap(key -> keys.stream().filter(key::drops))
        .map(Key::name)
        .toList();
  }

  private String head(String dotted) {
    String head = dotted.split("\\.", -1)[0];
    if (head.isEmpty()) {
      throw new BadInputException(
          option + ": the key has an empty part. Write it like a.b, with one dot between parts.");
    }
    return head;
  }

  private DocumentNode intoList(DocumentNode list, ValueType<?> type, String dotted) {
    String head = head(dotted);
    int size = list.items().size();
    if (!head.matches("\\d{1,6}") || Integer.parseInt(head) >= size) {
      throw new BadInputException(
          option
              + ": \""
              + head
              + "\" is not an item of that list. Number its "
              + size
              + " items from 0.");
    }
    return intoItem(list, type, Integer.parseInt(head), dotted.substring(head.length()));
  }

  /** A name may have dots in it, so the longest one that fits is meant. */
  private DocumentNode intoNamed(DocumentNode list, ValueType<?> type, String dotted) {
    List<String> names = new ArrayList<>();
    list.items().forEach(item -> names.add(rules.nameOf().apply(item)));
    Integer index =
        IntStream.range(0, names.size())
            .boxed()
            .filter(i -> (dotted + ".").startsWith(names.get(i) + "."))
            .max(Comparator.comparingInt(i -> names.get(i).length()))
            .orElse(null);
    if (index == null && head(dotted).matches("\\d+")) {
      return intoList(list, type, dotted);
    }
    if (index == null) {
      throw new BadInputException(
          option
              + ": no "
              + rules.itemNoun()
              + " is named \""
              + head(dotted)
              + "\". "
              + Spelling.hint(head(dotted), names));
    }
    DocumentNode item = list.items().get(index);
    DocumentNode keepsItsName =
        item.with("name", DocumentNode.scalar(item.origin(), names.get(index)));
    return intoItem(
        list.with(index, keepsItsName), type, index, dotted.substring(names.get(index).length()));
  }

  private DocumentNode intoItem(
      DocumentNode list, ValueType<?> type, int index, String dotAndRest) {
    return list.with(
        index,
        dotAndRest.isEmpty()
            ? value
            : into(list.items().get(index), type, dotAndRest.substring(1)));
  }
}
