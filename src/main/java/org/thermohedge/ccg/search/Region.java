package org.thermohedge.ccg.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Union;

/** A part of the union: for each stage, the subsets that its block may lie in. */
public record Region(List<List<Polytope>> stages) {
  public static Region of(Union union) {
    return new Region(Collections.nCopies(union.stages(), union.subsets()));
  }

  /** The region of one point. */
  public static Region at(double[] v) {
    return new Region(List.of(List.of(Polytope.box(v, v))));
  }

  /** For boxes: whether their convex hull is a box whose vertices are all in the region. */
  public boolean hasBoxForHull() {
    return blockSize() == 1 || combinations() == 1;
  }

  boolean isOfBoxes() {
    return stages.stream().flatMap(List::stream).allMatch(Polytope::isBox);
  }

  int blockSize() {
    return stages.get(0).get(0).dimension();
  }

  public int dimension() {
    return stages.size() * blockSize();
  }

  double combinations() {
    double count = 1;
    for (List<Polytope> subsets : stages) {
      count *= subsets.size();
    }
    return count;
  }

  /** The part with one subset in each leading stage; the first stage is the slowest digit. */
  public Region pick(int index, int leadingStages) {
    List<List<Polytope>> picked = new ArrayList<>(stages);
    int rest = index;
    for (int stage = leadingStages - 1; stage >= 0; stage--) {
      List<Polytope> subsets = stages.get(stage);
      picked.set(stage, List.of(subsets.get(rest % subsets.size())));
      rest /= subsets.size();
    }
    return new Region(picked);
  }

  Region combination(int index) {
    return pick(index, stages.size());
  }

  /**
   * This region with each union of intervals replaced by its hull. No worst case changes: a convex
   * cost less a transport cost is largest at an end of the hull or at the sample, all three in the
   * union.
   */
  Region merged() {
    if (blockSize() > 1) {
      return this;
    }
    double[] lower = corner(-1);
    double[] upper = corner(1);
    List<List<Polytope>> hulls = new ArrayList<>();
    for (int j = 0; j < lower.length; j++) {
      hulls.add(List.of(Polytope.box(new double[] {lower[j]}, new double[] {upper[j]})));
    }
    return new Region(hulls);
  }

  /** The lowest (sign -1) or highest (+1) corner of the smallest box around the region. */
  public double[] corner(int sign) {
    int size = blockSize();
    double[] corner = Vectors.filled(dimension(), -sign * Double.POSITIVE_INFINITY);
    for (int stage = 0; stage < stages.size(); stage++) {
      int first = stage * size;
      if (stage > 0 && stages.get(stage).equals(stages.get(stage - 1))) {
        System.arraycopy(corner, first - size, corner, first, size);
        continue;
      }
      for (Polytope subset : stages.get(stage)) {
        for (int j = 0; j < size; j++) {
          corner[first + j] =
              sign < 0
                  ? Math.min(corner[first + j], subset.lower(j))
                  : Math.max(corner[first + j], subset.upper(j));
        }
      }
    }
    return corner;
  }

  /** For boxes: one that holds a point of the region, and whose corners the region holds. */
  public Region boxAround(double[] v) {
    if (blockSize() == 1) {
      return merged();
    }
    List<List<Polytope>> boxes = new ArrayList<>();
    for (List<Polytope> subsets : stages) {
      double[] block =
          Arrays.copyOfRange(v, boxes.size() * blockSize(), (boxes.size() + 1) * blockSize());
      boxes.add(
          List.of(
              subsets.stream()
                  .filter(subset -> subset.isBox() && subset.contains(block))
                  .findFirst()
                  .orElseGet(() -> Polytope.box(block, block))));
    }
    return new Region(boxes);
  }

  /** A point that maximises {@code slope . v - transport(v)}, which is done stage by stage. */
  double[] best(double[] slope, TransportCost transport) {
    int size = blockSize();
    double[] v = new double[slope.length];
    for (int first = 0; first < v.length; first += size) {
      double[] gain = Arrays.copyOfRange(slope, first, first + size);
      TransportCost block = transport.block(first, size);
      double[] net = new double[size];
      Arrays.setAll(net, j -> gain[j] - block.tilt()[j]);
      double most = Double.NEGATIVE_INFINITY;
      for (Polytope subset : stages.get(first / size)) {
        double[] point = subset.best(net, block.rate(), block.centre());
        double value = Vectors.dot(gain, point) - block.at(point);
        if (value > most) {
          most = value;
          System.arraycopy(point, 0, v, first, size);
        }
      }
    }
    return v;
  }

  /** A point with the least (sign -1) or largest (+1) sum of entries. */
  public double[] extreme(int sign) {
    return blockSize() == 1
        ? corner(sign)
        : best(Vectors.filled(dimension(), sign), TransportCost.none(dimension()));
  }
}
