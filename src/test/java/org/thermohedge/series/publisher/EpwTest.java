package org.thermohedge.series.publisher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.series.Quantity.TEMPERATURE;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.SeriesFile;
import org.thermohedge.series.Written;
import org.thermohedge.time.TimeGrid;

class EpwTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private static String header(int rowsPerHour) {
    return "LOCATION,Somewhere,-,XYZ,made up,0,45.0,-90.0,-6.0,100\nDESIGN CONDITIONS,0\nTYPICAL/EXTREME PERIODS,0\nGROUND TEMPERATURES,0\n"
        + "HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0\nCOMMENTS 1,\"made; up\"\nCOMMENTS 2,\nDATA PERIODS,1,"
        + rowsPerHour
        + ",Data,Sunday, 1/ 1,12/31\n";
  }

  private static String row(int year, int month, int day, int hour, int minute, double celsius) {
    return year
        + ","
        + month
        + ","
        + day
        + ","
        + hour
        + ","
        + minute
        + ",?9,"
        + celsius
        + ",99.9,80,99000,0,0,250,"
        + (hour == 2 ? 9999 : 10 * hour)
        + ",0,0\n";
  }

  /** Every hour of a year, at month + day / 100 degrees. */
  private SeriesFile year(int year, boolean mixedYears) {
    StringBuilder text = new StringBuilder(header(1));
    LocalDate.of(year, 1, 1)
        .datesUntil(LocalDate.of(year + 1, 1, 1))
        .forEach(
            date -> {
              int month = date.getMonthValue();
              for (int hour = 1; hour <= 24; hour++) {
                text.append(
                    row(
                        mixedYears ? 1994 + month : year,
                        month,
                        date.getDayOfMonth(),
                        hour,
                        60,
                        month + date.getDayOfMonth() / 100.0));
              }
            });
    return Written.in(folder, text.toString()).read(TEMPERATURE);
  }

  private double[] days(SeriesFile file, String start, int count) {
    return file.onto(Written.grid(start + "T01:00-06:00", 24 * 60, count), notices::add);
  }

  @Test
  void aTypicalYearWrapsAndRepeatsADayForTheLeapDay() {
    SeriesFile file = year(2001, true);
    assertThat(days(file, "2025-12-31", 2))
        .containsExactly(new double[] {12.31, 1.01}, within(1e-9));
    assertThat(days(file, "2028-02-28", 3))
        .containsExactly(new double[] {2.28, 2.28, 3.01}, within(1e-9));
    assertThat(file.history(Written.grid("1950-06-01T12:00Z", 60, 1))[0])
        .isCloseTo(6.01, within(1e-9));
    assertThat(notices).isEmpty();
  }

  @Test
  void anActualLeapYearKeepsItsDatesAndSaysWhenItIsLaidOnOthers() {
    SeriesFile file = year(2024, false);
    assertThat(days(file, "2024-02-28", 3))
        .containsExactly(new double[] {2.28, 2.29, 3.01}, within(1e-9));
    assertThat(file.history(Written.grid("2024-01-01T05:00Z", 60, 2))[0]).isNaN();
    assertThat(notices).isEmpty();
    assertThat(days(file, "2025-02-28", 2))
        .containsExactly(new double[] {2.28, 3.01}, within(1e-9));
    assertThat(notices).singleElement().asString().contains("2024-01-01", "typical year");
  }

  @Test
  void midnightOnNewYearIsTheLastRowOfATypicalYearAndTheFirstOfAnActualOne() {
    TimeGrid midnight = Written.grid("2024-01-01T00:00-06:00", 60, 2);
    assertThat(year(2001, true).onto(midnight, notices::add)).containsExactly(12.31, 1.01);
    assertThat(year(2024, false).onto(midnight, notices::add)).containsExactly(1.01, 1.01);
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Town,-,XYZ,made up,0,45.0,-90.0,-6.0,100,5A",
        "Town,-,XYZ,made up,0,45.0,-90.0,-6.0,0,4",
        "Town, North,-,XYZ,made up,0,45.0,-90.0,-6.0,100",
        "Town, North,-,XYZ,made up,725300,45.0,-90.0,-6.0,100,5A",
        "Town,-,XYZ,made up,0,0,0,-6.0,100,5A"
      })
  void theZoneIsFoundWhateverFieldsLocationHasTooMany(String location) {
    String header = header(1).replaceFirst("Somewhere.*", location);
    Written.in(folder, header + row(2020, 1, 1, 1, 0, 1) + row(2020, 1, 1, 2, 0, 2))
        .holds(TEMPERATURE, "2020-01-01T07:00Z", 60, 1, 2);
  }

  @Test
  void severalYearsAreNeverLaidOnOthers() {
    Written file =
        Written.in(folder, header(1) + row(2020, 1, 1, 1, 0, 1) + row(2021, 1, 1, 1, 0, 2));
    assertThat(file.isTypicalYear()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"30, 60", "0, 30", "30, 0", "0, 0"})
  void rowsWithinAnHourFollowEachOtherHoweverTheirMinutesAreWritten(int first, int second) {
    Written.in(
            folder,
            header(2)
                + row(2020, 1, 1, 1, first, 1)
                + row(2020, 1, 1, 1, second, 2)
                + row(2020, 1, 1, 2, first, 3))
        .holds(TEMPERATURE, "2020-01-01T06:30Z", 30, 1, 2, 3);
  }

  @Test
  void missingValueCodesAreGaps() {
    Written file =
        Written.in(
            folder,
            header(1)
                + row(2020, 1, 1, 1, 0, 1)
                + row(2020, 1, 1, 2, 0, 99.9)
                + row(2020, 1, 1, 3, 0, 5));
    TimeGrid grid = Written.grid("2020-01-01T06:00Z", 60, 3);
    assertThat(file.read(TEMPERATURE).onto(grid, notices::add)).containsExactly(1, 1, 3);
    assertThat(file.read(Quantity.IRRADIANCE).onto(grid, notices::add)).containsExactly(10, 10, 30);
    assertThat(notices).hasSize(2);
  }
}
