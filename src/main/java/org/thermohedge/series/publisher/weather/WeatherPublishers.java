package org.thermohedge.series.publisher.weather;

import java.util.List;
import org.thermohedge.series.publisher.Publisher;

/** The publishers of weather, in the order in which they are tried. */
public final class WeatherPublishers {
  /** Those whose files have no row of names come first, since looking for one may fail. */
  public static final List<Publisher> ALL =
      List.of(
          new PvgisEpw(),
          new Epw(),
          new Modelica(),
          new OpenMeteo(),
          new Tmy3(),
          new NoaaLcd(),
          new IsdLite(),
          new Dwd(),
          new Knmi(),
          new MeteoSwiss(),
          new Fmi(),
          new Pvgis(),
          new Nsrdb(),
          new NasaPower(),
          new Cams(),
          new BrightSky());

  private WeatherPublishers() {}
}
