package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.Channels;
import dev.simkit.kernels.internal.partition.EventLoad;
import dev.simkit.kernels.internal.partition.LookaheadPaths;
import dev.simkit.kernels.internal.partition.LookaheadPaths.Path;
import dev.simkit.kernels.internal.partition.ModelProfile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which LPs run as one. A pass over a part's LPs advances time by at most the shortest loop
 * of lookahead among them, and is wasted unless that time holds a few events for each LP. So LPs on
 * a shorter loop are merged, until none is left.
 */
final class Clustering {
  /** The events for each LP that a pass should find. */
  private static final int EVENTS_PER_VISIT = 2;

  /**
   * In a larger model each part is one cluster. A channel between clusters takes about 2 KB, so
   * theirs would fit in no cache. The limits are for the whole model, so that more threads take no
   * more memory.
   */
  private static final int MAX_LPS = 16_384;

  private static final int MAX_CHANNELS = 4 * MAX_LPS;

  /** Bounds the search for a loop through one cluster. */
  private static final int MAX_STEPS = 512;

  private final ModelProfile profile;
  private final int[] partOf;
  private final int[] leader; // a union-find forest of the LPs
  private final long[] lpsInPart;
  private long @Nullable [] shortLoopTicks;

  private Clustering(ModelProfile profile, int[] partOf, int parts) {
    this.profile = profile;
    this.partOf = partOf;
    leader = IntStream.range(0, partOf.length).toArray();
    lpsInPart = new long[parts];
    Arrays.stream(partOf).forEach(part -> lpsInPart[part]++);
  }

  /** Returns each LP's cluster, numbered from 0. No cluster spans two parts. */
  static int[] of(ModelProfile profile, int[] partOf, int parts, boolean mergesLoops) {
    Clustering clustering = new Clustering(profile, partOf, parts);
    Channels channels = profile.plan().channels();
    boolean wholeParts =
        channels.hasAllPairs() || partOf.length > MAX_LPS || channels.count() > MAX_CHANNELS;
    if (wholeParts) {
      clustering.mergeWholeParts();
    }
    boolean merged = mergesLoops && !wholeParts;
    while (merged) {
      merged = clustering.mergeShortLoops();
    }
    return clustering.numbering();
  }

  private void mergeWholeParts() {

    int[] first = new int[lpsInPart.length];
    Arrays.fill(first, -1);
    for (int lp = 0; lp < partOf.length; lp++) {
      int part = partOf[lp];
      first[part] = first[part] < 0 ? lp : first[part];
      leader[lp] = first[part];
    }
  }

  private boolean mergeShortLoops() {
    int[] clusterOf = numbering();
    int[] members = IntStream.range(0, leader.length).filter(lp -> leader[lp] == lp).toArray();
    ClusterGraph graph = ClusterGraph.of(profile.plan().channels(), clusterOf, members.length);
    LookaheadPaths paths = new LookaheadPaths(members.length);
    BitSet merged = new BitSet();
    for (int start = 0; start < members.length; start++) {
      for (Path step = merged.get(start) ? null : shortLoop(paths, graph, members, start);
          step != null;
          step = step.previous()) {
        merged.set(step.end());
        int one = find(members[start]);
        int other = find(members[step.end()]);
        leader[Math.max(one, other)] = Math.min(one, other);
      }
    }
    return !merged.isEmpty();
  }

  /** Returns the shortest loop through a cluster and within its part, if it is short. */
  private @Nullable Path shortLoop(
      LookaheadPaths paths, ClusterGraph graph, int[] members, int start) {
    int part = partOf[members[start]];
    Path path = paths.startAt(start);
    for (int steps = 0; path != null && steps < MAX_STEPS; steps++, path = paths.next()) {
      if (path.end() == start && path.hops() > 0) {
        return path.ticks() <= shortLoopTicks(part) ? path : null;
      }
      if (shortLoopTicks != null && path.ticks() > shortLoopTicks[part]) {
        return null;
      }
      for (ClusterGraph.Edge edge : graph.outputsOf(path.end())) {
        if (partOf[members[edge.to()]] == part) {
          paths.extend(path, edge.to(), edge.lookaheadTicks());
        }
      }
    }
    return null;
  }

  // Computed only once a loop is found, as it needs a pilot run.
  private long shortLoopTicks(int part) {
    if (shortLoopTicks == null) {
      EventLoad load = profile.load();
      double[] events = new double[lpsInPart.length];
      for (int lp = 0; lp < partOf.length; lp++) {
        events[partOf[lp]] += (double) load.lpEvents()[lp];
      }
      shortLoopTicks = new long[events.length];
      double scale = (double) load.spanTicks() * EVENTS_PER_VISIT;
      Arrays.setAll(shortLoopTicks, i -> (long) (scale * (double) lpsInPart[i] / events[i]));
    }
    return shortLoopTicks[part];
  }

  private int find(int lp) {
    int root = lp;
    while (leader[root] != root) {
      leader[root] = leader[leader[root]];
      root = leader[root];
    }
    return root;
  }

  /** Numbers the clusters in order of their leaders, each of which is its cluster's least LP. */
  private int[] numbering() {
    int[] clusterOf = new int[leader.length];
    int count = 0;
    for (int lp = 0; lp < leader.length; lp++) {
      clusterOf[lp] = leader[lp] == lp ? count++ : clusterOf[find(lp)];
    }
    return clusterOf;
  }
}
