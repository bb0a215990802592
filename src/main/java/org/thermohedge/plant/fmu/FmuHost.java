package org.thermohedge.plant.fmu;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.thermohedge.plant.PlantFailure;

/**
 * The program that holds one FMU. Requests come on standard input. Standard output is shared with
 * whatever the FMU prints, so a reply is a line that starts with a mark.
 */
final class FmuHost {
  static final String DONE = "\u0001done ";
  static final String FAILED = "\u0001failed ";
  static final String UNLINKED = "\u0001unlinked ";

  /** Generated solvers keep large arrays on the stack. */
  private static final long STACK_BYTES = 64L << 20;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final FmiLog log = new FmiLog(this::send);
  private @Nullable FmiBinding binding;

  private FmuHost() {}

  /**
   * Ends as soon as its input does, even if the FMU hangs, so it never outlives its parent.
   *
   * @param args the folder that the FMU was unpacked into
   */
  public static void main(String[] args) {
    ExecutorService worker =
        Executors.newSingleThreadExecutor(work -> new Thread(null, work, "fmu", STACK_BYTES));
    FmuHost host = new FmuHost();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)))) {
      while (true) {
        List<FmiCall> request = FmiCall.read(in);
        worker.execute(() -> host.answer(request));
      }
    } catch (IOException parentIsGone) {
      // A parent that was killed could not clear up.
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      FmuProcess.remove(Path.of(args[0]));
      Runtime.getRuntime().halt(0);
    }
  }

  private void answer(List<FmiCall> request) {
    StringJoiner values = new StringJoiner(" ");
    String reply;
    try {
      request.forEach(call -> perform(call, values));
      reply = DONE + values;
    } catch (UnsatisfiedLinkError e) {
      reply = UNLINKED + e.getMessage();
    } catch (RuntimeException | Error e) {
      reply = FAILED + (e instanceof PlantFailure ? e.getMessage() : e);
    }
    log.flush();
    send("\n" + reply.replaceAll("\\R", "\t"));
  }

  private void perform(FmiCall call, StringJoiner values) {
    switch (call.verb()) {
      case LOAD -> binding = new FmiBinding(call.number(0) == 3, call.text(1), log);
      case INSTANTIATE -> fmi().instantiate(call.text(0), call.text(1), Path.of(call.text(2)));
      case ENTER_INITIALIZATION -> fmi().enterInitialization(call.number(0), call.number(1));
      case EXIT_INITIALIZATION -> fmi().exitInitialization();
      case SET -> fmi().set(call.text(0), (int) call.number(1), call.text(2));
      case GET -> values.add(Double.toString(fmi().get(call.text(0), (int) call.number(1))));
      case STEP -> fmi().step(call.number(0), call.number(1));
      case TERMINATE -> fmi().terminate();
    }
  }

  private FmiBinding fmi() {
    return Objects.requireNonNull(binding);
  }

  private void send(String line) {
    try {
      out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException parentIsGone) {
      // The main thread sees its input end, and ends the process.
    }
  }
}
