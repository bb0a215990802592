package org.thermohedge.scenario.model;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.Digits;

/** A value as one line of YAML. */
final class FlowYaml {
  private static final int DIGITS = 6;

  /** What YAML reads as text with no quotes. */
  private static final Pattern PLAIN =
      Pattern.compile("(?i)(?!(y|n|yes|no|on|off|true|false|null)$)[a-z][\\w-]*");

  private FlowYaml() {}

  /** Of a text, a number, a list, a map or a part of a document. */
  static String of(Object value) {
    if (value instanceof Number number) {
      return Digits.significant(number.doubleValue(), DIGITS);
    }
    if (value instanceof List<?> list) {
      return joined(list.stream().map(FlowYaml::of), "[", "]");
    }
    if (value instanceof Map<?, ?> map) {
      return joined(
          map.entrySet().stream().map(one -> of(one.getKey()) + ": " + of(one.getValue())),
          "{",
          "}");
    }
    if (value instanceof DocumentNode node) {
      return ofNode(node);
    }
    String text = value.toString();
    return PLAIN.matcher(text).matches() ? text : TextNode.valueOf(text).toString();
  }

  private static String ofNode(DocumentNode node) {
    if (node.isList()) {
      return of(node.items());
    }
    if (node.isMapping()) {
      return joined(
          node.keys().stream()
              .map(key -> (Digits.isNumber(key) ? key : of(key)) + ": " + of(node.get(key))),
          "{",
          "}");
    }
    if (!node.isPresent()) {
      return "null";
    }
    return node.isNumber() ? node.text() : of(node.text());
  }

  private static String joined(Stream<String> parts, String open, String close) {
    return parts.collect(Collectors.joining(", ", open, close));
  }
}
