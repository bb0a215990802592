package org.thermohedge.external;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.thermohedge.control.ControllerFailure;
import org.thermohedge.input.Digits;
import org.thermohedge.plant.PlantFailure;
import org.thermohedge.plant.wiring.OpenPlants;

/**
 * A program that answers lines with a line. A thread of its own writes and reads, since either can
 * block for good. Whatever goes wrong ends the program, and is a {@link ControllerFailure}.
 */
final class ControllerProcess implements AutoCloseable {
  private static final int LONGEST_ANSWER_BYTES = 1 << 20;
  private static final long POLL_MS = 200;
  private static final long FINISHING_MS = 10_000;

  private final String shown;
  private final Duration timeLimit;
  private final ProcessFamily family;
  private final Process process;
  private final ErrorTail errors;
  private final Runnable closing;
  private final ExecutorService pipes =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "controller-pipes");
            thread.setDaemon(true);
            return thread;
          });
  private volatile boolean ended;

  ControllerProcess(ExternalCommand command) {
    shown = command.shown();
    timeLimit = command.timeLimit();
    try {
      family =
          new ProcessFamily(
              command.words(),
              command.folder(),
              Map.of("THERMOHEDGE_PROTOCOL", Integer.toString(Briefing.PROTOCOL)));
    } catch (IOException | InvalidPathException e) {
      throw new ControllerFailure(
          shown + " cannot be started (" + e.getMessage() + "). Check its command.", e);
    }
    process = family.leader();
    errors = new ErrorTail(process.getErrorStream());
    try {
      closing = OpenPlants.add(this::end);
    } catch (PlantFailure exiting) {
      end();
      throw exiting;
    }
  }

  /** Sends some lines, and gives the one that comes back. */
  String ask(byte[] lines) {
    long deadline = System.nanoTime() + timeLimit.toNanos();
    Future<String> answer = pipes.submit(() -> exchange(lines));
    try {
      // A child of the program may hold the pipe open after the program has crashed.
      for (boolean alive = true; System.nanoTime() - deadline < 0; alive = process.isAlive()) {
        try {
          return answer.get(Math.min(POLL_MS, timeLimit.toMillis()), TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
          family.noteDescendants();
          if (!alive) {
            throw failure(howItEnded());
          }
        }
      }
      throw failure(
          "gave no answer in "
              + Digits.significant(timeLimit.toMillis() / 1e3, 6)
              + " s. It must end each answer with a line break, and flush it. If it is only slow, raise timeout_seconds.");
    } catch (ExecutionException e) {
      throw failure(e.getCause() instanceof BadAnswer bad ? bad.complaint() : howItEnded());
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  private String exchange(byte[] lines) throws IOException, BadAnswer {
    InputStream in = process.getInputStream();
    if (in.available() > 0) {
      throw BadAnswer.unasked(readLine(in));
    }
    OutputStream out = process.getOutputStream();
    out.write(lines);
    out.flush();
    return readLine(in);
  }

  private static String readLine(InputStream in) throws IOException, BadAnswer {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      if (line.size() == LONGEST_ANSWER_BYTES) {
        throw new BadAnswer("wrote a line of more than 1 MB. End each answer with a line break.");
      }
      line.write(next);
    }
    return line.toString(StandardCharsets.UTF_8);
  }

  private String howItEnded() {
    try {
      return process.waitFor(1, TimeUnit.SECONDS)
          ? "ended with exit code " + process.exitValue() + " and gave no answer."
          : "closed its standard input or output, and gave no answer.";
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  /** Ends the program. {@code complaint} reads on from its command. */
  ControllerFailure failure(String complaint) {
    if (ended) {
      return new ControllerFailure("The run was interrupted.", null);
    }
    close();
    try {
      return new ControllerFailure(shown + " " + complaint + " " + errors.sentence(), null);
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  private CancellationException cancelled() {
    close();
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }

  /** Sends a last line, and gives the program a while to finish its own files. */
  void finish(byte[] line) {
    try {
      if (!ended) {
        family.noteDescendants();
        Future<Integer> exit = pipes.submit(() -> sayLast(line));
        exit.get(Math.min(timeLimit.toMillis(), FINISHING_MS), TimeUnit.MILLISECONDS);
      }
    } catch (ExecutionException | TimeoutException goneOrLingering) {
      // Its moves are all in, so this costs the run nothing.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      close();
    }
  }

  private int sayLast(byte[] line) throws IOException, InterruptedException {
    try (OutputStream out = process.getOutputStream()) {
      out.write(line);
    }
    return process.waitFor();
  }

  private synchronized void end() {
    if (!ended) {
      ended = true;
      family.kill();
    }
  }

  @Override
  public void close() {
    closing.run();
    pipes.shutdownNow();
  }
}
