package org.thermohedge.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.cli.Cli;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Plan;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;

/** Sums by hand, for a room that needs 4 kW at all times. */
class BillTest {
  private static final Path ROOM = Path.of("src/test/resources/faults/room/s.yaml");

  @TempDir private Path folder;

  /** A controller that always asks for 4 kW, at 0 °C and 500 W/m², around the end of March 2025. */
  private ControllerRun steady(String... assignments) throws IOException {
    Path weather =
        Files.writeString(
            folder.resolve("weather.csv"),
            "time,temperature (°C),solar (W/m²)\n"
                + IntStream.range(0, 144)
                    .mapToObj(
                        hour ->
                            Instant.parse("2025-03-28T00:00:00Z").plusSeconds(3600L * hour)
                                + ",0,500\n")
                    .collect(Collectors.joining()));
    ScenarioFile file =
        Runs.open(
            ROOM,
            "weather.file=" + weather,
            "timezone=Europe/Berlin",
            "period={start: 2025-03-30, days: 3}",
            "controllers=[]");
    for (String assignment : assignments) {
      file = file.set(assignment);
    }
    return Runs.all(file.add(Contender.of("steady", 1, model -> (state, outlook) -> Plan.of(4))), 1)
        .get(0);
  }

  private static double part(ControllerRun run, String name) {
    return run.steps().stream().mapToDouble(step -> step.details().get(Detail.BILL.of(name))).sum();
  }

  @Test
  void aFeeIsAddedToAPriceFile() {
    assertThat(
            Runs.one(
                    ROOM, "mpc", "price={file: " + ROOM.resolveSibling("spot.csv") + ", add: 0.15}")
                .indicators()
                .cost())
        .isCloseTo(24, within(1e-6));
  }

  @Test
  void feesFollowTheLocalClockAndEachMonthPaysItsOwnPeak() throws IOException {
    // 30 March has 23 hours, and lacks the one from 02:00. So 5 + 6 + 6 of the 71 hours have the
    // low fee.
    ControllerRun run =
        steady(
            "price={periods: [], otherwise: 0.1, vat: 0.25, add: {periods: [{from: '00:00', to: '06:00', value: 0.02}], otherwise: 0.2}}",
            "base_load={periods: [{from: '23:00', to: '24:00', days: mon, value: 3}], otherwise: 0}",
            "peak_price=10");

    double energy = 0.1 * (71 * 4 + 3);
    double fees = 0.02 * 17 * 4 + 0.2 * (54 * 4 + 3);
    assertThat(part(run, "energy")).isCloseTo(energy, within(1e-9));
    assertThat(part(run, "fees")).isCloseTo(fees, within(1e-9));
    assertThat(part(run, "vat")).isCloseTo(0.25 * (energy + fees), within(1e-9));
    // The extra 3 kW come in March's last local hour.
    assertThat(part(run, "peak")).isCloseTo(10 * 7 + 10 * 4, within(1e-9));
    assertThat(run.indicators().cost()).isCloseTo(1.25 * (energy + fees) + 110, within(1e-9));
    assertThat(run.indicators().peakKw()).isEqualTo(7);
  }

