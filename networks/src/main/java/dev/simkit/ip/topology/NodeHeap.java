package dev.simkit.ip.topology;

import java.util.Arrays;

/** A binary heap of nodes by cost, without boxing. A node may be in it more than once. */
final class NodeHeap {
  private long[] costs = new long[16];
  private int[] nodes = new int[16];
  private int size;

  void clear() {
    size = 0;
  }

  /** Returns the least cost, or {@code Long.MAX_VALUE} if the heap is empty. */
  long leastCost() {
    return size == 0 ? Long.MAX_VALUE : costs[0];
  }

  /** Returns the node of least cost. */
  int least() {
    return nodes[0];
  }

  void add(int node, long cost) {
    if (size == nodes.length) {
      costs = Arrays.copyOf(costs, 2 * size);
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    siftUp(size++, node, cost);
  }

  /** Removes and returns the node of least cost. */
  int remove() {
    int least = nodes[0];
    int last = nodes[--size];
    long lastCost = costs[size];
    costs[size] = Long.MAX_VALUE;
    // The gap sinks to a leaf without a branch to mispredict, and the last entry seldom rises far.
    int gap = 0;
    for (int child = 1; child < size; child = 2 * gap + 1) {
      child += (int) ((costs[child + 1] - costs[child]) >>> 63);
      costs[gap] = costs[child];
      nodes[gap] = nodes[child];
      gap = child;
    }
    siftUp(gap, last, lastCost);
    return least;
  }

  private void siftUp(int start, int node, long cost) {
    int gap = start;
    while (gap > 0 && costs[(gap - 1) >> 1] > cost) {
      int parent = (gap - 1) >> 1;
      costs[gap] = costs[parent];
      nodes[gap] = nodes[parent];
      gap = parent;
    }
    costs[gap] = cost;
    nodes[gap] = node;
  }
}
