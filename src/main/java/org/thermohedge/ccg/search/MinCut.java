package org.thermohedge.ccg.search;

import java.util.IdentityHashMap;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * The worst case of a band's penalty over boxes, when no entry of G is negative.
 *
 * <p>Since {@code (min - z)+ = (min - z) + (z - min)+}, the penalty is linear in v but for hinges
 * that rise with v. Some optimum has each entry of v at its lower limit, the transport cost's
 * centre or its upper limit, so v is the lowest corner plus up to two moves for each entry.
 * Switching a hinge on and making a move only ever help each other, which makes the best choice of
 * both a minimum cut.
 *
 * <p>For the same reason the penalty's slope in each entry is least at the box's lowest corner and
 * largest at its highest. That settles most entries before there is any network.
 */
final class MinCut implements Adversary {
  /** A box's lowest (sign -1) or highest (+1) corner, with z and the penalty's slopes there. */
  private final class Corner {
    final int sign;
    final double[] v;
    final double[] z = new double[rows];

    /** Whether z is under (-1), in (0) or over (+1) the band just inside the box. */
    final int[] zone = new int[rows];

    final double[] slope;

    Corner(int sign, double[] v) {
      this.sign = sign;
      this.v = v;
      slope = new double[v.length];
    }

    void place() {
      for (int i = 0; i < rows; i++) {
        z[i] = level[i] + band.g()[i].dot(v);
      }
      updateSlope();
    }

    void become(Corner other) {
      System.arraycopy(other.v, 0, v, 0, v.length);
      System.arraycopy(other.slope, 0, slope, 0, v.length);
      System.arraycopy(other.z, 0, z, 0, rows);
      System.arraycopy(other.zone, 0, zone, 0, rows);
    }

    void move(int entry, double to) {
      columns[entry].addTo(z, to - v[entry]);
      v[entry] = to;
    }

    /** Whether it has changed. */
    boolean updateSlope() {
      boolean changed = false;
      for (int i = 0; i < rows; i++) {
        int now = (isPast(i, band.min()[i]) ? 0 : -1) + (isPast(i, band.max()[i]) ? 1 : 0);
        if (now != zone[i]) {
          band.g()[i].addTo(slope, (now - zone[i]) * band.penalty()[i]);
          zone[i] = now;
          changed = true;
        }
      }
      return changed;
    }

    boolean isPast(int row, double limit) {
      return sign < 0 ? z[row] >= limit : z[row] > limit;
    }
  }

  private record Box(Corner lowest, Corner highest) {}

  private final SparseBand band;
  private final int rows;
  private final SparseRow[] columns;

  /** Each region's boxes against the present x. */
  private final IdentityHashMap<Region, Box[]> boxes = new IdentityHashMap<>();

  private final BipartiteCut cut;

  /** {@code free + H x}. */
  private final double[] level;

  /** The corners of the part of a box that is still undecided. */
  private final Corner low;

  private final Corner high;

  /** The moves of entry j run from its number here to that of j + 1. */
  private final int[] firstMove;

  private final int[] moveEntry;
  private final double[] moveTarget;
  private final double[] moveLength;

  MinCut(SparseBand band) {
    int dimension = band.dimension();
    this.band = band;
    rows = band.free().length;
    columns = SparseRow.transpose(band.g(), dimension);
    level = new double[rows];
    low = new Corner(-1, new double[dimension]);
    high = new Corner(1, new double[dimension]);
    firstMove = new int[dimension + 1];
    moveEntry = new int[2 * dimension];
    moveTarget = new double[2 * dimension];
    moveLength = new double[2 * dimension];
    cut = new BipartiteCut(2 * rows, firstMove, moveLength);
  }

  @Override
  public boolean isMinCut() {
    return true;
  }

  @Override
  public void setFirstStage(double[] x) {
    double[] response = band.h().times(x);
    for (int i = 0; i < rows; i++) {
      level[i] = band.free()[i] + response[i];
    }
    boxes.clear();
  }

