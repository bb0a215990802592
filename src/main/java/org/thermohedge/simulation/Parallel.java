package org.thermohedge.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Runs side by side. The first failure, or an interrupt of the caller, stops them all.
 *
 * @hidden
 */
public final class Parallel {
  private Parallel() {}

  /** Starts the items in order and returns their results in order, reporting the share done. */
  public static <T, R> List<R> map(
      List<T> items, int threads, DoubleConsumer progress, Function<T, R> work) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<R> finished = new ExecutorCompletionService<>(pool);
      List<Future<R>> futures =
          items.stream().map(item -> finished.submit(() -> work.apply(item))).toList();
      for (int done = 1; done <= futures.size(); done++) {
        finished.take().get();
        progress.accept((double) done / futures.size());
      }
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