  /**
   * The room's 4 kW, and more for a quarter of an hour on Sunday 30 March, Monday 31 March and
   * Tuesday 1 April.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // 10 · 12 + 10 · 6
        "15 | 10 | 180",
        // The hours have 6, 5 and 4.5 kW, whether the steps fit into them or not.
        "15 | {price: 10, minutes: 60} | 105",
        "5 | {price: 10, minutes: 60} | 105",
        "60 | {price: 10, minutes: 60} | 105",
        // Sunday's spike is spread over the step from 17:30, so 8 / 3 kW count for half of the hour
        // from 17:00.
        "45 | {price: {periods: [{months: mar, days: sun, value: 10}], otherwise: 0}, minutes: 60} | 53.3333333333333",
        // Sunday has 23 hours.
        "15 | {price: 23, minutes: 1440} | 186.479166666667",
        // March has two days in the period, and April one.
        "15 | {price: 10, minutes: 60, count: 2} | 100",
        "15 | {price: 10, minutes: 60, count: 3} | 100",
        "15 | {periods: [{from: '07:00', to: '19:00', days: weekdays, value: 10}], otherwise: 0} | 120",
        // Sunday's 12 kW count half.
        "15 | {periods: [{days: weekends, value: 5}], otherwise: 10} | 140",
        "15 | {periods: [{months: nov-mar, value: 10}], otherwise: 1} | 126"
      })
  void peaksAreChargedAsTheyAreBilled(int stepMinutes, String peakPrice, double expected)
      throws IOException {
    ControllerRun run =
        steady(
            "step_minutes=" + stepMinutes,
            "peak_price=" + peakPrice,
            "base_load={periods: [{from: '18:00', to: '18:15', days: sun, value: 8}, {from: '18:00', to: '18:15', days: mon, value: 4},"
                + " {from: '22:30', to: '22:45', days: tue, value: 2}], otherwise: 0}");

    assertThat(part(run, "peak")).isCloseTo(expected, within(1e-9));
  }

  @Test
  void exportDoesNotOffsetImportWithinTheHourOfAPeak() throws IOException {
    ControllerRun run =
        steady(
            "step_minutes=15",
            "peak_price={price: {periods: [{from: '12:00', to: '13:00', value: 10}], otherwise: 0}, minutes: 60}",
            "pv={periods: [{from: '12:00', to: '12:30', value: 8}], otherwise: 0}");

    assertThat(part(run, "peak")).isCloseTo(2 * 10 * 2, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"oct-mar", "[January, 3]", "'feb, mar'", "12-3", "3"})
  void aPeriodHoldsInItsMonthsAndBelongsToTheDayOnWhichItStarts(String months) throws IOException {
    ControllerRun run =
        steady(
            "price={periods: [{from: '22:00', to: '01:00', months: "
                + months
                + ", value: 1}], otherwise: 0}");

    // The night into 30 March gives one hour, and that into 1 April all its three.
    assertThat(run.indicators().cost()).isCloseTo(4 * (1 + 3 + 3), within(1e-9));
  }

  @Test
  void taxesAndTheFeeOnExportFollowTheirSchedules() throws IOException {
    String inApril = "{periods: [{months: apr, value: %s}], otherwise: 0}";

    assertThat(
            steady("price={otherwise: 1, vat: " + inApril.formatted(0.25) + "}")
                .indicators()
                .cost())
        .isCloseTo(4 * (47 + 24 * 1.25), within(1e-9));
    assertThat(part(steady("co2=0.5", "co2_price=" + inApril.formatted(0.1)), "co2"))
        .isCloseTo(4 * 24 * 0.05, within(1e-9));
    assertThat(
            part(
                steady(
                    "pv={peak_kw: 10}",
                    "export_price={otherwise: 0.08, add: " + inApril.formatted(-0.03) + "}"),
                "export"))
        .isCloseTo(-47 * 0.08 - 24 * 0.05, within(1e-9));
  }

  @Test
  void pvCoversTheLoadFirstAndTheRestIsSold() throws IOException {
    ControllerRun run =
        steady(
            "pv={peak_kw: 12}", "base_load=0.5", "export_price=0.08", "co2=0.4", "co2_price=0.1");

    assertThat(run.indicators().cost()).isCloseTo(-71 * 1.5 * 0.08, within(1e-9));
    assertThat(run.indicators().co2Kg()).isZero();
    assertThat(run.indicators().energyKwh()).isCloseTo(71 * 4, within(1e-9));
  }

  private static double[] column(ControllerRun run, String name, int steps) {
    return run.steps().stream()
        .limit(steps)
        .mapToDouble(step -> step.details().get(Detail.named(name)))
        .toArray();
  }

  @Test
  void leftToItselfABatteryTakesTheSurplusAndCoversTheLoad() throws IOException {
    String[] site = {
      "period={start: 2025-03-31, days: 0.25}",
      "export_price=0.1",
      "pv={periods: [{from: '00:00', to: '03:00', value: 9}], otherwise: 1}",
      "battery={capacity_kwh: 9, charge_kw: 4, discharge_kw: 2, efficiency: 0.8, min_kwh: 1, wear_price: 0.05}"
    };
    ControllerRun run = steady(site);

    assertThat(column(run, "battery:kw", 6))
        .containsExactly(new double[] {4, 4, 2, -2, -2, -2}, within(1e-9));
    assertThat(column(run, "battery:kwh", 6))
        .containsExactly(new double[] {4.2, 7.4, 9, 6.5, 4, 1.5}, within(1e-9));
    assertThat(run.indicators().cost()).isCloseTo(-5 * 0.1 + 3 * 0.3 + 6 * 0.05, within(1e-9));
    // The half kWh that is left would deliver 0.4, each of which saves the price less the wear.
    assertThat(
            run.indicators().storedHeatValue()
                - steady(Arrays.copyOf(site, 3)).indicators().storedHeatValue())
        .isCloseTo(0.4 * 0.25, within(1e-9));
    assertThat(Arrays.stream(column(run, "battery:saving", 6)).sum())
        .isCloseTo(-10 * 0.1 + 6 * (0.3 - 0.05) + 0.4 * 0.25, within(1e-9));
  }

  @Test
  void thePageSaysWhatTheBatteryAddsToTheSaving() throws IOException {
    Cli.run(
            "run",
            ROOM,
            "--out",
            folder,
            "--set",
            "price={periods: [{from: '00:00', to: '02:00', value: 0.1}], otherwise: 0.3}",
            "--set",
            "battery={capacity_kwh: 5, charge_kw: 5, discharge_kw: 5, efficiency: 1}",
            "--set",
            "controllers=[{type: thermostat}, {type: optimum}]")
        .succeeded();

    // Only the optimum buys 5 kWh at 0.1 in place of 0.3. At the end they are worth the mean price,
    // which is less.
    assertThat(
            Files.readString(folder.resolve("report.html"))
                .replaceAll("<[^>]*>|\\s+", "|")
                .replaceAll("\\|+", "|"))
        .containsPattern(
            "Adds\\|to\\|the\\|saving,\\|at\\|most\\|thermostat\\|0.0\\|0.0\\|0.00\\|optimum\\|[\\d.]+\\|[\\d.]+\\|1.00\\|1.00");
  }

  @ParameterizedTest
  @CsvSource({
    "false, 0.1, 9, -2",
    "false, -0.1, 9, -2",
    "true, 0.1, 9, -2",
    "true, -0.1, 9, 0",
    "false, 0.1, 0.5, -0.5"
  })
  void pvGivesWayAtTheLimitAndIfAllowedWhereExportCosts(
      boolean curtail, double price, double limit, double gridKw) throws IOException {
    ControllerRun run =
        steady(
            "pv={peak_kw: 12, curtail: " + curtail + "}",
            "export_price=" + price,
            "grid={export_kw: " + limit + "}");

    assertThat(column(run, "power:grid", 1)).containsExactly(gridKw);
    assertThat(column(run, "power:pv", 1)).containsExactly(4 - gridKw);
    assertThat(column(run, "pv:curtailed_kw", 1)).containsExactly(2 + gridKw);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: thermostat",
        "type: nominal, horizon: 4, tail: true",
        "type: robust, horizon: 4, committed: 1",
        "type: optimum"
      })
  void aBaseLoadOverTheLimitStopsTheInputsButNotTheRun(String keys) throws IOException {
    ControllerRun run =
        Runs.all(
                Runs.open(
                    ROOM,
                    "building=" + room("max: 9, min_when_on: 2, min_run_minutes: 240"),
                    "period.days=0.25",
                    "initial_state=[18]",
                    "uncertainty={subsets: [{min: -1, max: 1}]}",
                    "controllers=[{" + keys + "}]",
                    "grid={import_kw: 5}",
                    "base_load={periods: [{from: '02:00', to: '03:00', value: 6}], otherwise: 0.5}"),
                1)
            .get(0);

    assertThat(run.indicators().unsolvedSteps()).isZero();
    assertThat(column(run, "power:grid", 4))
        .containsExactly(new double[] {5, 5, 6, 5}, within(1e-6));
    assertThat(run.warnings())
        .anyMatch(
            text ->
                text.contains("grid.import_kw in 1 of its steps, by up to 1")
                    && text.contains("base load"))
        .noneMatch(text -> text.contains("power to spare"));
  }

  @Test
  void thePlantHoldsAnyControllerToBlockedHoursAndTheShortestPause() throws IOException {
    ControllerRun run =
        steady(
            "building=" + room("max: 9, min_when_on: 2, min_off_minutes: 150"),
            "period={start: 2025-03-31, days: 0.25}",
            "available={heat: {periods: [{from: '01:00', to: '02:00', value: 0}, {from: '05:00', to: '05:40', value: 0}], otherwise: 1}}");

    assertThat(Runs.moves(run)).containsExactly(new double[] {4, 0, 0, 0, 4, 3}, within(1e-9));
    // While it is blocked or pauses, it has no power to spare.
    assertThat(column(run, "load:heat", 5))
        .containsExactly(new double[] {4.0 / 9, 1, 1, 1, 4.0 / 9}, within(1e-9));
  }

  @Test
  void storedHeatIsWorthTheInputThatItReplaces() throws IOException {
    ControllerRun run = steady("initial_state=[10]");

    // One node: Φ = exp(−0.2 / 5) and Γu = (1 − Φ) / 0.2, so a kelvin saves Φ / Γu kWh.
    double phi = Math.exp(-0.04);
    double gained = 10 * (1 - Math.pow(phi, 71));
    assertThat(run.indicators().storedHeatValue())
        .isCloseTo(0.3 * gained * phi * 0.2 / (1 - phi), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "price={periods: [], otherwise: 0.1, vat: 25} | price.vat | 0.25",
        "peak_price=-1 | peak_price | -1",
        "peak_price={price: 5, minutes: 50} | peak_price.minutes | divides the day",
        "peak_price={price: 5, count: 0} | peak_price.count | 1 to 31",
        "peak_price={minutes: 60} | peak_price.price | missing",
        "peak_price={otherwise: 5, minutes: 60} | peak_price | under price",
        "peak_price={periods: [{days: mon, value: -2}], otherwise: 0} | value | -2",
        "price={periods: [{months: okt-mar, value: 1}], otherwise: 0} | months | okt",
        "price={periods: [{months: 13, value: 1}], otherwise: 0} | months | 13",
        "comfort.otherwise={max: 23, min: {periods: [{from: '06:00', to: '07:00', value: 25}], otherwise: 20}} | max | 06:00",
        "battery=10 | battery | capacity_kwh",
        "battery={capacity_kwh: 5, charge_kw: 2} | battery.discharge_kw | missing",
        "battery={capacity_kwh: 5, charge_kw: 2, discharge_kw: 2, efficiency: 95} | battery.efficiency | 0.95",
        "battery={capacity_kwh: 5, charge_kw: 2, discharge_kw: 2, min_kwh: 6} | battery.min_kwh | at most capacity_kwh",
        "battery={capacity_kwh: 5, charge_kw: 2, discharge_kw: 2, min_kwh: 1, initial_kwh: 0} | battery.initial_kwh | 1 to 5",
        "battery={capacity_kwh: 5, charge_kw: 2, discharge_kw: 2, wear_price: -1} | battery.wear_price | -1",
        "grid=11 | grid | import_kw",
        "grid={export_kw: -4} | grid.export_kw | -4",
        "pv={otherwise: 6, curtail: 0.7} | pv.curtail | one of: true, false",
        "available={heet: 1} | heet | heat",
        "available={heat: 60} | available.heat | 0 to 1",
        "pv=6 | pv | peak_kw",
        "pv={peak_kw: 6, file: x.csv} | pv | Keep one",
        "base_load=-1 | base_load | negative",
        "co2_price=0.1 | co2_price | needs co2",
        "tanks={tank: {min: 45, max: 60}} | tanks | model file"
      })
  void anImpossibleTariffIsRefusedWithItsKey(String assignment, String key, String reason) {
    Cli.run("run", ROOM, "--set", assignment, "--out", folder).refused(key, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max: 9, min_when_on: 10 | min_when_on | at most max",
        "max: 9, min: 1, min_when_on: 2 | min_when_on | Remove min",
        "max: 9, start_cost: 1 | start_cost | needs min_when_on",
        "max: 9, min_run_minutes: 60 | min_run_minutes | needs min_when_on",
        "max: 9, min_off_minutes: 60 | min_off_minutes | needs min_when_on",
        "max: {periods: [], otherwise: 9} | max | available",
        "max: 9, machine: pump | machine | no other input",
        "max: 9, co2: 0.2 | co2 | price of its own",
        "max: {cold: 3} | max.cold | outdoor temperature"
      })
  void impossibleEquipmentIsRefusedWithItsKey(String keys, String key, String reason)
      throws IOException {
    Cli.run("run", ROOM, "--set", "building=" + room(keys), "--out", folder.resolve("out"))
        .refused(key, reason);
  }

  private Path room(String keys) throws IOException {
    return Files.writeString(
        folder.resolve("room.yaml"),
        Files.readString(ROOM.resolveSibling("room.yaml")).replace("max: 9", keys));
  }

  @Test
  void aMinAboveZeroPointsToMinWhenOn() throws IOException {
    assertThat(Runs.open(ROOM, "building=" + room("max: 9, min: 2.4")).load().notices())
        .anyMatch(notice -> notice.contains("never off") && notice.contains("min_when_on"));
  }

  @Test
  void thePlantHoldsAnyControllerToItsLeastLevelAndShortestRun() throws IOException {
    Iterator<Double> asked = List.of(1.0, 2.0, 0.0, 0.0, 0.0, 20.0).iterator();
    ScenarioFile file =
        Runs.open(
            ROOM,
            "building="
                + room(
                    "max: {-10: 5, 10: 9}, min_when_on: 3, min_run_minutes: 150, start_cost: 0.5"),
            "period.days=0.25",
            "controllers=[]");

    ControllerRun run =
        Runs.all(
                file.add(
                    Contender.of("own", 1, model -> (state, outlook) -> Plan.of(asked.next()))),
                1)
            .get(0);

    assertThat(Runs.moves(run)).containsExactly(0, 3, 3, 3, 0, 7);
    assertThat(run.indicators().starts()).isEqualTo(2);
    assertThat(run.indicators().cost()).isCloseTo(16 * 0.3 + 2 * 0.5, within(1e-9));
  }
}
