package org.thermohedge.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermohedge.input.Limit;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * YAML text into nodes. It works on the parser's events, so limits hold before memory is spent, and
 * no tag can make an object.
 */
final class YamlTree {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private final Parser parser;
  private final Document document;
  private final Map<String, DocumentNode> anchors = new HashMap<>();
  private int aliases;

  private YamlTree(Parser parser, Document document) {
    this.parser = parser;
    this.document = document;
  }

  static DocumentNode parse(String text, Document document) {
    // The parser's time grows with the square of a line's length.
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      int length = lines.next().length();
      number++;
      if (length > Limit.YAML_LINE.most()) {
        Limit.YAML_LINE.check(
            length, document.line(number).place(), "Break the line, or use JSON.");
      }
    }
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    StreamReader reader = new StreamReader(text);
    try {
      return new YamlTree(new ParserImpl(reader, options), document).root();
    } catch (MarkedYAMLException e) {
      throw document.refuse(line(e.getProblemMark()), complaint(e, text));
    } catch (YAMLException | IllegalArgumentException e) {
      throw document.refuse(
          reader.getLine() + 1,
          "from here on this is not YAML text (" + e.getMessage() + "). Save it as plain text.");
    }
  }

  private static String complaint(MarkedYAMLException e, String text) {
    String line = text.lines().skip(e.getProblemMark().getLine()).findFirst().orElse("");
    if (line.substring(0, line.length() - line.stripLeading().length()).contains("\t")) {
      return "there is a tab in the indentation. Indent with spaces.";
    }
    Mark context = e.getContextMark();
    return "this is not valid YAML ("
        + e.getProblem()
        + (context == null ? "" : ", " + e.getContext() + " from line " + line(context))
        + "). Check the indentation, colons, quotes and brackets.";
  }

  private DocumentNode root() {
    parser.getEvent();
    if (takes(Event.ID.StreamEnd)) {
      return DocumentNode.scalar(document.line(1), null);
    }
    parser.getEvent();
    DocumentNode root = value(nextLine(), 0);
    parser.getEvent();
    if (!takes(Event.ID.StreamEnd)) {
      throw document.refuse(nextLine(), "a second document starts here. Keep one in a file.");
    }
    return root;
  }

  private DocumentNode value(int line, int depth) {
    DocumentNode.Origin origin = document.valueAt(line, depth);
    Event event = parser.getEvent();
    if (event instanceof AliasEvent alias) {
      return aliased(alias.getAnchor(), line, depth);
    }
    DocumentNode node;
    if (event instanceof ScalarEvent scalar) {
      boolean absent = scalar.isPlain() && NULLS.contains(scalar.getValue());
      node = DocumentNode.scalar(origin, absent ? null : scalar.getValue());
    } else if (event.is(Event.ID.SequenceStart)) {
      List<DocumentNode> items = new ArrayList<>();
      while (!takes(Event.ID.SequenceEnd)) {
        items.add(value(nextLine(), depth + 1));
      }
      node = DocumentNode.list(origin, items);
    } else {
      node = DocumentNode.mapping(origin, entries(depth));
    }
    if (event instanceof NodeEvent named && named.getAnchor() != null) {
      anchors.put(named.getAnchor(), node);
    }
    return node;
  }

  private Map<String, DocumentNode> entries(int depth) {
    Map<String, DocumentNode> entries = new LinkedHashMap<>();
    while (!takes(Event.ID.MappingEnd)) {
      int line = nextLine();
      if (!(parser.getEvent() instanceof ScalarEvent key)) {
        throw document.refuse(line, "a key must be a plain word. Check the brackets and colons.");
      }
      document.put(entries, key.getValue(), line, value(line, depth + 1));
    }
    DocumentNode merged = entries.remove("<<");
    if (merged != null) {
      for (DocumentNode source : merged.oneOrMore()) {
        source.keys().forEach(key -> entries.putIfAbsent(key, source.get(key)));
      }
    }
    return entries;
  }

  private DocumentNode aliased(String anchor, int line, int depth) {
    Limit.ALIASES.check(++aliases, document.line(line).place(), "Write the values out.");
    DocumentNode node = anchors.get(anchor);
    if (node == null) {
      throw document.refuse(line, "*" + anchor + " has no &" + anchor + " before it. Add one.");
    }
    countAsWrittenOut(node, line, depth);
    return node;
  }

  private void countAsWrittenOut(DocumentNode node, int line, int depth) {
    document.valueAt(line, depth);
    if (node.isList()) {
      node.items().forEach(item -> countAsWrittenOut(item, line, depth + 1));
    } else if (node.isMapping()) {
      node.keys().forEach(key -> countAsWrittenOut(node.get(key), line, depth + 1));
    }
  }

  private boolean takes(Event.ID id) {
    boolean found = parser.checkEvent(id);
    if (found) {
      parser.getEvent();
    }
    return found;
  }

  private int nextLine() {
    return line(parser.peekEvent().getStartMark());
  }

  private static int line(Mark mark) {
    return mark.getLine() + 1;
  }
}
