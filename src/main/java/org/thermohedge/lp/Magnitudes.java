package org.thermohedge.lp;

import java.util.Arrays;

/**
 * The size that each variable and row of a program is likely to have, as a power of two. The sizes
 * change with the units as the quantities do, so a program that is divided by them has the same
 * numbers in any units, within factors of two.
 *
 * <p>A variable's size is what it takes to matter in some row, and at most its largest bound. Sizes
 * spread from the rows' limits and the fixed variables. So a loose bound such as 1e9 has no say,
 * and neither has a response that has died away.
 *
 * @hidden
 */
public final class Magnitudes {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final LinearProgram program;

  /** 0 while unknown. */
  private final double[] size;

  /** For each variable, the three least distinct sizes at which it matters in a row. */
  private final double[] least;

  /** The largest magnitude that each variable's bounds allow. */
  private final double[] reach;

  private final boolean[] fixed;
  private final boolean[] whole;

  public Magnitudes(LinearProgram program) {
    this.program = program;
    size = new double[program.columns.size()];
    least = new double[3 * size.length];
    reach = new double[size.length];
    fixed = new boolean[size.length];
    whole = new boolean[size.length];
    for (int j = 0; j < size.length; j++) {
      Column column = program.columns.get(j);
      reach[j] = Math.max(-column.lower(), column.upper());
      fixed[j] = column.lower() == column.upper();
      whole[j] = column.integer();
      size[j] = fixed[j] ? reach[j] : 0;
    }
    spread();
    sizeByBounds();
    sizeByCosts();
    for (int j = 0; j < size.length; j++) {
      size[j] = whole[j] ? 1 : size[j];
    }
  }

  /** An integer variable keeps its unit. */
  public double ofVariable(int j) {
    return Vectors.unit(size[j]);
  }

  /** Its largest term in a real variable, so that in {@code x <= 1e6 * binary} x does not drown. */
  public double ofRow(int i) {
    LinearRow row = program.rows.get(i);
    double real = 0;
    double any = 0;
    for (int k = 0; k < row.size; k++) {
      int j = row.variables[k];
      double term = Math.abs(row.factors[k]) * size[j];
      any = term > any ? term : any;
      real = term > real && !whole[j] ? term : real;
    }
    return Vectors.unit(real > 0 ? real : any > 0 ? any : nearestLimit(row));
  }

  /** The median of what these variables cost at their sizes; 0 if none costs anything. */
  public double ofCosts(int from, int to) {
    double[] costs = new double[to - from];
    for (int j = from; j < to; j++) {
      costs[j - from] = fixed[j] ? 0 : program.columns.get(j).cost() * size[j];
    }
    return Vectors.typical(costs);
  }

  private static double nearestLimit(LinearRow row) {
    double nearest = Math.min(Math.abs(row.lower), Math.abs(row.upper));
    return nearest < INFINITY ? nearest : 0;
  }

  /** Sizes the variables by their rows, until no more are reached. */
  private void spread() {
    for (boolean reached = true; reached; ) {
      Arrays.fill(least, INFINITY);
      for (LinearRow row : program.rows) {
        listSizesThatMatterIn(row);
      }
      reached = false;
      for (int j = 0; j < size.length; j++) {
        if (least[3 * j] < INFINITY && reach[j] > 0 && !fixed[j]) {
          reached |= size[j] == 0;
          offer(j, reach[j]);
          // Of three or more the least is passed over: a limit may be near 0 by chance.
          size[j] = Math.min(reach[j], least[least[3 * j + 2] < INFINITY ? 3 * j + 1 : 3 * j]);
        }
      }
    }
  }

  private void listSizesThatMatterIn(LinearRow row) {
    double first = nearestLimit(row);
    double second = 0;
    int leader = -1;
    for (int k = 0; k < row.size; k++) {
      double term = Math.abs(row.factors[k]) * size[row.variables[k]];
      if (term > first) {
        second = first;
        first = term;
        leader = k;
      } else if (term > second) {
        second = term;
      }
    }
    for (int k = 0; k < row.size; k++) {
      double others = k == leader ? second : first;
      double factor = Math.abs(row.factors[k]);
      if (others > 0 && others < factor * least[3 * row.variables[k] + 2]) {
        offer(row.variables[k], others / factor);
      }
    }
  }

  private void offer(int j, double candidate) {
    double held = candidate;
    for (int rank = 3 * j; rank < 3 * j + 3 && held < INFINITY; rank++) {
      if (held < 2 * least[rank] && least[rank] < 2 * held) {
        least[rank] = Math.min(least[rank], held);
        return;
      }
      if (held < least[rank]) {
        double displaced = least[rank];
        least[rank] = held;
        held = displaced;
      }
    }
  }

  /** What no limit has reached is as large as its bounds allow. */
  private void sizeByBounds() {
    boolean sized = false;
    for (int j = 0; j < size.length; j++) {
      if (size[j] == 0 && reach[j] > 0 && reach[j] < INFINITY) {
        size[j] = reach[j];
        sized = true;
      }
    }
    if (sized) {
      spread();
    }
  }

  /** What neither a limit nor a bound has reached is as large as makes its cost a typical one. */
  private void sizeByCosts() {
    double typical = ofCosts(0, size.length);
    boolean sized = false;
    for (int j = 0; j < size.length; j++) {
      double cost = Math.abs(program.columns.get(j).cost());
      if (size[j] == 0 && cost > 0 && reach[j] > 0) {
        size[j] = (typical > 0 ? typical : 1) / cost;
        sized = true;
      }
    }
    if (sized) {
      spread();
    }
  }
}
