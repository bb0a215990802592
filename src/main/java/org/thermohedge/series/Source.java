package org.thermohedge.series;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.Row;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.Table;
import org.thermohedge.table.TableFinder;

/**
 * The publishers whose files need more than the common reading, each with only what is special to
 * it. A source is known by its header, never by the file's name.
 */
enum Source {
  /** Reached through {@link Epw}, since its header lines are no table. */
  EPW("EPW") {
    @Override
    FileZone zone(Table table) {
      return Epw.zone(table.sheet());
    }

    @Override
    boolean mayBeTypicalYear(Table table) {
      return true;
    }
  },

  OPEN_METEO("Open-Meteo") {
    @Override
    boolean recognises(Table table) {
      return table.has("time")
          && table.above().stream()
              .flatMap(row -> row.cells().stream())
              .anyMatch("utc_offset_seconds"::equalsIgnoreCase);
    }

    @Override
    String columnKey(Quantity quantity) {
      return Source.weather(quantity, "temperature2m(mean)?", "shortwaveradiation");
    }

    /**
     * One offset holds for the whole file, even across a clock change in the zone that it names.
     */
    @Override
    FileZone zone(Table table) {
      Table places =
          TableFinder.tablesOf(table.sheet()).stream()
              .filter(other -> other.has("utcoffsetseconds"))
              .findFirst()
              .orElseThrow(
                  () -> table.refusal("has no value under utc_offset_seconds. Download it again."));
      int id = table.find("locationid");
      Row place =
          places.rows().stream()
              .filter(row -> id >= 0 && row.cell(0).equals(table.rows().get(0).cell(id)))
              .findFirst()
              .orElse(places.rows().get(0));
      int column = places.find("utcoffsetseconds");
      double seconds = Numbers.parse(place.cell(column), '.');
      if (!(Math.abs(seconds) <= 14 * 3600)) {
        throw places.refusal(place, column, "is not an offset from UTC in seconds. Correct it.");
      }
      return new FileZone(ZoneOffset.ofTotalSeconds((int) seconds), FileZone.Kind.CERTAIN);
    }

    @Override
    boolean marksEnd(Quantity quantity, String column) {
      return quantity == Quantity.IRRADIANCE && !HeaderText.key(column).endsWith("instant");
    }
  },

  NOAA_LCD("NOAA LCD") {
    @Override
    boolean recognises(Table table) {
      return table.has("date") && table.has(Lcd.TEMPERATURE_KEY);
    }

    @Override
    Table tidy(Table table) {
      return Lcd.routineReports(table);
    }

    @Override
    String columnKey(Quantity quantity) {
      return Source.weather(quantity, Lcd.TEMPERATURE_KEY, "");
    }

    @Override
    FileZone zone(Table table) {
      return Lcd.zone(table);
    }

    @Override
    DateOrder dateOrder() {
      return DateOrder.MONTH_FIRST;
    }
  },

  ISD_LITE("NOAA ISD-Lite") {
    @Override
    boolean recognises(Table table) {
      return !table.headed()
          && table.names().size() == 12
          && table.mostly(0, cell -> cell.matches("(19|20)\\d\\d"))
          && IntStream.range(1, 12)
              .allMatch(column -> table.mostly(column, cell -> cell.matches("-?\\d+")));
    }

    @Override
    Table tidy(Table table) {
      List<String> names =
          List.of(
              "year",
              "month",
              "day",
              "hour",
              "air temperature (0.1 °C)",
              "dew point (0.1 °C)",
              "pressure",
              "wind direction",
              "wind speed",
              "cloud",
              "rain in 1 h",
              "rain in 6 h");
      return new Table(table.sheet(), names, true, table.rows());
    }

    @Override
    FileZone zone(Table table) {
      return FileZone.UTC;
    }
  },

  DWD("DWD") {
    @Override
    boolean recognises(Table table) {
      return table.has("messdatum");
    }

    @Override
    Table tidy(Table table) {
      return table
          .withUnit("tt(tu|10|std|ter)?|td(10|std)?|tm510|t[mxn]k|lufttemperatur", "°C")
          .withUnit("[gd]s10|f[gd]lberg", "J/cm²");
    }

    @Override
    String columnKey(Quantity quantity) {
      return Source.weather(quantity, "tt(tu|10|std|ter)?|tmk|lufttemperatur", "gs10|fglberg");
    }

    @Override
    FileZone zone(Table table) {
      return FileZone.UTC;
    }

    /** Ten-minute values from before 2000 are stamped in UTC+1. */
    @Override
    LocalTimes adjust(LocalTimes times, Quantity quantity) {
      long year2000 = LocalDate.of(2000, 1, 1).toEpochDay() * Stamp.DAY;
      return times.table().has("(tt|gs)10")
          ? times.moved(time -> time < year2000 ? time - 3600 : time)
          : times;
    }

    @Override
    boolean marksEnd(Quantity quantity, String column) {
      return quantity == Quantity.IRRADIANCE;
    }
  },

