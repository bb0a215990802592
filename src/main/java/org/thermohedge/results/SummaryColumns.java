package org.thermohedge.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.simulation.Indicators;

/** The numbers of summary.csv that follow from one controller's indicators. */
public final class SummaryColumns {
  public static final String CO2_KG = "co2_kg";
  public static final String STORED_HEAT_VALUE = "stored_heat_value";
  public static final String TOTAL = "total";
  public static final String STARTS = "starts";
  public static final String SHORTFALL_KH = "shortfall_kh";

  private SummaryColumns() {}

  /**
   * By name and in order, without those that do not apply.
   *
   * @param rooms the zones that are not tanks
   */
  public static Map<String, Double> of(Indicators found, double penalty, List<String> rooms) {
    Map<String, Double> columns = new LinkedHashMap<>();
    for (IndicatorColumn column : IndicatorColumn.values()) {
      columns.put(column.header(), column.of(found));
    }
    if (!Double.isNaN(found.co2Kg())) {
      columns.put(CO2_KG, found.co2Kg());
    }
    for (int room = 0; rooms.size() > 1 && room < rooms.size(); room++) {
      columns.put("discomfort_kh:" + rooms.get(room), found.zoneDiscomfortKh()[room]);
    }
    columns.put(STORED_HEAT_VALUE, found.storedHeatValue());
    columns.put(TOTAL, found.netTotal(penalty));
    columns.put(STARTS, (double) found.starts());
    if (found.zoneDiscomfortKh().length > rooms.size()) {
      columns.put(SHORTFALL_KH, found.shortfallKh());
    }
    if (!Double.isNaN(found.promisedKh())) {
      columns.put("promised_kh", found.promisedKh());
    }
    if (!Double.isNaN(found.realisedKh())) {
      columns.put("realised_kh", found.realisedKh());
    }
    return columns;
  }
}
