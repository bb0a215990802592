package org.thermohedge.series.publisher.weather;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.Row;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;
import org.thermohedge.table.Zones;

/** Open-Meteo's CSV and JSON. A column's name may end in a weather model's. */
final class OpenMeteo implements Publisher {

  @Override
  public String title() {
    return "Open-Meteo";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("time")
        && sheet.notes().stream()
            .anyMatch(line -> HeaderText.key(line).contains("utcoffsetseconds"));
  }

  /** One download may hold quarters, hours and days. */
  @Override
  public List<Table> tables(Sheet sheet) {
    return sheet.tables().stream().filter(table -> table.has("time")).toList();
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of("temperature2m(mean)?", "temperature2m(?!max|min|previous|member|spread).*");
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of(
        "shortwaveradiation(sum)?",
        "shortwaveradiation(?!instant|clearsky).*",
        "shortwaveradiationinstant.*");
  }

  /** One offset holds for the whole file, even across a clock change in the zone that it names. */
  @Override
  public FileZone zone(Table table) {
    Table places =
        table.sheet().tables().stream()
            .filter(other -> other.has("utcoffsetseconds"))
            .findFirst()
            .orElseThrow(
                () -> table.refusal("has no value under utc_offset_seconds. Download it again."));
    int id = table.find("locationid");
    int ownId = Math.max(0, places.find("locationid"));
    Row place =
        places.rows().stream()
            .filter(row -> id >= 0 && row.cell(ownId).equals(table.rows().get(0).cell(id)))
            .findFirst()
            .orElse(places.rows().get(0));
    int column = places.find("utcoffsetseconds");
    double seconds = Numbers.parse(place.cell(column), '.');
    if (!(Math.abs(seconds) <= 14 * 3600)) {
      throw places.refusal(place, column, "is not an offset from UTC in seconds. Correct it.");
    }
    int name = places.find("timezone");
    return new FileZone(
        ZoneOffset.ofTotalSeconds((int) seconds),
        false,
        name < 0 ? null : Zones.named(place.cell(name)).orElse(null));
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    if (daily || key.matches("temperature2mmean.*|shortwaveradiationsum.*")) {
      return Optional.of(Timing.MEAN_AFTER);
    }
    return Optional.of(
        key.matches(".*(radiation|irradiance)(?!.*instant).*")
            ? Timing.MEAN_BEFORE
            : Timing.INSTANT);
  }
}