  KNMI("KNMI") {
    @Override
    boolean recognises(Table table) {
      return table.has("stn") && table.has("yyyymmdd");
    }

    @Override
    Table tidy(Table table) {
      return table.withUnit("t|td|t10n?|tg|tn|tx", "0.1 °C").withUnit("q", "J/cm²");
    }

    @Override
    String columnKey(Quantity quantity) {
      return Source.weather(quantity, "t|tg", "q");
    }

    @Override
    FileZone zone(Table table) {
      return FileZone.UTC;
    }

    @Override
    boolean countsHoursFromOne() {
      return true;
    }

    /** Hour 5 runs from 04:00 to 05:00, and its temperature is read at the end. */
    @Override
    LocalTimes adjust(LocalTimes times, Quantity quantity) {
      return quantity == Quantity.TEMPERATURE && times.table().has("hh?")
          ? times.moved(time -> time + 3600)
          : times;
    }
  },

  PVGIS("PVGIS") {
    @Override
    boolean recognises(Table table) {
      int time = table.find("time");
      return time >= 0
          && table.has("t2m")
          && (table.has("ws10m") || table.mostly(time, cell -> cell.matches("\\d{8}:\\d{4}")));
    }

    @Override
    Table tidy(Table table) {
      return table.withUnit("t2m", "°C");
    }

    @Override
    FileZone zone(Table table) {
      return FileZone.UTC;
    }

    /** The hourly series of actual years head the column "time". */
    @Override
    boolean mayBeTypicalYear(Table table) {
      return table.names().stream().anyMatch("time(UTC)"::equalsIgnoreCase);
    }
  },

  SMARD("SMARD") {
    @Override
    boolean recognises(Table table) {
      return table.has("datumvon|startdate|anfang|uhrzeit|timeofday|start")
          && table.has("datum(von)?|(start)?date")
          && table.names().stream()
              .anyMatch(name -> HeaderText.fold(name).matches(".*\\[.{1,4}/mwh].*"));
    }

    @Override
    FileZone zone(Table table) {
      return new FileZone(ZoneId.of("Europe/Berlin"), FileZone.Kind.USUAL);
    }
  },

  ENTSO_E("ENTSO-E") {
    @Override
    boolean recognises(Table table) {
      return table.has("mtu");
    }

    /** Where a zone has two day-ahead auctions, the coupled one is sequence 1. */
    @Override
    Table tidy(Table table) {
      int sequence = table.find("sequence");
      if (sequence < 0) {
        return table;
      }
      List<Row> first =
          table.rows().stream().filter(row -> !row.cell(sequence).matches(".*[2-9]")).toList();
      return first.isEmpty() ? table : table.withRows(first);
    }

    @Override
    DateOrder dateOrder() {
      return DateOrder.DAY_FIRST;
    }
  },

  ENERGI_DATA_SERVICE("Energi Data Service") {
    @Override
    boolean recognises(Table table) {
      return table.has("(hour|time|minutes5)(utc|dk)");
    }

    @Override
    Table tidy(Table table) {
      return table
          .withUnit(".*priceeur", "EUR/MWh")
          .withUnit(".*pricedkk", "DKK/MWh")
          .withUnit("co2emission", "g/kWh");
    }

    @Override
    FileZone zone(Table table) {
      return new FileZone(ZoneId.of("Europe/Copenhagen"), FileZone.Kind.USUAL);
    }

    @Override
    DateOrder dateOrder() {
      return DateOrder.DAY_FIRST;
    }
  },

  PLAIN("CSV");

  private final String title;

  Source(String title) {
    this.title = title;
  }

  static Source of(Table table) {
    return Arrays.stream(values())
        .filter(source -> source.recognises(table))
        .findFirst()
        .orElse(PLAIN);
  }

  private static String weather(Quantity quantity, String temperature, String irradiance) {
    return switch (quantity) {
      case TEMPERATURE -> temperature;
      case IRRADIANCE -> irradiance;
      default -> "";
    };
  }

  String title() {
    return title;
  }

  boolean recognises(Table table) {
    return false;
  }

  /** The table with the units that the publisher leaves out, and only the rows that count. */
  Table tidy(Table table) {
    return table;
  }

  /** A pattern for the key of the column that holds a quantity, or nothing. */
  String columnKey(Quantity quantity) {
    return "";
  }

  FileZone zone(Table table) {
    return FileZone.UNKNOWN;
  }

  @Nullable DateOrder dateOrder() {
    return null;
  }

  boolean countsHoursFromOne() {
    return false;
  }

  LocalTimes adjust(LocalTimes times, Quantity quantity) {
    return times;
  }

  /** Whether a column's value is for the interval that ends at its time. */
  boolean marksEnd(Quantity quantity, String column) {
    return false;
  }

  boolean mayBeTypicalYear(Table table) {
    return false;
  }
}
