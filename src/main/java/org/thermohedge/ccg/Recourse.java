package org.thermohedge.ccg;

/** The cost Q(x, v) of the best reaction y, once v is known. */
public sealed interface Recourse permits LinearRecourse, BandRecourse {
  /** The same cost in the general form. */
  LinearRecourse linear();
}
