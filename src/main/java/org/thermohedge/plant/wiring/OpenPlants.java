package org.thermohedge.plant.wiring;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.thermohedge.plant.PlantFailure;

/**
 * The simulators that hold a process, a folder or a test on a server. When Java is told to exit, as
 * by Ctrl-C, they are closed, so their runs end as failures that keep their steps.
 */
public final class OpenPlants {
  private static final long WRITING_SECONDS = 60;
  private static final Set<Runnable> OPEN = new HashSet<>();
  private static volatile CountDownLatch written = new CountDownLatch(0);
  private static volatile boolean exiting;
  private static boolean hooked;

  private OpenPlants() {}

  /** Does a command's work. An exit that closes plants waits for it to write their results. */
  public static int holdingExit(IntSupplier command) {
    CountDownLatch done = new CountDownLatch(1);
    written = done;
    try {
      return command.getAsInt();
    } finally {
      done.countDown();
    }
  }

  /** Has {@code closing} run when Java exits. Running the result does so now instead. */
  public static synchronized Runnable add(Runnable closing) {
    checkNotExiting();
    if (!hooked) {
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(OpenPlants::closeAll, "close-plants"));
      } catch (IllegalStateException alreadyExiting) {
        throw interrupted();
      }
      hooked = true;
    }
    OPEN.add(closing);
    return () -> {
      closing.run();
      remove(closing);
    };
  }

  private static synchronized void remove(Runnable closing) {
    OPEN.remove(closing);
  }

  static void checkNotExiting() {
    if (exiting) {
      throw interrupted();
    }
  }

  /** The failure of a run that the user has stopped. */
  public static PlantFailure interrupted() {
    return new PlantFailure("The run was interrupted.");
  }

  private static void closeAll() {
    List<Runnable> open;
    synchronized (OpenPlants.class) {
      exiting = true;
      open = List.copyOf(OPEN);
    }
    open.forEach(Runnable::run);
    try {
      written.await(WRITING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
