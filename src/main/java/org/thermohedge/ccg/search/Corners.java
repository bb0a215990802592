package org.thermohedge.ccg.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.util.CombinatoricsUtils;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;

/** Lists the vertices of a small polytope, by meeting its planes in every possible way. */
final class Corners {
  private static final double MOST_MEETINGS = 20_000;
  private static final int MOST_CORNERS = 64;
  private static final double SAME = 1e-12;

  private final Polytope polytope;
  private final List<double[]> normals = new ArrayList<>();
  private final List<Double> offsets = new ArrayList<>();

  private Corners(Polytope polytope, double[] centre) {
    this.polytope = polytope;
    for (int j = 0; j < polytope.dimension(); j++) {
      double[] axis = new double[polytope.dimension()];
      axis[j] = 1;
      addPlane(axis, polytope.lower(j));
      addPlane(axis, polytope.upper(j));
      if (j < centre.length && polytope.lower(j) < centre[j] && centre[j] < polytope.upper(j)) {
        addPlane(axis, centre[j]);
      }
    }
    for (int i = 0; i < polytope.cuts(); i++) {
      addPlane(polytope.cut(i), polytope.cutLimit(i));
    }
  }

  /**
   * Points of the polytope that include all the vertices of the pieces into which the axis planes
   * through a centre cut it; nothing if there are too many.
   *
   * @param centre empty for the polytope in one piece
   */
  static Optional<List<double[]>> of(Polytope polytope, double[] centre) {
    return new Corners(polytope, centre).list();
  }

  private void addPlane(double[] normal, double offset) {
    normals.add(normal);
    offsets.add(offset);
  }

  private Optional<List<double[]>> list() {
    int n = polytope.dimension();
    if (CombinatoricsUtils.binomialCoefficientDouble(normals.size(), n) > MOST_MEETINGS) {
      return Optional.empty();
    }
    List<double[]> corners = new ArrayList<>();
    Iterator<int[]> meetings = CombinatoricsUtils.combinationsIterator(normals.size(), n);
    while (meetings.hasNext() && corners.size() <= MOST_CORNERS) {
      meet(meetings.next())
          .filter(point -> corners.stream().noneMatch(known -> same(known, point)))
          .ifPresent(corners::add);
    }
    return corners.isEmpty() || corners.size() > MOST_CORNERS
        ? Optional.empty()
        : Optional.of(corners);
  }

  private Optional<double[]> meet(int[] planes) {
    DMatrixRMaj left =
        new DMatrixRMaj(Arrays.stream(planes).mapToObj(normals::get).toArray(double[][]::new));
    DMatrixRMaj right = new DMatrixRMaj(Arrays.stream(planes).mapToDouble(offsets::get).toArray());
    DMatrixRMaj point = new DMatrixRMaj(planes.length, 1);
    boolean inside =
        CommonOps_DDRM.solve(left, right, point)
            && Double.isFinite(Vectors.largest(point.data))
            && polytope.contains(point.data);
    return inside ? Optional.of(point.data) : Optional.empty();
  }

  private static boolean same(double[] a, double[] b) {
    return Vectors.distance(a, b) <= SAME * Vectors.largest(a);
  }
}
