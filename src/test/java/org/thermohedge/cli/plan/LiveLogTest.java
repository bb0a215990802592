package org.thermohedge.cli.plan;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.report.Tables.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.Digits;
import org.thermohedge.report.Tables;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Step;

class LiveLogTest {
  private Home home;
  private Path log;

  @BeforeEach
  void moveIn(@TempDir Path folder) {
    home = Home.in(folder);
    log = folder.resolve("log.csv");
  }

  private Cli plan(double hour, String... words) {
    String[] all = Arrays.copyOf(words, words.length + 1);
    all[words.length] = "--log=" + log;
    return home.plan(hour, all).succeeded();
  }

  @Test
  void onATrueModelTheLogHasTheRunsCostsOfTheControllerAndOfTheThermostat() throws IOException {
    home.hourly("weather.csv", "temperature (°C)", 72, hour -> 5 * Math.sin(hour / 4.0));
    home.hourly("prices.csv", "price (per kWh)", 72, hour -> 0.25 + 0.1 * Math.sin(hour / 2.0));
    home.write(
        "home.yaml",
        """
        building: room.yaml
        period: {start: 2025-01-31T00:00, days: 0.5}
        weather: {file: weather.csv}
        forecast: {error: none}
        price: {file: prices.csv, add: 0.05, vat: 0.2}
        peak_price: 0.1
        base_load: 0.3
        battery: {capacity_kwh: 5, charge_kw: 2, discharge_kw: 2, initial_kwh: 2}
        comfort: {otherwise: {min: 20, max: 22}, penalty: 10}
        controllers:
          - {name: mpc, type: nominal, horizon: 6, gap: 1e-9}
          - {name: rule, type: thermostat, margin: 0.3}
        """);
    List<Step> own = Runs.one(home.scenario(), "mpc").steps();
    List<Step> rule = Runs.one(home.scenario(), "rule").steps();

    for (int hour = 0; hour <= own.size(); hour++) {
      String room = "--measured=" + (hour == 0 ? 20 : own.get(hour - 1).zones()[0]);
      for (int call = 0; call <= (hour == 5 ? 1 : 0); call++) {
        plan(hour, "--controller=mpc", room);
      }
    }

    List<Map<String, String>> rows = Tables.read(log);
    assertThat(rows).hasSameSizeAs(own);
    for (int i = 0; i < rows.size(); i++) {
      Map<String, String> row = rows.get(i);
      assertThat(number(row, "cost")).isCloseTo(own.get(i).account().cost(), within(1e-5));
      assertThat(number(row, "room:expected")).isCloseTo(own.get(i).zones()[0], within(1e-5));
      assertThat(number(row, "thermostat:cost"))
          .isCloseTo(rule.get(i).account().cost(), within(1e-5));
      assertThat(number(row, "thermostat:room")).isCloseTo(rule.get(i).zones()[0], within(1e-5));
    }
    double bill = own.stream().mapToDouble(step -> step.account().cost()).sum();
    assertThat(Cli.run("report", log).succeeded().out())
        .contains(
            "In the 12 h logged",
            "the bill was " + Digits.fixed(bill, 2),
            "Estimate, by the model");
    assertThat(log.resolveSibling("log-report/report.html")).content().contains("Under a week");
  }

  @Test
  void aMeasuredPowerIsBilledButTheComparisonStaysWithTheModel() throws IOException {
    plan(0, "--measured=20");
    plan(1, "--measured=unavailable", "--power=6");

    Map<String, String> row = Tables.read(log).get(0);
    assertThat(number(row, "cost")).isCloseTo(6 * 0.3, within(1e-6));
    assertThat(number(row, "cost:model")).isCloseTo(4 * 0.3, within(1e-6));
    assertThat(number(row, "thermostat:cost")).isCloseTo(4 * 0.3, within(1e-6));
    assertThat(row.get("room")).isEmpty();
  }

  @Test
  void aTornRowAndAPauseLoseOnlyThemselves() throws IOException {
    plan(0, "--measured=20");
    Cli.run("report", log).refused("no step yet");
    plan(1, "--measured=20");
    Files.writeString(log, "2025-01-31T01:00Z,2025-01", APPEND);
    plan(3, "--measured=20");
    plan(4, "--measured=20");

    assertThat(Tables.read(log))
        .map(row -> row.get("time"))
        .containsExactly("2025-01-31T00:00Z", "2025-01-31T03:00Z");
    assertThat(Cli.run("report", log).succeeded().err()).contains("For 2 h no step was logged");
  }

  @Test
  void anotherFileIsLeftAloneAndTheHeatingGoesOn() {
    home.write("log.csv", "my notes\n");

    assertThat(plan(0, "--measured=20").err()).contains("warning", "is not a log");
    assertThat(log).hasContent("my notes");
    Cli.run("report", log).refused("is not a log");
    Cli.run("plan", home.scenario(), "--measured=20", "--log", log).refused("--log needs --memory");
  }

  @Test
  void aLogOfOtherColumnsIsKept() {
    plan(0, "--measured=20");
    plan(1, "--measured=20");
    home.write("room.yaml", Home.ROOM.replace("name: heat", "name: stove"));

    assertThat(plan(2, "--measured=20").err()).contains("log.csv.old-1");
    assertThat(log.resolveSibling("log.csv.old-1")).content().hasLineCount(2);
  }
}
