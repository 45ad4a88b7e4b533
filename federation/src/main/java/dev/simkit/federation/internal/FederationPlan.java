package dev.simkit.federation.internal;

import dev.simkit.api.internal.RunPlan;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.federation.internal.wire.FrameWriter;
import dev.simkit.kernels.internal.conservative.ClusterPlacement;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.StateRules;
import java.util.List;
import java.util.Map;

/**
 * What rank 0 decides for all ranks.
 *
 * @param firstParts where each rank's parts start, and then their total; a part is a thread's share
 * @param maxEvents the most events that may be pending in any one process
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record FederationPlan(
    int[] firstParts, ClusterPlacement placement, boolean traced, long maxEvents) {
  /** A larger model may not fit in one process, so it is never built whole. */
  private static final int MAX_LPS_CHECKED = 250_000;

  /** Places the LPs, given every rank's hello. */
  static FederationPlan create(
      RunPlan plan, FederationOptions options, Ownership ownership, List<Hello> hellos) {
    if (options.checksSharing() && hellos.size() > 1 && plan.model().size() <= MAX_LPS_CHECKED) {
      // Each process would get a copy of a shared object, and the answer would change unnoticed.
      StateRules.check(plan, new Run(plan.silent()).lps(), true);
    }
    int[] firstParts = new int[hellos.size() + 1];
    for (int rank = 0; rank < hellos.size(); rank++) {
      firstParts[rank + 1] = firstParts[rank] + hellos.get(rank).threads();
    }
    int parts = firstParts[hellos.size()];
    ModelProfile profile = new ModelProfile(plan);
    Assignment assignment =
        ownership.isEmpty()
            ? Assignment.of(profile, options.engine().partitioning(), parts)
            : new Assignment(profile, ownership.parts(plan.model(), firstParts), parts);
    ClusterPlacement placement = ClusterPlacement.of(assignment, options.engine());
    long maxEvents = hellos.stream().mapToLong(Hello::maxEvents).min().orElseThrow();
    return new FederationPlan(firstParts, placement, plan.trace() != null, maxEvents);
  }

  boolean hasPart(int rank, int part) {
    return part >= firstParts[rank] && part < firstParts[rank + 1];
  }

  int parts() {
    return firstParts[firstParts.length - 1];
  }

  FrameWriter toFrame() {
    FrameWriter out = new FrameWriter().putInts(firstParts);
    out.putInts(placement.partOfCluster()).putInts(placement.clusterOf());
    return out.putFlag(traced).putLong(maxEvents);
  }

  static FederationPlan read(FrameReader in, int processes, int lps) {
    int[] firstParts = in.getIndices(Integer.MAX_VALUE);
    if (firstParts.length != processes + 1) {
      throw in.malformed("it is for another number of processes");
    }
    int[] partOfCluster = in.getIndices(firstParts[processes]);
    int[] clusterOf = in.getIndices(partOfCluster.length);
    if (clusterOf.length != lps) {
      throw in.malformed("it is for another number of LPs");
    }
    ClusterPlacement placement = new ClusterPlacement(clusterOf, partOfCluster, Map.of());
    return new FederationPlan(firstParts, placement, in.getFlag(), in.getLong());
  }
}
