package org.thermohedge.lp.sparse;

import java.util.Arrays;

/**
 * A list of sparse vectors in flat arrays, which grows at its end.
 *
 * @hidden
 */
public final class SparseVectors {
  /** Vector k has the entries from {@code start[k]} to just before {@code start[k + 1]}. */
  public int[] start = new int[64];

  public int[] index = new int[256];
  public double[] entry = new double[256];
  public int count;
  private int entries;

  public void clear() {
    count = 0;
    entries = 0;
  }

  public int entries() {
    return entries;
  }

  /** Adds an entry to the vector that {@link #endVector} will close. */
  public void add(int at, double value) {
    if (entries == index.length) {
      makeRoom(2 * entries);
    }
    index[entries] = at;
    entry[entries++] = value;
  }

  public void addVector(int[] at, double[] values, int size) {
    if (entries + size > index.length) {
      makeRoom(2 * entries + size);
    }
    System.arraycopy(at, 0, index, entries, size);
    System.arraycopy(values, 0, entry, entries, size);
    entries += size;
    endVector();
  }

  private void makeRoom(int room) {
    index = Arrays.copyOf(index, room);
    entry = Arrays.copyOf(entry, room);
  }

  public void endVector() {
    if (count + 2 > start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
    }
    start[++count] = entries;
  }

  /** Adds a multiple of vector k to a dense one. */
  public void addTo(double[] dense, int k, double factor) {
    int[] at = index;
    double[] values = entry;
    for (int e = start[k], end = start[k + 1]; e < end; e++) {
      dense[at[e]] += factor * values[e];
    }
  }

  double dot(int k, double[] dense) {
    int[] at = index;
    double[] values = entry;
    double sum = 0;
    for (int e = start[k], end = start[k + 1]; e < end; e++) {
      sum += values[e] * dense[at[e]];
    }
    return sum;
  }

  /**
   * Becomes the transpose of other vectors, whose indices are below the length.
   *
   * @param names the index that each of the other vectors has here
   */
  public void transpose(SparseVectors other, int length, int[] names) {
    count = length;
    entries = other.entries;
    if (start.length < length + 2) {
      start = new int[2 * length + 2];
    }
    if (index.length < entries) {
      index = new int[other.index.length];
      entry = new double[other.index.length];
    }
    Arrays.fill(start, 0, length + 2, 0);
    for (int e = 0; e < entries; e++) {
      start[other.index[e] + 2]++;
    }
    for (int k = 0; k < length; k++) {
      start[k + 2] += start[k + 1];
    }
    for (int k = 0; k < other.count; k++) {
      for (int e = other.start[k]; e < other.start[k + 1]; e++) {
        int place = start[other.index[e] + 1]++;
        index[place] = names[k];
        entry[place] = other.entry[e];
      }
    }
  }
}
