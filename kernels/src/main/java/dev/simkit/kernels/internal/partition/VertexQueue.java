package dev.simkit.kernels.internal.partition;

import java.util.Arrays;

/** A binary heap of vertices, greatest key first. A vertex is added again when its key changes. */
final class VertexQueue {
  private double[] keys = new double[16];
  private int[] vertices = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  double firstKey() {
    return size == 0 ? Double.NEGATIVE_INFINITY : keys[0];
  }

  /** The newest of equal keys comes first, which keeps a series of moves close together. */
  void add(int vertex, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      vertices = Arrays.copyOf(vertices, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && keys[(hole - 1) / 2] <= key) {
      hole = fill(hole, (hole - 1) / 2);
    }
    keys[hole] = key;
    vertices[hole] = vertex;
  }

  int removeFirst() {
    int first = vertices[0];
    int last = --size;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int greater = child + 1 < size && keys[child + 1] > keys[child] ? child + 1 : child;
      if (keys[greater] <= keys[last]) {
        break;
      }
      hole = fill(hole, greater);
    }
    fill(hole, last);
    return first;
  }

  /** Moves an entry into a hole, and returns the hole that it leaves. */
  private int fill(int hole, int from) {
    keys[hole] = keys[from];
    vertices[hole] = vertices[from];
    return from;
  }
}
