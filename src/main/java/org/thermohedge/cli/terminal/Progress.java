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

  private final PrintWriter err;
  private final String task;
  private final boolean terminal = Streams.errorIsTerminal();
  private final boolean logged;
  private final long began = System.nanoTime();
  private long drawn = began;
  private int width;
  private int tenths;

  private Progress(PrintWriter err, String task, boolean logged) {
    this.err = err;
    this.task = task;
    this.logged = logged;
  }

  public static Progress onTerminal(PrintWriter err, String task) {
    return new Progress(err, task, false);
  }

  /** For long work: away from a terminal, each tenth gets a line. */
  public static Progress alsoInLogs(PrintWriter err, String task) {
    return new Progress(err, task, true);
  }

  /** Shows that this share of the work, from 0 to 1, is done. */
  public synchronized void show(double share) {
    long now = System.nanoTime();
    if (terminal && share > 0 && now - drawn >= REDRAW_NANOS) {
      drawn = now;
      draw(line(task, share, (now - began) / 1e9));
    } else if (!terminal && logged && (int) (10 * share) > tenths) {
      tenths = (int) (10 * share);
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
