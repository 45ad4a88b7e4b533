package dev.simkit.atm.internal.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A lower bound on the links between two switches, from their distances to a few landmarks: no way
 * between them is shorter than the difference. Each landmark is the switch farthest from those
 * before, which makes the bound close on chains, rings and grids.
 */
final class HopBound {
  private static final int LANDMARKS = 8;

  /** For each landmark, the fewest links to each switch. Each component has its own landmarks. */
  private final int[][] distances = new int[LANDMARKS][];

  /** Trunk {@code t} has the ends {@code 2t} and {@code 2t + 1}, which are chained by switch. */
  private final int[] firstEnds;

  private final int[] nextEnds;
  private final List<AtmNetwork.Trunk> trunks;
  private final int[] queue;

  HopBound(AtmNetwork network, List<List<Integer>> components) {
    int switches = network.switches().size();
    trunks = network.trunks();
    queue = new int[switches];
    firstEnds = filled(switches, -1);
    nextEnds = new int[2 * trunks.size()];
    for (int end = 0; end < nextEnds.length; end++) {
      nextEnds[end] = firstEnds[switchAt(end)];
      firstEnds[switchAt(end)] = end;
    }
    int[] toNearest = filled(switches, Integer.MAX_VALUE);
    for (int i = 0; i < LANDMARKS; i++) {
      int[] distance = filled(switches, -1);
      for (List<Integer> component : components) {
        measure(Collections.max(component, Comparator.comparingInt(s -> toNearest[s])), distance);
      }
      Arrays.setAll(toNearest, s -> Math.min(toNearest[s], distance[s]));
      distances[i] = distance;
    }
  }

  /** Returns a number of links that no route between two connected switches has fewer than. */
  int fewestLinks(int from, int to) {
    int bound = 0;
    for (int[] distance : distances) {
      bound = Math.max(bound, Math.abs(distance[from] - distance[to]));
    }
    return bound;
  }

  /** Searches breadth first. */
  private void measure(int landmark, int[] distance) {
    distance[landmark] = 0;
    queue[0] = landmark;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int end = firstEnds[queue[head]]; end >= 0; end = nextEnds[end]) {
        int peer = switchAt(end ^ 1);
        if (distance[peer] < 0) {
          distance[peer] = distance[queue[head]] + 1;
          queue[tail++] = peer;
        }
      }
    }
  }

  private int switchAt(int end) {
    AtmNetwork.Trunk trunk = trunks.get(end / 2);
    return end % 2 == 0 ? trunk.a() : trunk.b();
  }

  private static int[] filled(int length, int value) {
    int[] array = new int[length];
    Arrays.fill(array, value);
    return array;
  }
}
