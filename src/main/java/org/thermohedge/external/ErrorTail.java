package org.thermohedge.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The end of a process's standard error, which is read all along so that it never blocks. */
final class ErrorTail {
  private static final int KEPT_BYTES = 2000;
  private static final int SHOWN_LINES = 10;
  private static final long LAST_WORDS_MS = 1000;

  private final Thread reader;
  private volatile byte[] tail = new byte[0];

  ErrorTail(InputStream errors) {
    reader = new Thread(() -> drain(errors), "controller-errors");
    reader.setDaemon(true);
    reader.start();
  }

  private void drain(InputStream errors) {
    byte[] buffer = new byte[KEPT_BYTES + 8192];
    int kept = 0;
    try (errors) {
      for (int read; (read = errors.read(buffer, kept, buffer.length - kept)) >= 0; ) {
        byte[] end = Arrays.copyOfRange(buffer, Math.max(0, kept + read - KEPT_BYTES), kept + read);
        System.arraycopy(end, 0, buffer, 0, end.length);
        kept = end.length;
        tail = end;
      }
    } catch (IOException closed) {
      // What was read until then is all that there is to show.
    }
  }

  /** A sentence with the last lines, once the process has ended. */
  String sentence() throws InterruptedException {
    reader.join(LAST_WORDS_MS);
    List<String> lines =
        new String(tail, StandardCharsets.UTF_8)
            .lines()
            .map(ErrorTail::printable)
            .filter(line -> !line.isBlank())
            .toList();
    return lines.isEmpty()
        ? "It wrote nothing to standard error."
        : "Its standard error ends with:\n  "
            + String.join(
                "\n  ", lines.subList(Math.max(0, lines.size() - SHOWN_LINES), lines.size()));
  }

  /** Without the characters that steer a terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
