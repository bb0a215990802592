package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The cost Q(x, v) of the best reaction y, once v is known. */
@API(status = STABLE)
public sealed interface Recourse permits LinearRecourse, BandRecourse {
  /** The same cost in the general form. */
  LinearRecourse linear();
}
