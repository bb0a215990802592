package org.thermohedge.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON text into nodes. */
final class JsonTree {
  /** NaN is let through, so that it is refused later with its key. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private JsonTree() {}

  static DocumentNode parse(String text, Document document) {
    try (JsonParser parser = JSON.createParser(text)) {
      try {
        if (parser.nextToken() == null) {
          return DocumentNode.scalar(document.line(1), null);
        }
        DocumentNode root = value(parser, document, 0);
        if (parser.nextToken() != null) {
          throw document.refuse(line(parser), "there is more after the last bracket. Remove it.");
        }
        return root;
      } catch (JsonProcessingException e) {
        String cause = String.valueOf(e.getOriginalMessage()).split(" \\((for|start)|\\R", -1)[0];
        throw document.refuse(
            parser.currentLocation().getLineNr(),
            "this is not valid JSON (" + cause + "). Check the commas, quotes and brackets.");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static DocumentNode value(JsonParser parser, Document document, int depth)
      throws IOException {
    DocumentNode.Origin origin = document.valueAt(line(parser), depth);
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<DocumentNode> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser, document, depth + 1));
      }
      return DocumentNode.list(origin, items);
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, DocumentNode> entries = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        int line = line(parser);
        parser.nextToken();
        document.put(entries, key, line, value(parser, document, depth + 1));
      }
      return DocumentNode.mapping(origin, entries);
    }
    return DocumentNode.scalar(
        origin, parser.hasToken(JsonToken.VALUE_NULL) ? null : parser.getText());
  }

  private static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }
}
