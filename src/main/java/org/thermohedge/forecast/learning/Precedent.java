package org.thermohedge.forecast.learning;

import org.thermohedge.lp.Vectors;

/**
 * A past step: how things looked from there, and the errors that followed.
 *
 * @param paths for each channel, its error at each lead
 * @param effect the kelvin by which those errors bore on the move of that step
 */
record Precedent(int step, Traits traits, double[][] paths, double effect) {
  static Precedent of(int step, Traits traits, double[][] paths, double[][] bearings) {
    double effect = 0;
    for (int channel = 0; channel < paths.length; channel++) {
      effect += Vectors.dot(bearings[channel], paths[channel]);
    }
    return new Precedent(step, traits, paths, effect);
  }

  /** Whether every error is known. */
  boolean isWhole() {
    return !Double.isNaN(effect);
  }
}
