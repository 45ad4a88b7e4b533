package dev.simkit.ip.topology;

import java.util.Arrays;
import java.util.List;

/**
 * A topology's links by node, in flat arrays. Each link is two arcs, one from each end, and the
 * arcs of a node have consecutive numbers.
 */
final class Adjacency {
  private static final long TICKS_PER_NANOSECOND = 1_000;

  private final int[] firstArcs;
  private final int[] peers;
  private final int[] links;
  private final long[] costs;
  private final double[] ratesByLink;

  Adjacency(Topology topology) {
    List<Link> all = topology.links();
    firstArcs = new int[topology.nodeCount() + 1];
    for (Link link : all) {
      firstArcs[link.a() + 1]++;
      firstArcs[link.b() + 1]++;
    }
    for (int node = 0; node < nodeCount(); node++) {
      firstArcs[node + 1] += firstArcs[node];
    }
    peers = new int[2 * all.size()];
    links = new int[peers.length];
    costs = new long[peers.length];
    ratesByLink = new double[all.size()];
    int[] freeArcs = firstArcs.clone();
    for (int number = 0; number < all.size(); number++) {
      Link link = all.get(number);
      ratesByLink[number] = link.bitsPerSecond();
      for (int node : new int[] {link.a(), link.b()}) {
        int arc = freeArcs[node]++;
        peers[arc] = link.other(node);
        links[arc] = number;
        costs[arc] = link.delayTicks() / TICKS_PER_NANOSECOND + 1;
      }
    }
  }

  int nodeCount() {
    return firstArcs.length - 1;
  }

  int firstArc(int node) {
    return firstArcs[node];
  }

  /** Returns the number after that of the node's last arc. */
  int endArc(int node) {
    return firstArcs[node + 1];
  }

  int degree(int node) {
    return endArc(node) - firstArc(node);
  }

  int peer(int arc) {
    return peers[arc];
  }

  int link(int arc) {
    return links[arc];
  }

  /** Returns the delay in whole nanoseconds, plus one. */
  long cost(int arc) {
    return costs[arc];
  }

  /** Returns whether a link is faster than another, or as fast and lower-numbered. */
  boolean winsTie(int link, int other) {
    return ratesByLink[link] > ratesByLink[other]
        || (ratesByLink[link] == ratesByLink[other] && link < other);
  }

  /** Returns each node's connected component. They are numbered in order of their first nodes. */
  int[] components() {
    int[] components = new int[nodeCount()];
    Arrays.fill(components, -1);
    int[] stack = new int[nodeCount()];
    int count = 0;
    for (int first = 0; first < components.length; first++) {
      if (components[first] < 0) {
        components[first] = count++;
        stack[0] = first;
        for (int size = 1; size > 0; ) {
          int node = stack[--size];
          for (int arc = firstArc(node); arc < endArc(node); arc++) {
            if (components[peers[arc]] < 0) {
              components[peers[arc]] = components[first];
              stack[size++] = peers[arc];
            }
          }
        }
      }
    }
    return components;
  }
}
