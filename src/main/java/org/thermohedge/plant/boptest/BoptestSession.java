package org.thermohedge.plant.boptest;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.Spelling;
import org.thermohedge.plant.PlantFailure;
import org.thermohedge.plant.boptest.BoptestService.Reply;
import org.thermohedge.plant.wiring.OpenPlants;

/** One test on a service, from select to stop. No request is ever sent twice. */
final class BoptestSession {
  private static final int OK = 200;
  private static final int NOT_FOUND = 404;

  /** A warm-up simulates days in one request. */
  private static final int WARM_UP_FACTOR = 10;

  private final BoptestService service;
  private @Nullable String id;
  private boolean stopped;
  private @Nullable CompletableFuture<Reply> pending;

  BoptestSession(BoptestService service) {
    this.service = service;
  }

  /** Waits for a free worker, and starts a test on it. */
  void select(String testCase) {
    try {
      service.freeWorkers().acquire();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    // A stop has to wait for the id.
    synchronized (this) {
      try {
        checkNotStopped();
        id = selected(testCase);
      } finally {
        if (id == null) {
          service.freeWorkers().release();
        }
      }
    }
  }

  private String selected(String testCase) {
    Reply reply = once("POST", "testcases/" + testCase + "/select");
    if (reply.status() == NOT_FOUND) {
      List<String> known = once("GET", "testcases").body().findValuesAsText("testcaseid");
      throw service.failure(
          "has no test case \""
              + testCase
              + "\". "
              + (known.isEmpty()
                  ? "It lists none at all: check the address."
                  : Spelling.hint(testCase, known)));
    }
    String testId = reply.body().path("testid").asText();
    if (reply.status() != OK || !testId.matches("[\\w-]+")) {
      throw refusal("select", reply);
    }
    return testId;
  }

  JsonNode get(String request) {
    return payload("GET", request, Map.of(), service.timeLimit());
  }

  JsonNode put(String request, Map<String, ?> body) {
    return payload("PUT", request, body, service.timeLimit());
  }

  /** Gives the measurements at the start. */
  JsonNode initialize(long startSeconds, long warmUpSeconds) {
    return slowly("initialize", Map.of("start_time", startSeconds, "warmup_period", warmUpSeconds));
  }

  /** Sets the whole scenario, since a later call would clear what it leaves out. */
  JsonNode scenario(Map<String, ?> scenario) {
    return slowly("scenario", scenario);
  }

  JsonNode advance(Map<String, Number> inputs) {
    return payload("POST", "advance", inputs, service.timeLimit());
  }

  /** The forecast of each point, from now on. */
  Map<String, double[]> forecast(List<String> points, long horizonSeconds, long intervalSeconds) {
    JsonNode payload =
        put(
            "forecast",
            Map.of("point_names", points, "horizon", horizonSeconds, "interval", intervalSeconds));
    Map<String, double[]> values = new HashMap<>();
    for (String point : points) {
      double[] series = numbers(payload.path(point));
      if (series.length <= horizonSeconds / intervalSeconds
          || !Arrays.stream(series).allMatch(Double::isFinite)) {
        throw service.failure("sent a forecast of " + point + " that lacks values.");
      }
      values.put(point, series);
    }
    return values;
  }

  static double[] numbers(JsonNode array) {
    return IntStream.range(0, array.size()).mapToDouble(i -> number(array.path(i))).toArray();
  }

  /** NaN for what is absent or null. */
  static double number(JsonNode value) {
    return value.isNumber() ? value.asDouble() : Double.NaN;
  }

  /** Never fails, and may be called again, from any thread. */
  synchronized void stop() {
    if (id != null && !stopped) {
      if (pending != null) {
        pending.cancel(false);
      }
      try {
        once("PUT", "stop/" + id);
      } catch (PlantFailure unreachable) {
        // The service ends an idle test by itself.
      }
      service.freeWorkers().release();
    }
    stopped = true;
  }

  private JsonNode slowly(String request, Map<String, ?> body) {
    return payload("PUT", request, body, service.timeLimit().multipliedBy(WARM_UP_FACTOR));
  }

  private JsonNode payload(String method, String request, Map<String, ?> body, Duration limit) {
    CompletableFuture<Reply> sent;
    synchronized (this) {
      checkNotStopped();
      sent = service.send(method, request + "/" + id, body, limit);
      pending = sent;
    }
    Reply reply = service.await(sent, request);
    if (reply.status() != OK || !reply.body().has("payload")) {
      throw refusal(request, reply);
    }
    return reply.body().path("payload");
  }

  private Reply once(String method, String path) {
    return service.await(service.send(method, path, Map.of(), service.timeLimit()), path);
  }

  private void checkNotStopped() {
    if (stopped) {
      throw OpenPlants.interrupted();
    }
  }

  private PlantFailure refusal(String request, Reply reply) {
    return service.failure(
        "answered "
            + request
            + " with status "
            + reply.status()
            + ": "
            + reply.complaint()
            + (reply.complaint().startsWith("Invalid testid")
                ? ". The test has been stopped there, as it is after 900 s without a request."
                : ""));
  }
}
