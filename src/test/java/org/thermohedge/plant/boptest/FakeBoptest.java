package org.thermohedge.plant.boptest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A server on loopback that speaks BOPTEST's protocol, with one worker. Its buildings have the
 * point names of the real cases, and none of their physics.
 */
final class FakeBoptest implements AutoCloseable {
  static final long DAY = 86_400;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Each case's inputs with their unit and range, its measurements, and its zones. */
  private static final Map<String, List<String>> CASES =
      Map.of(
          "bestest_hydronic_heat_pump",
          List.of(
              "oveHeaPumY 1 0 1,oveTSet K 278.15 308.15,oveFan 1 0 1",
              "reaTZon_y reaPHeaPum_y reaPFan_y reaPPumEmi_y",
              "1"),
          "bestest_air",
          List.of(
              "con_oveTSetHea K 278.15 308.15,con_oveTSetCoo K 278.15 308.15",
              "zon_reaTRooAir_y fcu_reaPHea_y fcu_reaPCoo_y fcu_reaPFan_y",
              "1"),
          "office",
          List.of(
              "bms_oveTZonSetMinNz K 283.15 303.15,bms_oveTZonSetMinSz K 283.15 303.15",
              "structure_reaTZonNz_y structure_reaTZonSz_y heating_cooling_reaPProHea_y",
              "nZ sZ"));

  /** A request, by the first word of its path. */
  record Request(String name, JsonNode body) {}

  private record Answer(int status, Object body) {}

  final List<Request> requests = new CopyOnWriteArrayList<>();

  /** What happens instead of an advance from {@link #mishapSeconds} on. */
  volatile String mishap = "";

  volatile long mishapSeconds;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile String id;
  private int tests;
  private List<String> testCase;
  private JsonNode scenario;
  private long now;
  private long end;
  private long step;

  FakeBoptest() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  String runningTest() {
    return id;
  }

  List<JsonNode> bodies(String name) {
    return requests.stream()
        .filter(request -> request.name.equals(name))
        .map(Request::body)
        .toList();
  }