  @Override
  public WorstCase search(Region region, TransportCost transport) {
    Box[] parts = boxes.get(region);
    if (parts == null) {
      parts = split(region);
      boxes.put(region, parts);
    }
    WorstCase worst = search(parts[0], transport);
    for (int k = 1; k < parts.length; k++) {
      worst = worst.or(search(parts[k], transport));
    }
    return worst;
  }

  /** Intervals need only their hull, for the reason that {@link Region#merged} gives. */
  private Box[] split(Region region) {
    Box[] parts = new Box[region.blockSize() == 1 ? 1 : (int) region.combinations()];
    for (int k = 0; k < parts.length; k++) {
      Region part = parts.length == 1 ? region : region.combination(k);
      parts[k] = new Box(new Corner(-1, part.corner(-1)), new Corner(1, part.corner(1)));
      parts[k].lowest().place();
      parts[k].highest().place();
    }
    return parts;
  }

  private WorstCase search(Box box, TransportCost transport) {
    low.become(box.lowest());
    high.become(box.highest());
    narrow(transport);
    int moves = listMoves(transport);
    if (moves > 0) {
      cut.clear(moves);
      addHinges();
      cut.solve();
    }
    for (int m = 0; m < moves; m++) {
      if (cut.demand[m] < 0 || cut.reaches(m)) {
        low.move(moveEntry[m], moveTarget[m]);
      }
    }
    return new WorstCase(low.v.clone(), penalty(low.z) - transport.at(low.v));
  }

  /** Moves each corner's entries to where its own slopes would have them, until none moves. */
  private void narrow(TransportCost transport) {
    for (boolean changed = true; changed; ) {
      for (int j = 0; j < columns.length; j++) {
        if (low.v[j] < high.v[j]) {
          double from = best(j, low.slope[j], transport);
          if (from > low.v[j]) {
            low.move(j, from);
          }
          double to = best(j, high.slope[j], transport);
          if (to < high.v[j]) {
            high.move(j, to);
          }
        }
      }
      changed = low.updateSlope();
      changed |= high.updateSlope();
    }
  }

  /**
   * The least value undecided at which an entry gains most from this slope, less the transport
   * cost.
   */
  private double best(int entry, double slope, TransportCost transport) {
    double net = slope - transport.tilt()[entry];
    if (net > transport.rate()) {
      return high.v[entry];
    }
    return net > -transport.rate() ? centre(entry, transport) : low.v[entry];
  }

  private double centre(int entry, TransportCost transport) {
    return transport.rate() == 0
        ? low.v[entry]
        : Vectors.clamp(transport.centre()[entry], low.v[entry], high.v[entry]);
  }

  /** Gives a node to each hinge that bends between the corners. The others are in the low slope. */
  private void addHinges() {
    for (int i = 0; i < rows; i++) {
      for (int side = 0; side < 2 && high.zone[i] != low.zone[i]; side++) {
        double limit = side == 0 ? band.min()[i] : band.max()[i];
        if (high.isPast(i, limit) && !low.isPast(i, limit)) {
          double penalty = band.penalty()[i];
          cut.addLeft(penalty * (high.z[i] - limit), band.g()[i], penalty);
        }
      }
    }
  }

  /** Lists each entry's move up to the centre and its move beyond, with what each one costs. */
  private int listMoves(TransportCost transport) {
    int moves = 0;
    for (int j = 0; j < columns.length; j++) {
      firstMove[j] = moves;
      double from = low.v[j];
      for (int side = 0; side < 2 && from < high.v[j]; side++) {
        double to = side == 0 ? centre(j, transport) : high.v[j];
        if (to > from) {
          cut.demand[moves] =
              transport.at(j, to) - transport.at(j, from) - low.slope[j] * (to - from);
          moveEntry[moves] = j;
          moveTarget[moves] = to;
          moveLength[moves++] = to - from;
        }
        from = to;
      }
    }
    firstMove[columns.length] = moves;
    return moves;
  }

  private double penalty(double[] z) {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += band.penaltyAt(i, z[i]);
    }
    return sum;
  }
}
