package org.thermohedge.report.page;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.thermohedge.input.Limit;
import org.thermohedge.input.TextFile;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.Manifest;

/**
 * Keeps the record that a page is drawn from, so that {@code report} can draw it again. A missing
 * component is damage, unless it is marked {@code @JsonSetter(nulls = Nulls.AS_EMPTY)} because not
 * every release wrote it.
 */
public final class PageRecord {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  private PageRecord() {}

  public static void write(Bundle bundle, String name, Record content) throws IOException {
    JSON.writeValue(bundle.file(name).toFile(), content);
  }

  public static <T extends Record> T read(Path file, Class<T> type) {
    try {
      T content = JSON.readValue(TextFile.read(file, Limit.TABLE_BYTES).text(), type);
      if (content == null) {
        throw Manifest.damaged(file);
      }
      return content;
    } catch (IOException e) {
      throw Manifest.damaged(file);
    }
  }
}
