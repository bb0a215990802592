package org.thermohedge.series.publisher.weather;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/**
 * The Finnish Meteorological Institute's downloads of observations, in Finnish, Swedish or English.
 */
final class Fmi implements Publisher {

  @Override
  public String title() {
    return "FMI";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    Table table = sheet.table();
    return table.has("vuosi|ar|year")
        && (table.has("havaintoasema|observations?station|aikavyohyke|tidszon|kuukausi")
            || (table.has("m") && table.has("d") && table.has("timezone")));
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    return List.of(
        sheet
            .table()
            .withName("vuosi|ar", "year")
            .withName("kuukausi|kk|manad|m", "month")
            .withName("paiva|pv|d", "day")
            .withName("aikavyohyke|tidszon", "time zone"));
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of(
        "ilmanlampotila|airtemperature|lufttemperatur",
        "(ilman)?lampotilan?keskiarvo|keskilampotila|(average|mean)(air)?temperature|(air)?temperaturemean|medeltemperatur|lufttemperaturmedel.*");
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of("(kokonaissateily|globalradiation|globalstralning).*");
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.of(table.statedZone().orElse(ZoneId.of("Europe/Helsinki")));
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    if (daily) {
      return Optional.of(Timing.MEAN_AFTER);
    }
    boolean mean = key.matches(".*(keski|average|mean|medel|sateily|radiation|stralning).*");
    return Optional.of(mean ? Timing.MEAN_BEFORE : Timing.INSTANT);
  }
}
