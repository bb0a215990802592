package org.thermohedge.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.input.BadInputException;
import org.thermohedge.tuning.Interval;

class PageRecordTest {
  @Test
  void onlyAComponentThatAReleaseLackedMayBeMissing(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("record.json");
    Files.writeString(file, "{\"value\": 2, \"low\": 1, \"high\": 3}");
    assertThat(PageRecord.read(file, Interval.class)).isEqualTo(new Interval(2, 1, 3));

    Files.writeString(file, "{\"value\": 2, \"low\": 1, \"rough\": true}");
    assertThatThrownBy(() -> PageRecord.read(file, Interval.class))
        .isInstanceOf(BadInputException.class);
  }
}
