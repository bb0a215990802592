package org.thermohedge.series.publisher.market;

import java.util.List;
import org.thermohedge.series.publisher.Publisher;

/** The publishers of prices, in the order in which they are tried. */
public final class MarketPublishers {
  public static final List<Publisher> ALL =
      List.of(
          new Smard(),
          new EntsoE(),
          new EnergiDataService(),
          new NordPool(),
          new Awattar(),
          new Tibber(),
          new Octopus(),
          new NordPoolSensor());

  private MarketPublishers() {}
}