  /** A ramp over each hour, so that its mean is far from its last value. */
  static double watts(long seconds) {
    return (seconds - 1) % 3600 + 1;
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String[] path = exchange.getRequestURI().getPath().substring(1).split("/", -1);
      JsonNode body = JSON.readTree(exchange.getRequestBody());
      requests.add(new Request(path[0], body));
      String trouble = path[0].equals("advance") && now >= mishapSeconds ? mishap : "";
      if (trouble.equals("hang")) {
        closed.await();
      }
      if (trouble.matches("hang|drop")) {
        return;
      }
      Answer answer = answer(path, body, trouble);
      byte[] bytes =
          answer.body instanceof String text
              ? text.getBytes(StandardCharsets.UTF_8)
              : JSON.writeValueAsBytes(answer.body);
      exchange.sendResponseHeaders(answer.status, bytes.length);
      exchange.getResponseBody().write(bytes);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized Answer answer(String[] path, JsonNode body, String trouble) {
    if (path[0].equals("version")) {
      return ok(Map.of("version", "0"));
    }
    if (path[0].equals("testcases")) {
      return path.length == 1
          ? new Answer(
              200, CASES.keySet().stream().map(name -> Map.of("testcaseid", name)).toList())
          : select(path[1]);
    }
    if (trouble.equals("forget")) {
      id = null;
    }
    if (!path[1].equals(id)) {
      return new Answer(
          400, Map.of("errors", List.of(Map.of("msg", "Invalid testid: " + path[1]))));
    }
    return switch (path[0]) {
      case "status" -> new Answer(200, "\"Running\"");
      case "name" -> ok(Map.of("name", "a case"));
      case "inputs" -> ok(inputs());
      case "measurements" ->
          ok(each(words(1), name -> point(name.contains("reaT") ? "K" : "W", null, null)));
      case "forecast_points" -> ok(each(forecastPoints(), name -> Map.of("Unit", "")));
      case "step" -> {
        step = body.path("step").asLong(step);
        yield ok(body.has("step") ? Map.of("step", step) : step);
      }
      case "initialize" -> {
        now = body.path("start_time").asLong();
        end = Long.MAX_VALUE;
        yield ok(measurements());
      }
      case "scenario" -> scenario(body);
      case "forecast" -> forecast(body);
      case "advance" -> advance(body, trouble);
      case "results" ->
          ok(
              series(
                  body,
                  body.path("start_time").asLong(),
                  body.path("final_time").asLong(),
                  30,
                  (name, time) -> watts(time)));
      case "kpi" ->
          ok(
              JSON.createObjectNode()
                  .put("tdis_tot", 1.5)
                  .put("cost_tot", 0.25)
                  .putNull("pdih_tot"));
      case "stop" -> {
        id = null;
        yield new Answer(200, "OK");
      }
      default -> new Answer(404, "Not Found");
    };
  }

  private Answer select(String name) {
    if (!CASES.containsKey(name)) {
      return new Answer(404, "Not Found");
    }
    if (id != null) {
      return new Answer(500, "The only worker is busy");
    }
    id = "test-" + ++tests;
    testCase = CASES.get(name);
    scenario = JSON.createObjectNode();
    now = 0;
    end = Long.MAX_VALUE;
    step = 3600;
    return new Answer(200, Map.of("testid", id));
  }

  private Answer scenario(JsonNode body) {
    ObjectNode payload = body.deepCopy();
    if (body.has("time_period")) {
      if (!body.path("time_period").asText().equals("peak_heat_day")) {
        return error(400, "Scenario parameter time_period should be one of ['peak_heat_day'].");
      }
      now = 16 * DAY;
      end = 30 * DAY;
      payload.set("time_period", JSON.valueToTree(measurements()));
    }
    scenario = body;
    return ok(payload);
  }

  private Answer forecast(JsonNode body) {
    long horizon = body.path("horizon").asLong();
    boolean errors = scenario.has("temperature_uncertainty");
    if (errors && horizon > 2 * DAY) {
      return error(400, "The horizon must be at most 48 hours.");
    }
    return ok(
        series(
            body,
            now,
            now + horizon,
            body.path("interval").asLong(),
            (name, time) -> {
              long hour = time % DAY / 3600;
              return switch (name.replaceFirst("\\[.*", "")) {
                case "TDryBul" ->
                    273.15 + hour / 4.0 + (errors ? scenario.path("seed").asInt() : 0);
                case "HGloHor" -> hour == 12 ? 400.0 : 0;
                case "LowerSetp" ->
                    hour >= 7 && hour < 11 ? (name.contains("sZ") ? 295.15 : 294.15) : 288.15;
                case "UpperSetp" -> 297.15;
                case "PriceElectricPowerDynamic" ->
                    hour >= 7 && time % DAY < 10.25 * 3600 ? 0.3 : 0.2;
                default -> 0.25;
              };
            }));
  }

  private Answer advance(JsonNode body, String trouble) {
    for (Map.Entry<String, JsonNode> input : body.properties()) {
      if (!inputs().containsKey(input.getKey())) {
        return error(400, "Unexpected input variable: " + input.getKey() + ".");
      }
    }
    if (trouble.equals("fail")) {
      return error(500, "Failed to advance simulation: the solver gave up.");
    }
    if (now >= end || trouble.equals("end")) {
      return ok(Map.of());
    }
    now += trouble.equals("skip") ? 2 * step : step;
    return ok(measurements());
  }

  private Map<String, Object> measurements() {
    Map<String, Object> values =
        each(words(1), name -> name.contains("reaT") ? 293.65 : watts(now));
    values.put("time", now);
    return values;
  }

  private Map<String, Object> inputs() {
    Map<String, Object> inputs = new LinkedHashMap<>();
    for (String input : testCase.get(0).split(",", -1)) {
      String[] facts = input.split(" ", -1);
      inputs.put(facts[0] + "_activate", point(null, null, null));
      inputs.put(
          facts[0] + "_u", point(facts[1], Double.valueOf(facts[2]), Double.valueOf(facts[3])));
    }
    return inputs;
  }

  private List<String> forecastPoints() {
    List<String> points =
        new ArrayList<>(
            List.of(
                "TDryBul",
                "HGloHor",
                "EmissionsElectricPower",
                "PriceElectricPowerConstant",
                "PriceElectricPowerDynamic"));
    words(2)
        .forEach(
            zone -> points.addAll(List.of("LowerSetp[" + zone + "]", "UpperSetp[" + zone + "]")));
    return points;
  }

  private List<String> words(int part) {
    return List.of(testCase.get(part).split(" ", -1));
  }

  private static JsonNode series(
      JsonNode body, long from, long to, long interval, BiFunction<String, Long, Double> value) {
    ObjectNode series = JSON.createObjectNode();
    for (long time = from; time <= to; time += interval) {
      series.withArrayProperty("time").add(time);
      for (JsonNode name : body.path("point_names")) {
        series.withArrayProperty(name.asText()).add(value.apply(name.asText(), time));
      }
    }
    return series;
  }

  private static Map<String, Object> each(List<String> names, Function<String, Object> value) {
    Map<String, Object> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, value.apply(name)));
    return values;
  }

  private static JsonNode point(String unit, Double min, Double max) {
    return JSON.createObjectNode().put("Unit", unit).put("Minimum", min).put("Maximum", max);
  }

  private static Answer ok(Object payload) {
    return new Answer(200, Map.of("status", 200, "message", "Done.", "payload", payload));
  }

  private static Answer error(int status, String message) {
    return new Answer(
        status,
        JSON.createObjectNode().put("status", status).put("message", message).putNull("payload"));
  }

  @Override
  public void close() {
    closed.countDown();
    server.stop(0);
    threads.shutdownNow();
  }
}
