package org.thermohedge.ccg.search;

import java.util.Arrays;

/**
 * A minimum cut of the network source, left nodes, right nodes, sink, by Dinic's method on dense
 * arrays. The caller fills in the capacities, and a solve uses them up.
 */
final class BipartiteCut {
  private static final int UNREACHED = -1;

  /** The capacity from the source to each left node. */
  final double[] supply;

  /** The capacity from each right node to the sink. A negative one counts as 0 and stays as is. */
  final double[] demand;

  private final double[][] forward;
  private final double[][] backward;
  private final int[] leftDepth;
  private final int[] rightDepth;
  private final int[] leftNext;
  private final int[] rightNext;
  private final int[] queue;
  private int lefts;
  private int rights;

  BipartiteCut(int mostLefts, int mostRights) {
    supply = new double[mostLefts];
    demand = new double[mostRights];
    forward = new double[mostLefts][0];
    backward = new double[mostLefts][0];
    leftDepth = new int[mostLefts];
    rightDepth = new int[mostRights];
    leftNext = new int[mostLefts];
    rightNext = new int[mostRights];
    queue = new int[mostLefts];
  }

  /** The capacities from a left node to the right nodes, to be filled in. */
  double[] capacity(int left) {
    if (forward[left].length < demand.length) {
      forward[left] = new double[demand.length];
      backward[left] = new double[demand.length];
    }
    return forward[left];
  }

  void solve(int leftCount, int rightCount) {
    lefts = leftCount;
    rights = rightCount;
    for (int left = 0; left < lefts; left++) {
      Arrays.fill(backward[left], 0);
    }
    while (layer()) {
      Arrays.fill(leftNext, 0);
      Arrays.fill(rightNext, 0);
      for (int left = 0; left < lefts; left++) {
        if (leftDepth[left] == 0) {
          supply[left] = pushFromLeft(left, supply[left]);
        }
      }
    }
  }

  /** Whether a right node is on the source's side of the cut. */
  boolean reaches(int right) {
    return rightDepth[right] != UNREACHED;
  }

  /** Numbers the nodes by their distance from the source; true if the sink can be reached. */
  private boolean layer() {
    Arrays.fill(rightDepth, UNREACHED);
    int queued = 0;
    for (int left = 0; left < lefts; left++) {
      leftDepth[left] = supply[left] > 0 ? 0 : UNREACHED;
      if (supply[left] > 0) {
        queue[queued++] = left;
      }
    }
    boolean open = false;
    for (int head = 0; head < queued; head++) {
      double[] capacity = forward[queue[head]];
      int depth = leftDepth[queue[head]];
      for (int right = 0; right < rights; right++) {
        if (rightDepth[right] == UNREACHED && capacity[right] > 0) {
          rightDepth[right] = depth;
          open |= demand[right] > 0;
          for (int left = 0; left < lefts; left++) {
            if (leftDepth[left] == UNREACHED && backward[left][right] > 0) {
              leftDepth[left] = depth + 1;
              queue[queued++] = left;
            }
          }
        }
      }
    }
    return open;
  }

  /** Sends as much of the amount to the sink as the layers allow, and returns what is left. */
  private double pushFromLeft(int left, double amount) {
    double[] capacity = forward[left];
    double rest = amount;
    for (; leftNext[left] < rights; leftNext[left]++) {
      int right = leftNext[left];
      if (rightDepth[right] == leftDepth[left] && capacity[right] > 0) {
        double offered = Math.min(rest, capacity[right]);
        double sent = offered - pushFromRight(right, offered);
        capacity[right] -= sent;
        backward[left][right] += sent;
        rest -= sent;
        if (rest <= 0) {
          return 0;
        }
      }
    }
    return rest;
  }

  private double pushFromRight(int right, double amount) {
    double absorbed = Math.max(0, Math.min(amount, demand[right]));
    demand[right] -= absorbed;
    double rest = amount - absorbed;
    while (rest > 0 && rightNext[right] < lefts) {
      int left = rightNext[right];
      if (leftDepth[left] == rightDepth[right] + 1 && backward[left][right] > 0) {
        double offered = Math.min(rest, backward[left][right]);
        double sent = offered - pushFromLeft(left, offered);
        backward[left][right] -= sent;
        forward[left][right] += sent;
        rest -= sent;
      }
      if (rest > 0) {
        rightNext[right]++;
      }
    }
    return rest;
  }
}
