package org.thermohedge.lp;

import java.util.Arrays;

/**
 * The few operations on plain arrays that building a program needs.
 *
 * @hidden
 */
public final class Vectors {
  private static final double NEGLIGIBLE = 1e-14;

  private Vectors() {}

  /** The inner product of {@code a} with as many leading entries of {@code b}. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  /** Adds a multiple of {@code a} to the sum. */
  public static void addTo(double[] sum, double[] a, double factor) {
    for (int j = 0; j < a.length; j++) {
      sum[j] += factor * a[j];
    }
  }

  /** The distance in the 1-norm. */
  public static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += Math.abs(a[j] - b[j]);
    }
    return sum;
  }

  /** The largest magnitude, or 0 if there are no entries. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double entry : a) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  public static double[] filled(int length, double value) {
    double[] vector = new double[length];
    Arrays.fill(vector, value);
    return vector;
  }

  public static double[] scaled(double[] a, double factor) {
    double[] scaled = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      scaled[j] = factor * a[j];
    }
    return scaled;
  }

  /** Each entry of {@code a} times the same entry of the factors. */
  public static double[] times(double[] a, double[] factors) {
    double[] product = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      product[j] = a[j] * factors[j];
    }
    return product;
  }

  /** The median magnitude of the entries that are not 0; 0 if there are none. */
  public static double typical(double[] a) {
    double[] sizes = new double[a.length];
    int count = 0;
    for (double entry : a) {
      if (entry != 0) {
        sizes[count++] = Math.abs(entry);
      }
    }
    Arrays.sort(sizes, 0, count);
    return count == 0 ? 0 : sizes[(count - 1) / 2];
  }

  /** In a scaled row, a tiny factor is rounding or a response long past, and upsets a solver. */
  public static double unlessNegligible(double factor) {
    return Math.abs(factor) > NEGLIGIBLE ? factor : 0;
  }

  public static double[] column(double[][] matrix, int j) {
    double[] column = new double[matrix.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = matrix[i][j];
    }
    return column;
  }

  /** A power of two near a size, to divide by without rounding; 1 for a size of 0. */
  public static double unit(double size) {
    return size > 1e-100 ? Math.scalb(1.0, Math.getExponent(size)) : 1;
  }

  public static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
