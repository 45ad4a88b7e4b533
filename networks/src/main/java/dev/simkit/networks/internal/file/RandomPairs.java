package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.ip.topology.ShortestPaths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Draws pairs of different nodes that can reach each other, for traffic on any map. */
final class RandomPairs {
  /** For each node that has a neighbour, the nodes of its connected component. */
  private final List<List<Integer>> parts = new ArrayList<>();

  record Pair(int from, int to) {}

  RandomPairs(ShortestPaths paths) {
    for (List<Integer> part : paths.components()) {
      if (part.size() > 1) {
        parts.addAll(Collections.nCopies(part.size(), part));
      }
    }
  }

  /** The generator's algorithm is fixed by its specification, so every JVM draws the same. */
  Pair draw(Random random) {
    if (parts.isEmpty()) {
      throw new InputException("no link joins two switches, so there are no pairs to draw");
    }
    List<Integer> part = parts.get(random.nextInt(parts.size()));
    int from = random.nextInt(part.size());
    int to = (from + 1 + random.nextInt(part.size() - 1)) % part.size();
    return new Pair(part.get(from), part.get(to));
  }
}
