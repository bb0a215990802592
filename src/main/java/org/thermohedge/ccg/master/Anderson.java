package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.thermohedge.lp.Vectors;

/**
 * Anderson's acceleration of an iteration u = g(u). The next u is not the last image g(u), but the
 * mix of the last few whose residuals g(u) − u cancel best.
 */
final class Anderson {
  private static final int DEPTH = 5;

  /** Keeps the weights small where the residuals are nearly dependent. */
  private static final double RIDGE = 1e-6;

  private final List<double[]> residuals = new ArrayList<>();
  private final List<double[]> images = new ArrayList<>();

  /** The iteration has changed, so what it did before says nothing. */
  void forget() {
    residuals.clear();
    images.clear();
  }

  /** The image may be any linear function of g(u), and the result is the same of the next u. */
  double[] after(double[] residual, double[] image) {
    if (residuals.size() >= DEPTH) {
      residuals.remove(0);
      images.remove(0);
    }
    residuals.add(residual);
    images.add(image);
    int count = residuals.size();
    DMatrixRMaj products = new DMatrixRMaj(count, count);
    for (int a = 0; a < count; a++) {
      for (int b = 0; b <= a; b++) {
        double product = Vectors.dot(residuals.get(a), residuals.get(b));
        products.set(a, b, a == b ? product * (1 + RIDGE) : product);
        products.set(b, a, products.get(a, b));
      }
    }
    DMatrixRMaj weights = new DMatrixRMaj(Vectors.filled(count, 1));
    double sum =
        CommonOps_DDRM.solve(products, weights.copy(), weights)
            ? CommonOps_DDRM.elementSum(weights)
            : 0;
    if (!(sum > 0 && sum < Double.POSITIVE_INFINITY)) {
      forget();
      return image;
    }
    double[] mix = new double[image.length];
    for (int a = 0; a < count; a++) {
      Vectors.addTo(mix, images.get(a), weights.get(a) / sum);
    }
    return mix;
  }
}
