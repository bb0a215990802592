package org.thermohedge.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thermohedge.series.Quantity.TEMPERATURE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with a row for each sensor and time. In these texts "|" ends a line. */
class LongTablesTest {
  private static final String HISTORY =
      "entity_id,state,last_changed|sensor.outside,1,@0|sensor.outside,3,@5|sensor.outside,unavailable,@6|sensor.outside,4,@7"
          + "|sensor.outside_humidity,80,@0|sensor.outside_humidity,85,@9";

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private Written file(String text) {
    return Written.in(folder, text.replace('|', '\n').replaceAll("@(\\d)", "2025-01-13T0$1:00Z"));
  }

  @Test
  void sensorsAreNeverMerged() {
    file(HISTORY)
        .isRefused(
            TEMPERATURE, "weather.column", "\"sensor.outside\", \"sensor.outside_humidity\"");
    file(HISTORY).column("out").isRefused(TEMPERATURE, "several sensors");
    file(HISTORY).column("attic").isRefused(TEMPERATURE, "no sensor that matches \"attic\"");
  }

  @Test
  void aValueHoldsUntilItsSensorsNextRowAndOnlyUnavailableIsAGap() {
    SeriesFile outside = file(HISTORY).column("outside").read(TEMPERATURE);
    assertThat(outside.onto(Written.grid("2025-01-13T00:00Z", 60, 9), notices::add))
        .containsExactly(1, 1, 1, 1, 1, 3, 3, 4, 4);
    assertThat(notices).hasSize(2);
    assertThat(String.join(" ", notices))
        .contains("no temperature from 2025-01-13 06:00", "Its value is held");
    assertThatThrownBy(() -> outside.onto(Written.grid("2025-01-13T00:00Z", 60, 12), notices::add))
        .hasMessageContaining("covers");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,variable,value,unit|@0,roof,32,°F|@0,wind,5,m/s|@1,roof,41,°F|@1,wind,6,m/s",
        "time,room,temp|@0,roof,0|@0,cellar,12|@1,roof,5|@1,cellar,12",
        "_time,_value,_field,entity_id|@0,0,value,roof|@1,5,value,roof|@0,12,value,cellar",
        "entity_id,state,last_changed|sensor.roof,0,@0|sensor.roof,4,@1|sensor.roof,5,@1",
        "[[{\"entity_id\": \"sensor.roof\", \"state\": \"32\", \"attributes\": {\"unit_of_measurement\": \"°F\"}, \"last_changed\": \"@0\"}, {\"entity_id\": \"sensor.roof\", \"state\": \"41\", \"last_changed\": \"@1\"}]]"
      })
  void everyLongTableGivesTheChosenSensor(String text) {
    file(text).column("roof").holds(TEMPERATURE, "2025-01-13T00:00Z", 60, 0, 5);
  }

  @Test
  void aSecondWordPicksAnAttributeAndALoneSensorNeedsNoName() {
    Written file =
        file(
            "entity_id,state,last_changed,current_temperature,temperature|climate.hall,heat,@0,19,21|climate.hall,heat,@1,20,21");
    file.column("hall current").holds(TEMPERATURE, "2025-01-13T00:00Z", 60, 19, 20);
    file.column("current").holds(TEMPERATURE, "2025-01-13T00:00Z", 60, 19, 20);
    file("entity_id,state,last_changed|a,1,@0|a,2,@1")
        .column("state")
        .holds(TEMPERATURE, "2025-01-13T00:00Z", 60, 1, 2);
  }
}
