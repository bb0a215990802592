package org.thermohedge.series.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.Fixtures;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.log.LogColumns.LogExtra;
import org.thermohedge.series.log.LogColumns.Named;
import org.thermohedge.table.ReadOptions;

/** Most logs here have three days in quarters of an hour, and 6 kW in every other two hours. */
class LogFileTest {
  private static final ReadOptions OPTIONS = ReadOptions.defaults(ZoneOffset.UTC, "--");
  private static final int ROWS = 288;

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private static int on(int row) {
    return row / 8 % 2;
  }

  private static double indoor(int row) {
    return 20 + row % 16 / 8.0;
  }

  private static int quartersOn(int from, int until) {
    return IntStream.range(from, until).map(LogFileTest::on).sum();
  }

  private static Instant time(int row) {
    return Instant.parse("2025-01-13T00:00:00Z").plusSeconds(900L * row);
  }

  private LogFile file(String text) throws IOException {
    return new LogFile(
        Files.writeString(folder.resolve("log.csv"), text.replace('|', '\n')), null, OPTIONS);
  }

  private static String lines(IntFunction<String> line) {
    return IntStream.range(0, ROWS).mapToObj(line).collect(Collectors.joining("|", "|", ""));
  }

  private LogFile withHeat(String name, IntFunction<Object> cell) throws IOException {
    return file(
        "time,in,out," + name + lines(k -> time(k) + "," + indoor(k) + ",2," + cell.apply(k)));
  }

  private LoggedValues read(LogFile log, @Nullable String heatUnit, Double... heaterKw) {
    return log.values(
        new LogColumns(
            List.of(new Named("in", null)),
            new Named("out", null),
            List.of(new Named("heat", heatUnit)),
            List.of(heaterKw),
            log.columns().size() > 4 && log.columns().get(4).startsWith("sun")
                ? Map.of(LogExtra.SOLAR, new Named("sun", null))
                : Map.of()),
        notices::add);
  }

  /** All but the last row, for which a meter has no rise. */
  private static void assertSixKwWhenOn(LoggedValues values) {
    assertThat(Arrays.copyOf(values.heatKw(), ROWS - 1))
        .containsExactly(
            IntStream.range(0, ROWS - 1).mapToDouble(k -> 6.0 * on(k)).toArray(), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"heat_pump_flow_temperature", "heat supply", "heat Vorlauf", "heat temp"})
  void aTemperatureIsNoHeatUnlessTheUserGivesItsUnit(String name) throws IOException {
    LogFile log = withHeat(name, k -> 28 + k % 7);
    assertRefused(log, name, "temperature", "flow", "--heat-unit");
    assertThat(read(log, "kW").heatKw()).startsWith(28, 29);
  }

  @ParameterizedTest
  @CsvSource({"Z, 24, true", "+02:00, 24, false", "'', 24, false"})
  void theWeekFollowsTheClockInWhichTheDatesAreWritten(String offset, double hour, boolean inUtc)
      throws IOException {
    // 14 January 2025 was a Tuesday.
    LogClock clock =
        file("time,in|2025-01-14T00:00:00%1$s,20|2025-01-14T00:30:00%1$s,21".formatted(offset))
            .clock();
    assertThat(clock.hourOfWeek()).containsExactly(hour, hour + 0.5);
    assertThat(clock.inUtc()).isEqualTo(inUtc);
  }

