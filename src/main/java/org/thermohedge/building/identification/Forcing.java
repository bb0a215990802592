package org.thermohedge.building.identification;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.thermohedge.time.Window;

/** What acts on a network from outside, as a value that holds from a log's row until the next. */
public sealed interface Forcing {
  Forcing STEADY = new Unvarying();
  Forcing SUNSHINE = new Sunlight();

  /** Its mean from a row over so many hours. */
  double over(LogRow row, double hours);

  /** Always 1. */
  record Unvarying() implements Forcing {
    @Override
    public double over(LogRow row, double hours) {
      return 1;
    }
  }

  /** In kW/m². */
  record Sunlight() implements Forcing {
    @Override
    public double over(LogRow row, double hours) {
      return row.solar() / 1000;
    }
  }

  /** In °C. */
  record OutdoorAir() implements Forcing {
    @Override
    public double over(LogRow row, double hours) {
      return row.outdoor();
    }
  }

  /** The measured temperature of a zone that is no part of the network. */
  record NextDoor(int zone) implements Forcing {
    @Override
    public double over(LogRow row, double hours) {
      return row.zones()[zone];
    }
  }

  /** One of {@link LogRow#heatsKw}. */
  record HeatOf(int heater) implements Forcing {
    @Override
    public double over(LogRow row, double hours) {
      return row.heatsKw()[heater];
    }
  }

  /** One of {@link LogRow#others}. */
  record OtherColumn(int column, String name) implements Forcing {
    @Override
    public double over(LogRow row, double hours) {
      return row.others()[column];
    }
  }

  /** 1 within a window of the clock, and else 0. */
  record OnTheClock(Window window) implements Forcing {
    @Override
    public double over(LogRow row, double hours) {
      return window.shareOf(row.hourOfWeek(), hours);
    }

    /** Such as "07:00". */
    public String from() {
      return clock(window.fromMinute());
    }

    /** Such as "19:00". */
    public String to() {
      return clock(window.toMinute());
    }

    private static String clock(int minute) {
      return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }

    /** As a schedule has them, such as "mon-fri". */
    public String days() {
      List<String> names = new ArrayList<>();
      window.days().stream()
          .sorted()
          .forEach(day -> names.add(day.name().substring(0, 3).toLowerCase(Locale.ROOT)));
      if (names.size() == DayOfWeek.values().length) {
        return "all";
      }
      int span =
          window.days().stream().mapToInt(DayOfWeek::getValue).max().orElse(0)
              - window.days().stream().mapToInt(DayOfWeek::getValue).min().orElse(0);
      return span > 0 && span == names.size() - 1
          ? names.get(0) + "-" + names.get(span)
          : String.join(", ", names);
    }
  }
}
