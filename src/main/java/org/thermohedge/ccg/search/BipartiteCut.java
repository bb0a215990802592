package org.thermohedge.ccg.search;

import java.util.Arrays;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * A minimum cut of the network source, left nodes, right nodes, sink, by Dinic's method. The caller
 * sets the demands and builds the network, one left node after another, and a solve uses up its
 * capacities.
 */
final class BipartiteCut {
  private static final int NONE = -1;
  private static final int UNLINKED = -2;

  /** The capacity from each right node to the sink. A negative one counts as 0 and stays as is. */
  final double[] demand;

  /** The right nodes of group j run from its number here to that of j + 1. */
  private final int[] groupStart;

  private final double[] size;

  /** The capacity from the source to each left node. */
  private final double[] supply;

  /** A left node's edges run from its entry to the next one's. */
  private final int[] leftFirst;

  /**
   * A right node's edges that have had flow are linked from its entry through {@link #sameRight}.
   */
  private final int[] rightFirst;

  private final int[] leftDepth;
  private final int[] rightDepth;
  private final int[] leftNext;
  private final int[] rightNext;
  private final int[] queue;
  private final int[] rightQueue;
  private int lefts;
  private int rights;

  // By edge.
  private int[] leftEnd = new int[0];
  private int[] rightEnd = new int[0];
  private int[] sameRight = new int[0];
  private double[] forward = new double[0];
  private double[] backward = new double[0];

  /** The caller fills in the groups and the sizes of the right nodes anew for each network. */
  BipartiteCut(int mostLefts, int[] groupStart, double[] size) {
    this.groupStart = groupStart;
    this.size = size;
    int mostRights = size.length;
    supply = new double[mostLefts];
    demand = new double[mostRights];
    leftFirst = new int[mostLefts + 1];
    rightFirst = new int[mostRights];
    leftDepth = new int[mostLefts];
    rightDepth = new int[mostRights];
    leftNext = new int[mostLefts];
    rightNext = new int[mostRights];
    queue = new int[mostLefts];
    rightQueue = new int[mostRights];
  }

  /** Starts a network with so many right nodes, whose demands are kept. */
  void clear(int rightCount) {
    lefts = 0;
    rights = rightCount;
    Arrays.fill(rightFirst, 0, rights, NONE);
  }

  /**
   * Adds a left node, and sends along its edges what can go straight to the sink. That is most of
   * the flow.
   *
   * @param weights by group of right nodes. An edge's capacity is that times the scale and its
   *     right node's size
   */
  void addLeft(double capacity, SparseRow weights, double scale) {
    int edge = leftFirst[lefts];
    makeRoom(edge + rights);
    double rest = capacity;
    int[] groups = weights.index();
    for (int k = 0; k < groups.length; k++) {
      double weight = scale * weights.value()[k];
      for (int right = groupStart[groups[k]]; right < groupStart[groups[k] + 1]; right++) {
        double room = weight * size[right];
        rightEnd[edge] = right;
        forward[edge] = room;
        backward[edge] = 0;
        sameRight[edge] = UNLINKED;
        if (demand[right] > 0 && rest > 0) {
          double sent = room < rest ? room : rest;
          sent = sent < demand[right] ? sent : demand[right];
          rest -= sent;
          demand[right] -= sent;
          send(lefts, edge, sent);
        }
        edge++;
      }
    }
    supply[lefts++] = rest;
    leftFirst[lefts] = edge;
  }

  private void makeRoom(int edges) {
    if (edges > forward.length) {
      leftEnd = Arrays.copyOf(leftEnd, 2 * edges);
      rightEnd = Arrays.copyOf(rightEnd, 2 * edges);
      sameRight = Arrays.copyOf(sameRight, 2 * edges);
      forward = Arrays.copyOf(forward, 2 * edges);
      backward = Arrays.copyOf(backward, 2 * edges);
    }
  }

  private void send(int left, int edge, double amount) {
    forward[edge] -= amount;
    backward[edge] += amount;
    if (sameRight[edge] == UNLINKED) {
      leftEnd[edge] = left;
      sameRight[edge] = rightFirst[rightEnd[edge]];
      rightFirst[rightEnd[edge]] = edge;
    }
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
    // The last left nodes have the most edges.
    for (int left = lefts - 1; left >= 0; left--) {
      leftDepth[left] = supply[left] > 0 ? 0 : NONE;
      if (supply[left] > 0) {
        queue[queued++] = left;
      }
    }
    boolean open = false;
    int reached = 0;
    int followed = 0;
    for (int head = 0; head < queued && reached < rights; ) {
      int left = queue[head++];
      for (int edge = leftFirst[left]; edge < leftFirst[left + 1]; edge++) {
        int right = rightEnd[edge];
        if (rightDepth[right] == NONE && forward[edge] > 0) {
          rightDepth[right] = leftDepth[left];
          open |= demand[right] > 0;
          rightQueue[reached++] = right;
        }
      }
      while (head == queued && queued < lefts && followed < reached && reached < rights) {
        queued = queueBehind(rightQueue[followed++], queued);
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
        if (sent > 0) {
          send(left, edge, sent);
        }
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
