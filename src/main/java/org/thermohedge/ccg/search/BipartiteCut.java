package org.thermohedge.ccg.search;

import java.util.Arrays;

/**
 * A minimum cut of the network source, left nodes, right nodes, sink, by Dinic's method. The caller
 * sets the demands and builds the network, one left node after another, and a solve uses up its
 * capacities.
 */
final class BipartiteCut {
  private static final int NONE = -1;

  /** The capacity from each right node to the sink. A negative one counts as 0 and stays as is. */
  final double[] demand;

  /** The capacity from the source to each left node. */
  private final double[] supply;

  /** A left node's edges run from its entry to the next one's. */
  private final int[] leftFirst;

  /** A right node's edges are linked from its entry through {@link #sameRight}. */
  private final int[] rightFirst;

  private final int[] leftDepth;
  private final int[] rightDepth;
  private final int[] leftNext;
  private final int[] rightNext;
  private final int[] queue;
  private int lefts;
  private int rights;

  // By edge.
  private int[] leftEnd = new int[0];
  private int[] rightEnd = new int[0];
  private int[] sameRight = new int[0];
  private double[] forward = new double[0];
  private double[] backward = new double[0];

  BipartiteCut(int mostLefts, int mostRights) {
    supply = new double[mostLefts];
    demand = new double[mostRights];
    leftFirst = new int[mostLefts + 1];
    rightFirst = new int[mostRights];
    leftDepth = new int[mostLefts];
    rightDepth = new int[mostRights];
    leftNext = new int[mostLefts];
    rightNext = new int[mostRights];
    queue = new int[mostLefts];
  }

  /** Starts a network with so many right nodes, whose demands are kept. */
  void clear(int rightCount) {
    lefts = 0;
    rights = rightCount;
    Arrays.fill(rightFirst, 0, rights, NONE);
  }

  void addLeft(double capacity) {
    supply[lefts++] = capacity;
    leftFirst[lefts] = leftFirst[lefts - 1];
  }

  /**
   * Adds an edge from the last left node, and sends along it what can go straight to the sink. That
   * is most of the flow.
   */
  void addEdge(int right, double capacity) {
    int edge = leftFirst[lefts]++;
    if (edge == forward.length) {
      int room = 2 * edge + 64;
      leftEnd = Arrays.copyOf(leftEnd, room);
      rightEnd = Arrays.copyOf(rightEnd, room);
      sameRight = Arrays.copyOf(sameRight, room);
      forward = Arrays.copyOf(forward, room);
      backward = Arrays.copyOf(backward, room);
    }
    leftEnd[edge] = lefts - 1;
    rightEnd[edge] = right;
    sameRight[edge] = rightFirst[right];
    rightFirst[right] = edge;
    double sent =
        supply[lefts - 1] > 0 && demand[right] > 0
            ? Math.min(capacity, Math.min(supply[lefts - 1], demand[right]))
            : 0;
    supply[lefts - 1] -= sent;
    demand[right] -= sent;
    forward[edge] = capacity - sent;
    backward[edge] = sent;
  }

  void solve() {
    while (layer()) {
      System.arraycopy(leftFirst, 0, leftNext, 0, lefts);
      System.arraycopy(rightFirst, 0, rightNext, 0, rights);
      for (int left = 0; left < lefts; left++) {
        if (leftDepth[left] == 0) {
          supply[left] = pushFromLeft(left, supply[left]);
        }
      }
    }
  }

  /** Whether a right node is on the source's side of the cut. */
  boolean reaches(int right) {
    return rightDepth[right] != NONE;
  }

  /** Numbers the nodes by their distance from the source; true if the sink can be reached. */
  private boolean layer() {
    Arrays.fill(rightDepth, 0, rights, NONE);
    int queued = 0;
    for (int left = 0; left < lefts; left++) {
      leftDepth[left] = supply[left] > 0 ? 0 : NONE;
      if (supply[left] > 0) {
        queue[queued++] = left;
      }
    }
    boolean open = false;
    for (int head = 0; head < queued; head++) {
      int left = queue[head];
      for (int edge = leftFirst[left]; edge < leftFirst[left + 1]; edge++) {
        int right = rightEnd[edge];
        if (rightDepth[right] == NONE && forward[edge] > 0) {
          rightDepth[right] = leftDepth[left];
          open |= demand[right] > 0;
          queued = queueBehind(right, queued);
        }
      }
    }
    return open;
  }

  /** Queues the new left nodes that have sent flow to a right one, and returns the queue's end. */
  private int queueBehind(int right, int queued) {
    int end = queued;
    for (int edge = rightFirst[right]; edge != NONE; edge = sameRight[edge]) {
      if (backward[edge] > 0 && leftDepth[leftEnd[edge]] == NONE) {
        leftDepth[leftEnd[edge]] = rightDepth[right] + 1;
        queue[end++] = leftEnd[edge];
      }
    }
    return end;
  }

  /** Sends as much of the amount to the sink as the layers allow, and returns what is left. */
  private double pushFromLeft(int left, double amount) {
    double rest = amount;
    for (; leftNext[left] < leftFirst[left + 1]; leftNext[left]++) {
      int edge = leftNext[left];
      if (rightDepth[rightEnd[edge]] == leftDepth[left] && forward[edge] > 0) {
        double offered = Math.min(rest, forward[edge]);
        double sent = offered - pushFromRight(rightEnd[edge], offered);
        forward[edge] -= sent;
        backward[edge] += sent;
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
    while (rest > 0 && rightNext[right] != NONE) {
      int edge = rightNext[right];
      if (backward[edge] > 0 && leftDepth[leftEnd[edge]] == rightDepth[right] + 1) {
        double offered = Math.min(rest, backward[edge]);
        double sent = offered - pushFromLeft(leftEnd[edge], offered);
        backward[edge] -= sent;
        forward[edge] += sent;
        rest -= sent;
      }
      if (rest > 0) {
        rightNext[right] = sameRight[edge];
      }
    }
    return rest;
  }
}
