package org.thermohedge.lp;

import java.util.Arrays;

/** A list of sparse vectors in flat arrays, which grows at its end. */
final class SparseVectors {
  /** Vector k has the entries from {@code start[k]} to just before {@code start[k + 1]}. */
  int[] start = new int[64];

  int[] index = new int[256];
  double[] entry = new double[256];
  int count;
  private int entries;

  void clear() {
    count = 0;
    entries = 0;
  }

  int entries() {
    return entries;
  }

  /** Adds an entry to the vector that {@link #endVector} will close. */
  void add(int at, double value) {
    if (entries == index.length) {
      makeRoom(2 * entries);
    }
    index[entries] = at;
    entry[entries++] = value;
  }

  void addVector(LinearRow row) {
    if (entries + row.size > index.length) {
      makeRoom(2 * entries + row.size);
    }
    System.arraycopy(row.variables, 0, index, entries, row.size);
    System.arraycopy(row.factors, 0, entry, entries, row.size);
    entries += row.size;
    endVector();
  }

  private void makeRoom(int room) {
    index = Arrays.copyOf(index, room);
    entry = Arrays.copyOf(entry, room);
  }

  void endVector() {
    if (count + 2 > start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
    }
    start[++count] = entries;
  }

  /** Adds a multiple of vector k to a dense one. */
  void addTo(double[] dense, int k, double factor) {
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
  void transpose(SparseVectors other, int length, int[] names) {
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
