package org.thermohedge.plant.boptest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.thermohedge.plant.PlantFailure;
import org.thermohedge.plant.wiring.OpenPlants;

/**
 * A BOPTEST service, and how it may be used.
 *
 * @param address ends in a slash
 * @param workers the tests that it can run at once
 * @param timeLimit for one request
 */
public record BoptestService(URI address, int workers, Duration timeLimit) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int LONGEST_REPLY_BYTES = 64 << 20;
  private static final int LONGEST_QUOTE = 400;
  private static final Map<List<Object>, Semaphore> FREE_WORKERS = new ConcurrentHashMap<>();

  /** A reply, whose body is text where it is no JSON. */
  record Reply(int status, JsonNode body) {
    /** BOPTEST has one shape of error for a bad id, one for bad input, and plain text. */
    String complaint() {
      String text =
          Stream.of(body.at("/errors/0/msg"), body.path("message"), body)
              .filter(JsonNode::isTextual)
              .findFirst()
              .map(JsonNode::asText)
              .orElseGet(body::toString)
              .replaceAll("[\\s\\p{Cc}]+", " ");
      // A traceback has its cause at the end.
      return text.length() > LONGEST_QUOTE
          ? "..." + text.substring(text.length() - LONGEST_QUOTE)
          : text;
    }
  }

  /** A test beyond these would wait in the service's queue, with no id to stop it by. */
  Semaphore freeWorkers() {
    return FREE_WORKERS.computeIfAbsent(List.of(address, workers), key -> new Semaphore(workers));
  }

  /** Sends one request, once. It fails when the limit has passed, however slowly a reply drips. */
  CompletableFuture<Reply> send(String method, String path, Map<String, ?> body, Duration limit) {
    return CompletableFuture.supplyAsync(
            () -> exchange(method, path, body, limit),
            work -> {
              Thread thread = new Thread(work, "boptest");
              thread.setDaemon(true);
              thread.start();
            })
        .orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Waits for a reply, even through an interrupt, so that a test can always be stopped. */
  Reply await(CompletableFuture<Reply> pending, String request) {
    try {
      return pending.join();
    } catch (CancellationException e) {
      throw OpenPlants.interrupted();
    } catch (CompletionException e) {
      Throwable cause =
          e.getCause() instanceof UncheckedIOException io ? io.getCause() : e.getCause();
      boolean late = cause instanceof TimeoutException || cause instanceof SocketTimeoutException;
      throw failure(
          late
              ? "gave no answer to "
                  + request
                  + " in time. If it is only slow, or all its workers are busy, raise plant.timeout_seconds."
              : "gave no answer to "
                  + request
                  + " ("
                  + (cause == null ? e : cause).getMessage()
                  + "). Check the address, and that the service runs.");
    }
  }

  /** The sentence "BOPTEST at ... {@code what}". */
  PlantFailure failure(String what) {
    return new PlantFailure("BOPTEST at " + address + " " + what);
  }

  private Reply exchange(String method, String path, Map<String, ?> body, Duration limit) {
    try {
      HttpURLConnection http = (HttpURLConnection) address.resolve(path).toURL().openConnection();
      http.setRequestMethod(method);
      http.setConnectTimeout((int) limit.toMillis());
      http.setReadTimeout((int) limit.toMillis());
      http.setInstanceFollowRedirects(false);
      if (!method.equals("GET")) {
        byte[] bytes = JSON.writeValueAsBytes(body);
        http.setRequestProperty("Content-Type", "application/json");
        http.setDoOutput(true);
        // Without this, Java silently repeats a request whose reply is lost.
        http.setFixedLengthStreamingMode(bytes.length);
        try (OutputStream out = http.getOutputStream()) {
          out.write(bytes);
        }
      }
      int status = http.getResponseCode();
      try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
        return new Reply(
            status, parsed(in == null ? new byte[0] : in.readNBytes(LONGEST_REPLY_BYTES)));
      } finally {
        // The service drops idle connections, and a request that met one could not be sent again.
        http.disconnect();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode parsed(byte[] bytes) {
    try {
      return JSON.readTree(bytes);
    } catch (IOException plainText) {
      return JSON.getNodeFactory().textNode(new String(bytes, StandardCharsets.UTF_8));
    }
  }
}
