package org.thermohedge.plant.fmu;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an FMU's process writes: its replies, and the last lines of its log. */
final class HostOutput {
  /** Stands for a reply once the process has closed its output. */
  static final String ENDED = "";

  private static final int LINES_KEPT = 12;
  private static final int LONGEST_SHOWN = 300;
  private static final int LONGEST_READ = 1 << 22;

  /** Java's report of a crash, of which only the signal and the C function tell the user much. */
  private static final Pattern JAVAS_OWN =
      Pattern.compile("#(?! +(SIG|EXCEPTION_|C +\\[)).*|Picked up .*|\\[thread .*");

  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
  private final Deque<String> log = new ArrayDeque<>();

  /** Reads until the stream ends. */
  void drain(InputStream stream) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (InputStream in = new BufferedInputStream(stream)) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (next == '\n') {
          take(line.toString(StandardCharsets.UTF_8));
          line.reset();
        } else if (line.size() < LONGEST_READ) {
          line.write(next);
        }
      }
      take(line.toString(StandardCharsets.UTF_8));
    } catch (IOException closed) {
      // Killing the process closes the stream under its reader.
    }
    replies.add(ENDED);
  }

  /** Null if none comes in time. */
  @Nullable String reply(Duration limit) throws InterruptedException {
    return replies.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** A sentence, with the log's last lines below it. */
  synchronized String log() {
    return log.isEmpty() ? "Its log is empty." : "Its log ends:\n  " + String.join("\n  ", log);
  }

  private synchronized void take(String line) {
    if (Stream.of(FmuHost.DONE, FmuHost.FAILED, FmuHost.UNLINKED).anyMatch(line::startsWith)) {
      replies.add(line);
    } else if (!line.isBlank() && !JAVAS_OWN.matcher(line).matches()) {
      String shown = line.substring(0, Math.min(line.length(), LONGEST_SHOWN));
      log.add(shown.replaceFirst("^# +", "").replaceAll(" at pc=.*|\\p{Cc}", " ").strip());
      if (log.size() > LINES_KEPT) {
        log.remove();
      }
    }
  }
}