  private void assertRefused(LogFile log, String... parts) {
    assertThatThrownBy(() -> read(log, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time,T,Ph (W)|0,20,1500|3600,20.5,0|10800,21,",
        "T,hours,Ph_W|20,10,1500|20.5,11,0|21,13,",
        "Datum;Uhrzeit;T;Ph|;;°C;W|13.01.2025;00:00;20;1500|13.01.2025;01:00;20,5;0|13.01.2025;03:00;21;"
      })
  void aLogIsTimedByDatesOrElapsedTime(String text) throws IOException {
    LogFile log = file(text);
    long[] seconds = log.clock().seconds();
    assertThat(Arrays.stream(seconds).map(time -> time - seconds[0]))
        .containsExactly(0L, 3600L, 10_800L);
    assertThat(log.numbers("T", "indoor")).containsExactly(20, 20.5, 21);
    assertThat(Arrays.toString(log.numbers("Ph", "heat"))).isEqualTo("[1500.0, 0.0, NaN]");
  }

  @Test
  void rowNumbersAreNotElapsedSeconds() throws IOException {
    LogFile log = file(",clock,Ph|0,0,500|1,600,250");
    assertThatThrownBy(log::clock).hasMessageContaining("no column that is clearly the time");
    assertThat(new LogFile(folder.resolve("log.csv"), "clock", OPTIONS).clock().seconds())
        .containsExactly(0, 600);
  }

  @Test
  void theBuildingLogHas792HoursUnderAnUnnamedColumn() {
    LogFile log = new LogFile(Fixtures.realData("buildings/darkgreybox_demo.csv"), null, OPTIONS);
    assertThat(log.clock().seconds()).hasSize(792);
    assertThat(log.clock().seconds()[791] - log.clock().seconds()[0]).isEqualTo(791 * 3600);
    assertThat(log.numbers("Ti", "indoor")).startsWith(18.1375);
  }

  @ParameterizedTest
  @CsvSource({
    "heat (W), 6000",
    "heat, 6000",
    "heat_Btu/h, 20472.85",
    "heat (kWh), 1.5",
    "heat [MJ], 5.4",
    "heat_15_min, 6"
  })
  void aPowerOrEachRowsEnergyIsConverted(String name, double full) throws IOException {
    assertSixKwWhenOn(read(withHeat(name, k -> full * on(k)), null));
  }

  @ParameterizedTest
  @CsvSource({
    "Heat Stage 1 (sec), 900, 0",
    "heat_minutes, 15, 0",
    "heat runtime, 15, 0",
    "heat, 900, 0",
    "heat (%), 100, 0",
    "heat, 1, 0",
    "heat, True, False",
    "heat, heating, idle"
  })
  void aRunTimeOrASwitchNeedsTheHeatersPower(String name, String full, String off)
      throws IOException {
    LogFile log = withHeat(name, k -> on(k) == 1 ? full : off);
    assertRefused(log, name, "--heater-kw");
    assertSixKwWhenOn(read(log, null, 6.0));
  }

  @Test
  void aRunTimeLongerThanItsRowAndAnUnusedPowerAreRefused() throws IOException {
    assertThatThrownBy(() -> read(withHeat("heat (min)", k -> 900 * on(k)), null, 6.0))
        .hasMessageContainingAll("6000 % of the time", "--heat-unit");
    assertThatThrownBy(() -> read(withHeat("heat (kW)", k -> 6 * on(k)), null, 6.0))
        .hasMessageContaining("--heater-kw 6");
  }

  @Test
  void theStagesOfAThermostatsExportAddUpAndThoseLeftOutAreNamed() throws IOException {
    LogFile log =
        file(
            "#,Thermostat,identifier,4155|#,Start,date,2025-01-13||Date,Time,System Mode,Current Temp (F),"
                + "Outdoor Temp (F),Cool Stage 1 (sec),Heat Stage 1 (sec),Aux Heat 1 (sec),Fan (sec),DM Offset"
                + lines(
                    k ->
                        time(k).toString().replace('T', ',').replace("Z", "")
                            + ",heatOff,68,32,0,"
                            + 900 * on(k)
                            + ","
                            + 450 * on(k)
                            + ",900,,"));
    Named current = new Named("Current", null);
    Named outdoor = new Named("Outdoor", null);
    List<Named> stages = List.of(new Named("Heat Stage 1", null), new Named("Aux", null));

    LoggedValues both =
        log.values(
            new LogColumns(List.of(current), outdoor, stages, List.of(4.0, 4.0), Map.of()),
            notices::add);
    assertSixKwWhenOn(both);
    assertThat(both.zones().get(0)).containsOnly(20);
    assertThat(notices).noneMatch(notice -> notice.contains("left out"));

    log.values(
        new LogColumns(List.of(current), outdoor, stages.subList(0, 1), List.of(4.0), Map.of()),
        notices::add);
    assertThat(notices)
        .last()
        .asString()
        .contains("\"Aux Heat 1 (sec)\"", "left out")
        .doesNotContain("Cool", "Fan");
  }

  @ParameterizedTest
  @CsvSource({"heat, 1.5", "heat, 1500", "heat (MWh), 0.0015", "heat_gj, 0.0054"})
  void aMeterIsReadByItsRise(String name, double perQuarter) throws IOException {
    assertSixKwWhenOn(read(withHeat(name, k -> perQuarter * (9000 + quartersOn(0, k))), null));
    assertThat(notices).last().asString().contains("running total");
  }

  @Test
  void aMeterMayRestartDropOutBeReplacedOrCountHours() throws IOException {
    assertSixKwWhenOn(read(withHeat("heat", k -> 1.5 * quartersOn(k / 96 * 96, k)), null));
    assertSixKwWhenOn(
        read(withHeat("heat", k -> k > 8 && k < 15 ? 0 : 9000 + 1.5 * quartersOn(0, k)), null));
    assertSixKwWhenOn(
        read(withHeat("heat", k -> (k < 100 ? 9000 : 5000) + 1.5 * quartersOn(0, k)), null));
    assertSixKwWhenOn(read(withHeat("heat (h)", k -> 70 + 0.25 * quartersOn(0, k)), null, 6.0));
  }

  @Test
  void aHeaderThatTheValuesBelieIsRefusedUntilTheUserSettlesIt() throws IOException {
    LogFile watts = withHeat("heat (kW)", k -> 6000 * on(k));
    assertRefused(watts, "--heat-unit to W, or to kW");
    assertSixKwWhenOn(read(watts, "W"));
    assertThat(read(watts, "kW").heatKw()).contains(6000);

    LogFile meter = withHeat("heat (kW)", k -> 1.5 * quartersOn(0, k));
    assertRefused(meter, "as a meter does", "--heat-unit");
    assertSixKwWhenOn(read(meter, "kWh"));

    assertRefused(withHeat("heat (m³)", k -> quartersOn(0, k)), "no unit of heat");
  }

  @Test
  void anEmptyColumnAndABadUnitAreNamed() throws IOException {
    assertRefused(
        withHeat("heat", k -> k % 2 == 0 ? "" : "unavailable"), "no values in \"heat\"", "--heat");
    assertThatThrownBy(() -> read(withHeat("heat", k -> 6 * on(k)), "horses"))
        .hasMessageContaining("--heat-unit is \"horses\"");
  }

  @Test
  void idleCodesInTheRoomAndInTheHeatAreGaps() throws IOException {
    LoggedValues values =
        read(
            file(
                "time,in,out,heat"
                    + lines(
                        k ->
                            time(k)
                                + ","
                                + (k == 5 ? 0 : indoor(k))
                                + ",2,"
                                + (k == 9 ? 65_535 : 6 * on(k)))),
            null);
    assertThat(values.zones().get(0)[5]).isNaN();
    assertThat(values.heatKw()[9]).isNaN();
    assertThat(values.heatKw()[10]).isEqualTo(6);
    assertThat(notices).filteredOn(notice -> notice.contains("idle sensor")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "in, 68, out, 23",
    "in (F), 68, out, 23",
    "in, 68, out (C), -5",
    "in, 293.15, out, 268.15"
  })
  void aRoomsRangeGivesTheUnitOfBothTemperatures(
      String inside, double room, String outside, double weather) throws IOException {
    LoggedValues values =
        read(
            file(
                "time,"
                    + inside
                    + ","
                    + outside
                    + ",heat (kW)"
                    + lines(k -> time(k) + "," + room + "," + weather + ",5")),
            null);
    assertThat(values.zones().get(0)[0]).isCloseTo(20, within(1e-9));
    assertThat(values.outdoor()[0]).isCloseTo(-5, within(1e-9));
    assertThat(notices)
        .isNotEmpty()
        .allMatch(notice -> notice.contains("If that is wrong, set --"));
  }

  @Test
  void aWinterInFahrenheitBesideARoomInCelsiusIsRefused() throws IOException {
    assertRefused(
        file("time,in,out,heat (kW)" + lines(k -> time(k) + ",20,30,5")), "--outdoor-unit to F");
    assertRefused(
        file("time,in (C),out,heat (kW)" + lines(k -> time(k) + ",68,30,5")),
        "no room's",
        "--unit");
  }

  @ParameterizedTest
  @CsvSource({
    "sun (W/m2), 0.6, --solar-unit",
    "sun, 4, --solar-unit",
    "sun, 60000, --solar-unit",
    "sun, 0, no sunshine"
  })
  void sunshineThatNoUnitExplainsIsRefused(String name, double peak, String message)
      throws IOException {
    assertRefused(withHeat("heat (kW)," + name, k -> "5," + peak * (k % 10) / 9), message);
  }

  /** A row for each change, with a sensor's rows together. */
  private static String changes(String sensor, IntFunction<Object> value) {
    return IntStream.range(0, ROWS)
        .filter(k -> k == 0 || !value.apply(k).equals(value.apply(k - 1)))
        .mapToObj(k -> "|" + sensor + "," + value.apply(k) + "," + time(k))
        .collect(Collectors.joining());
  }

  private LogFile history(IntFunction<Object> inside, IntFunction<Object> heat) throws IOException {
    return file(
        "entity_id,state,last_changed"
            + changes("sensor.in", inside)
            + changes("sensor.out", k -> 2)
            + changes("sensor.heat", heat));
  }

  @Test
  void inALongTableAValueHoldsUntilItsSensorsNextRow() throws IOException {
    LoggedValues power =
        read(history(k -> k > 40 && k < 80 ? 19 : indoor(k), k -> 6 * on(k)), null);
    assertSixKwWhenOn(power);
    assertThat(power.outdoor()).hasSize(ROWS).containsOnly(2);
    assertThat(Arrays.copyOfRange(power.zones().get(0), 41, 80)).containsOnly(19);

    assertSixKwWhenOn(read(history(LogFileTest::indoor, k -> 700 + 1.5 * quartersOn(0, k)), null));
    assertSixKwWhenOn(
        read(history(LogFileTest::indoor, k -> on(k) == 1 ? "on" : "off"), null, 6.0));
  }

  @Test
  void aMetersHourlyStatisticsAreSpreadOverTheirHours() throws IOException {
    // The first day has a reading for each hour, and the others one for each quarter.
    LoggedValues values =
        read(history(LogFileTest::indoor, k -> 700 + 1.5 * (k < 96 ? k / 4 * 4 : k)), null);
    assertThat(Arrays.copyOf(values.heatKw(), ROWS - 1)).containsOnly(6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-63.5, -999})
  void aSensorThatWasNeverConnectedIsRefused(double code) throws IOException {
    assertRefused(
        file("time,in,out,heat (kW)" + lines(k -> time(k) + ",20," + code + ",5")),
        "idle sensor",
        "\"out\"");
  }

  @Test
  void anUnavailableSensorIsAGapAndSoIsASilenceOfAllSensors() throws IOException {
    LoggedValues away =
        read(
            history(LogFileTest::indoor, k -> k >= 20 && k < 50 ? "unavailable" : 6 * on(k)), null);
    assertThat(IntStream.range(0, ROWS).filter(k -> Double.isNaN(away.heatKw()[k])))
        .isEqualTo(IntStream.range(20, 50).boxed().toList());

    LoggedValues silent =
        read(
            history(k -> k > 40 && k < 80 ? 19 : indoor(k), k -> k > 40 && k < 80 ? 0 : 6 * on(k)),
            null);
    assertThat(silent.clock().seconds())
        .hasSize(ROWS - 38)
        .doesNotContain(silent.clock().seconds()[0] + 60 * 900);
  }

  @Test
  void aThermostatInALongTableGivesItsTemperatureAndItsAction() throws IOException {
    LogFile log =
        file(
            "entity_id,state,last_changed,current_temperature,hvac_action,target_temp_high,target_temp_low,temperature"
                + lines(
                    k ->
                        "climate.heat_in,heat,"
                            + time(k)
                            + ","
                            + indoor(k)
                            + (on(k) == 1 ? ",heating" : ",idle")
                            + ",,,21")
                + changes("sensor.out", k -> 2));
    LoggedValues values = read(log, null, 6.0);
    assertSixKwWhenOn(values);
    assertThat(values.zones().get(0)).startsWith(20, 20.125);
  }

  @Test
  void aDamagedLogGivesValuesOrAMessageThatNamesIt() throws IOException {
    List<String> intact =
        List.of(
            "time,in,out,heat,sun|0,20,2,0,0|86400,21,3,5,90|172800,22,1,9,0|259200,20,2,14,40|345600,21,1,19,0|432000,21,1,23,0",
            "entity_id,state,last_changed|sensor.in,20,2025-01-13T00:00Z|sensor.in,21,2025-01-13T01:00Z"
                + "|sensor.out,2,2025-01-13T00:10Z|sensor.heat,5,2025-01-13T00:20Z|sensor.heat,0,2025-01-13T03:00Z");
    List<String> noise = List.of("", ",", "|", "-", "9", "0", "e9", "-999", "on", "\"", "unknown");
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      StringBuilder text = new StringBuilder(intact.get(trial % 2));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), noise.get(random.nextInt(noise.size())));
      }
      try {
        LoggedValues values = read(file(text.toString()), null);
        assertThat(values.clock().seconds())
            .as("%s", text)
            .isSorted()
            .hasSameSizeAs(values.heatKw());
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(folder.toString());
      }
    }
  }

  @Test
  void anAmountUnderAnIntervalsEndIsForTheTimeBeforeIt() throws IOException {
    LogFile log =
        file(
            "interval end,in,out,heat (kWh)"
                + lines(k -> time(k) + "," + indoor(k) + ",2," + (k == 0 ? 0 : 1.5 * on(k - 1))));

    assertThat(Arrays.copyOfRange(read(log, null).heatKw(), 7, 9)).containsExactly(0, 6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {6553.5, -63.5})
  void aScaledCodeInTheHeatIsAGap(double code) throws IOException {
    assertThat(read(withHeat("heat (kW)", k -> k == 20 ? code : 6.0 * on(k)), null).heatKw()[20])
        .isNaN();
  }

  @Test
  void aVolumeOfGasIsNoHeat() {
    assertThatThrownBy(
            () -> read(withHeat("heat_gas_m3", k -> 1000 + 0.15 * quartersOn(0, k)), null))
        .hasMessageContaining("no unit of heat");
  }
}
