package org.thermohedge.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.series.Written;

class TableTest {
  @TempDir private Path folder;

  private Table table(String text) {
    return Sheet.read(Written.in(folder, text.replace('\'', '"')).file()).table();
  }

  @Test
  void theLargestTableIsFoundAmongTitlesAndFootnotesWithItsRowOfUnits() {
    Table table =
        table(
            """
            Export of station 7
            latitude;longitude
            52,5;13,4

            time;air;'a;b'
            ;°C;%
            13.01.2025 00:00;1,5;80
            13.01.2025 01:00;2,5;81
            Source: a weather service
            """);

    assertThat(table.names()).containsExactly("time", "air (°C)", "a;b (%)");
    assertThat(table.rows()).map(Row::line).containsExactly(7, 8);
    assertThat(NumberColumn.read(table, 1).values()).containsExactly(1.5, 2.5);
  }

  @Test
  void aWholeNameGoesBeforeAPartAndAPartBeforeANumber() {
    Table table = table("time,temp_2m,temp,Wärme (kW)\n2025-01-13,1,2,3\n");

    assertThat(table.matching("temp", Set.of())).containsExactly(2);
    assertThat(table.matching("WARME", Set.of())).containsExactly(3);
    assertThat(table.matching("2", Set.of())).containsExactly(1);
    assertThat(table.matching("3", Set.of())).containsExactly(2);
    assertThat(table.matching("#1", Set.of(0))).isEmpty();
    assertThat(table.matching("#5", Set.of())).isEmpty();
  }

  @Test
  void eachColumnTakesItsOwnColumnOfUnits() {
    Table table = table("time,a,unit,b,unit,wind\n2025-01-13,1,kWh,2,kW,W\n");
    Table flagged = table("time,a,flag,wind\n2025-01-13,1,K,W\n");

    assertThat(table.unitOf(1, "", Dimension.POWER_OR_ENERGY)).map(Unit::name).contains("kWh");
    assertThat(table.unitOf(3, "", Dimension.POWER_OR_ENERGY)).map(Unit::name).contains("kW");
    assertThat(flagged.unitOf(1, "", Dimension.TEMPERATURE)).isEmpty();
    assertThat(flagged.unitOf(1, "", Dimension.POWER_OR_ENERGY)).isEmpty();
  }

  @Test
  void listsOfLikeRecordsAreJoinedWithWhatStandsBesideThem() {
    Table table =
        table(
            "{'currency':'SEK','today':[{'t':'2025-01-13','p':1}],'tomorrow':[{'p':2,'t':'2025-01-14'}]}");

    assertThat(table.names()).containsExactly("t", "p", "currency");
    assertThat(table.rows()).map(row -> row.cell(1)).containsExactly("1", "2");
    assertThat(table.pricedPer("MWh")).isEqualTo("SEK/MWh");
  }
}
