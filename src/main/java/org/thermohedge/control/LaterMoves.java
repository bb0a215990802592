package org.thermohedge.control;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.ccg.FirstStage;
import org.thermohedge.ccg.LinearRecourse;

/**
 * The recourse of a plan that is only partly committed: y is the later moves, then the slacks. A
 * recourse is continuous, so there the switches between heating and cooling may share a step.
 */
final class LaterMoves {
  private LaterMoves() {}

  /** Adds the {@code later} moves, to which the zones have this response, to the slacks. */
  static LinearRecourse recourse(BandRecourse comfort, FirstStage later, double[][] response) {
    LinearRecourse slacks = comfort.linear();
    // The later moves enter each row as the committed ones do, so the same rows give their columns.
    double[][] moves =
        new BandRecourse(
                comfort.free(),
                response,
                comfort.g(),
                comfort.min(),
                comfort.max(),
                comfort.penalty())
            .linear()
            .t();
    double[][] w = new double[moves.length][];
    Arrays.setAll(w, row -> join(moves[row], slacks.w()[row]));
    double[] b = join(later.c(), slacks.b());
    int extra = later.q().length;
    return new LinearRecourse(
        b,
        stack(slacks.t(), new double[extra][comfort.h()[0].length]),
        stack(w, Moves.columns(later.a(), 0, later.c().length, b.length)),
        stack(slacks.m(), new double[extra][comfort.g()[0].length]),
        join(slacks.h(), later.q()),
        join(later.lower(), slacks.lower()),
        join(later.upper(), slacks.upper()));
  }

  private static double[] join(double[] left, double[] right) {
    return DoubleStream.concat(Arrays.stream(left), Arrays.stream(right)).toArray();
  }

  private static double[][] stack(double[][] top, double[][] bottom) {
    return Stream.concat(Arrays.stream(top), Arrays.stream(bottom)).toArray(double[][]::new);
  }
}
