package org.thermohedge.report.run;

import java.io.IOException;
import java.util.List;
import org.thermohedge.results.Bundle;
import org.thermohedge.tuning.Seeds;

/**
 * The same run with several seeds, whose means stand in for the first seed's figures.
 *
 * @hidden
 */
public interface Repeats {
  Seeds seeds();

  /** One for each controller, in the run's order. */
  List<Standing> standings();

  /** Writes its own files, with the verdicts of the comparison that it is part of. */
  void writeTo(Bundle bundle, Comparison comparison) throws IOException;
}
