package org.thermohedge.cli.terminal;

import java.io.PrintWriter;
import java.util.Locale;

/**
 * A one-line progress bar with the time left, on standard error if that is a terminal. Any thread
 * may report to it.
 */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 30;
  private static final long REDRAW_NANOS = 200_000_000;

  /** In a log, a slow tenth gets a line this often. */
  private static final long LOG_NANOS = 300_000_000_000L;

  /** Work that ends sooner needs no lines in a log. */
  private static final long SHORT_WORK_NANOS = 10_000_000_000L;

  private final PrintWriter err;
  private final String task;
  private final boolean terminal = Streams.errorIsTerminal();
  private final long quietNanos;
  private final long began = System.nanoTime();
  private long drawn = began;
  private int width;
  private int tenths;

  private Progress(PrintWriter err, String task, long quietNanos) {
    this.err = err;
    this.task = task;
    this.quietNanos = quietNanos;
  }

  /** For work that is mostly short: away from a terminal, it has lines only once it proves long. */
  public static Progress inLogsIfSlow(PrintWriter err, String task) {
    return new Progress(err, task, SHORT_WORK_NANOS);
  }

  /** For long work: away from a terminal, each tenth gets a line. */
  public static Progress alsoInLogs(PrintWriter err, String task) {
    return new Progress(err, task, 0);
  }

  /** Shows that this share of the work, from 0 to 1, is done. */
  public void show(double share) {
    show(share, System.nanoTime());
  }

  synchronized void show(double share, long now) {
    if (!(share > 0)) {
      return;
    }
    if (terminal && now - drawn >= REDRAW_NANOS) {
      drawn = now;
      draw(line(task, share, (now - began) / 1e9));
    } else if (!terminal
        && now - began >= quietNanos
        && ((int) (10 * share) > tenths
            || now - drawn >= (drawn == began ? SHORT_WORK_NANOS : LOG_NANOS))) {
      drawn = now;
      tenths = Math.max(tenths, (int) (10 * share));
      err.println(line(task, share, (now - began) / 1e9));
    }
  }

  /** Prints a notice in the bar's place. */
  public synchronized void tell(String notice) {
    close();
    err.println(notice);
  }

  static String line(String task, double share, double elapsedSeconds) {
    int filled = (int) (share * BAR_WIDTH);
    long left = Math.round(elapsedSeconds * (1 - share) / share);
    return String.format(
        Locale.ROOT,
        "%s [%s%s] %3d %%, %d:%02d left",
        task,
        "#".repeat(filled),
        "-".repeat(BAR_WIDTH - filled),
        (int) (share * 100),
        left / 60,
        left % 60);
  }

  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    err.flush();
    width = line.length();
  }

  @Override
  public synchronized void close() {
    if (width > 0) {
      draw("");
    }
  }
}
