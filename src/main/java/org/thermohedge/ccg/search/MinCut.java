package org.thermohedge.ccg.search;

import java.util.IdentityHashMap;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.lp.Vectors;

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
        z[i] = level[i] + Vectors.dot(band.g()[i], v);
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
      Vectors.addTo(z, columns[entry], to - v[entry]);
      v[entry] = to;
    }

    /** Whether it has changed. */
    boolean updateSlope() {
      boolean changed = false;
      for (int i = 0; i < rows; i++) {
        int now = (isPast(i, band.min()[i]) ? 0 : -1) + (isPast(i, band.max()[i]) ? 1 : 0);
        if (now != zone[i]) {
          Vectors.addTo(slope, band.g()[i], (now - zone[i]) * band.penalty()[i]);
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

  private final BandRecourse band;
  private final int rows;
  private final double[][] columns;

  /** Each region's boxes against the present x. */
  private final IdentityHashMap<Region, Box[]> boxes = new IdentityHashMap<>();

  private final BipartiteCut cut;

  /** {@code free + H x}. */
  private final double[] level;

  /** The corners of the part of a box that is still undecided. */
  private final Corner low;

  private final Corner high;

  private final int[] hingeRow;
  private final int[] moveEntry;
  private final double[] moveTarget;
  private final double[] moveLength;

  MinCut(BandRecourse band, int dimension) {
    this.band = band;
    rows = band.free().length;
    columns = new double[dimension][];
    for (int j = 0; j < dimension; j++) {
      columns[j] = Vectors.column(band.g(), j);
    }
    level = new double[rows];
    low = new Corner(-1, new double[dimension]);
    high = new Corner(1, new double[dimension]);
    hingeRow = new int[2 * rows];
    moveEntry = new int[2 * dimension];
    moveTarget = new double[2 * dimension];
    moveLength = new double[2 * dimension];
    cut = new BipartiteCut(hingeRow.length, moveEntry.length);
  }

  @Override
  public boolean isMinCut() {
    return true;
  }

  @Override
  public void setFirstStage(double[] x) {
    for (int i = 0; i < rows; i++) {
      level[i] = band.free()[i] + Vectors.dot(band.h()[i], x);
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
    int hinges = moves == 0 ? 0 : listHinges();
    for (int h = 0; h < hinges; h++) {
      double[] response = band.g()[hingeRow[h]];
      double penalty = band.penalty()[hingeRow[h]];
      double[] capacity = cut.capacity(h);
      for (int m = 0; m < moves; m++) {
        capacity[m] = penalty * response[moveEntry[m]] * moveLength[m];
      }
    }
    cut.solve(hinges, moves);
    double[] v = low.v.clone();
    for (int m = 0; m < moves; m++) {
      if (cut.demand[m] < 0 || cut.reaches(m)) {
        v[moveEntry[m]] = moveTarget[m];
      }
    }
    return new WorstCase(v, penalty(v) - transport.at(v));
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
  private int listHinges() {
    int hinges = 0;
    for (int i = 0; i < rows; i++) {
      for (int side = 0; side < 2; side++) {
        double limit = side == 0 ? band.min()[i] : band.max()[i];
        if (high.isPast(i, limit) && !low.isPast(i, limit)) {
          cut.supply[hinges] = band.penalty()[i] * (high.z[i] - limit);
          hingeRow[hinges++] = i;
        }
      }
    }
    return hinges;
  }

  /** Lists each entry's move up to the centre and its move beyond, with what each one costs. */
  private int listMoves(TransportCost transport) {
    int moves = 0;
    for (int j = 0; j < columns.length; j++) {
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
    return moves;
  }

  private double penalty(double[] v) {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      double z = level[i] + Vectors.dot(band.g()[i], v);
      sum += band.penalty()[i] * Math.max(0, Math.max(band.min()[i] - z, z - band.max()[i]));
    }
    return sum;
  }
}
