package org.thermohedge.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class UnpackingTest {
  @Test
  void twoMembersOfOneNameAreRefusedAndNotChosenBetween() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (String name : List.of("one.csv", "two.csv")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(1);
      }
    }
    byte[] twins =
        packed
            .toString(StandardCharsets.ISO_8859_1)
            .replace("two.csv", "one.csv")
            .getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> Unpacking.unpacked(Path.of("w.zip"), twins, Limit.TABLE_BYTES))
        .hasMessageContaining("is an archive of 2 files");
  }
}
