package org.thermohedge.ccg.search;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.lp.Vectors;

/**
 * The worst case of a band's penalty over boxes, when no entry of G is negative.
 *
 * <p>Since {@code (min - z)+ = (min - z) + (z - min)+}, the penalty is linear in v but for hinges
 * that rise with v. Some optimum has each entry of v at its lower limit, the toll's centre or its
 * upper limit, so v is the lowest corner plus up to two moves for each entry. Switching a hinge on
 * and making a move only ever help each other, which makes the best choice of both a minimum cut.
 */
final class MinCut implements Adversary {
  /** A box, and G v at its lowest and highest corner. */
  private record Box(double[] lower, double[] upper, double[] lowest, double[] highest) {}

  private final BandRecourse band;
  private final IdentityHashMap<Region, Box[]> boxes = new IdentityHashMap<>();
  private final BipartiteCut cut;

  /** {@code free + H x}. */
  private final double[] level;

  /** The gradient in v of the terms that are linear all over the box. */
  private final double[] slope;

  private final int[] hingeRow;
  private final int[] moveEntry;
  private final double[] moveTarget;
  private final double[] moveLength;

  MinCut(BandRecourse band, int dimension) {
    this.band = band;
    level = new double[band.free().length];
    slope = new double[dimension];
    hingeRow = new int[2 * level.length];
    moveEntry = new int[2 * dimension];
    moveTarget = new double[2 * dimension];
    moveLength = new double[2 * dimension];
    cut = new BipartiteCut(hingeRow.length, moveEntry.length);
  }

  @Override
  public void face(double[] x) {
    Arrays.setAll(level, i -> band.free()[i] + Vectors.dot(band.h()[i], x));
  }

  @Override
  public WorstCase search(Region region, Toll toll) {
    Box[] parts = boxes.computeIfAbsent(region, this::split);
    WorstCase worst = search(parts[0], toll);
    for (int k = 1; k < parts.length; k++) {
      worst = worst.or(search(parts[k], toll));
    }
    return worst;
  }

  /** Intervals need only their hull, for the reason that {@link Region#merged} gives. */
  private Box[] split(Region region) {
    if (region.blockSize() == 1) {
      return new Box[] {around(region)};
    }
    Box[] parts = new Box[(int) region.combinations()];
    Arrays.setAll(parts, k -> around(region.combination(k)));
    return parts;
  }

  private Box around(Region region) {
    Box box =
        new Box(
            region.corner(-1),
            region.corner(1),
            new double[level.length],
            new double[level.length]);
    Arrays.setAll(box.lowest(), i -> Vectors.dot(band.g()[i], box.lower()));
    Arrays.setAll(box.highest(), i -> Vectors.dot(band.g()[i], box.upper()));
    return box;
  }

  private WorstCase search(Box box, Toll toll) {
    int hinges = listHinges(box);
    int moves = listMoves(box, toll);
    for (int h = 0; h < hinges; h++) {
      double[] response = band.g()[hingeRow[h]];
      double penalty = band.penalty()[hingeRow[h]];
      double[] capacity = cut.capacity(h);
      for (int m = 0; m < moves; m++) {
        capacity[m] = penalty * response[moveEntry[m]] * moveLength[m];
      }
    }
    cut.solve(hinges, moves);
    double[] v = box.lower().clone();
    for (int m = 0; m < moves; m++) {
      if (cut.demand[m] < 0 || cut.reaches(m)) {
        v[moveEntry[m]] = moveTarget[m];
      }
    }
    return new WorstCase(v, penalty(v) - toll.at(v));
  }

  /** Gives a node to each hinge that bends within the box, and puts the others in the slope. */
  private int listHinges(Box box) {
    Arrays.fill(slope, 0);
    int hinges = 0;
    for (int i = 0; i < level.length; i++) {
      double lowest = level[i] + box.lowest()[i];
      double highest = level[i] + box.highest()[i];
      int sign = -1;
      for (int side = 0; side < 2; side++) {
        double limit = side == 0 ? band.min()[i] : band.max()[i];
        if (lowest >= limit) {
          sign++;
        } else if (highest > limit) {
          cut.supply[hinges] = band.penalty()[i] * (highest - limit);
          hingeRow[hinges++] = i;
        }
      }
      double[] response = band.g()[i];
      for (int j = 0; sign != 0 && j < slope.length; j++) {
        slope[j] += sign * band.penalty()[i] * response[j];
      }
    }
    return hinges;
  }

  /** Lists each entry's move up to the centre and its move beyond, with what each one costs. */
  private int listMoves(Box box, Toll toll) {
    int moves = 0;
    for (int j = 0; j < slope.length; j++) {
      double from = box.lower()[j];
      double centre =
          toll.rate() == 0 ? from : Vectors.clamp(toll.centre()[j], from, box.upper()[j]);
      for (int side = 0; side < 2; side++) {
        double to = side == 0 ? centre : box.upper()[j];
        if (to > from) {
          cut.demand[moves] = toll.at(j, to) - toll.at(j, from) - slope[j] * (to - from);
          moveEntry[moves] = j;
          moveTarget[moves] = to;
          moveLength[moves++] = to - from;
        }
        from = to;
      }
    }
    return moves;
  }

  private double penalty(double[] v) {
    double sum = 0;
    for (int i = 0; i < level.length; i++) {
      double z = level[i] + Vectors.dot(band.g()[i], v);
      sum += band.penalty()[i] * Math.max(0, Math.max(band.min()[i] - z, z - band.max()[i]));
    }
    return sum;
  }
}
