package dev.simkit.federation.internal;

import dev.simkit.api.internal.RunPlan;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.partition.ModelProfile;
import java.util.List;

/**
 * What rank 0 decides for all ranks, before any builds an LP.
 *
 * @param firstParts where each rank's parts start, and then their total; a part is a thread's share
 * @param maxEvents the most events that may be pending in any one process
 * @param buildsWhole whether each process builds and initialises every LP, and then keeps its own
 * @param pilots whether the partition is sure to need a pilot, which all can then run at once
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record FederationPlan(
    int[] firstParts, boolean traced, long maxEvents, boolean buildsWhole, boolean pilots) {
  /** A larger model may not fit in one process, so it is built whole only for a checkpoint. */
  private static final int MAX_LPS_BUILT_WHOLE = 250_000;

  static FederationPlan create(
      RunPlan plan, FederationOptions options, Ownership ownership, List<Hello> hellos) {
    int[] firstParts = new int[hellos.size() + 1];
    for (int rank = 0; rank < hellos.size(); rank++) {
      firstParts[rank + 1] = firstParts[rank] + hellos.get(rank).threads();
    }
    int parts = firstParts[hellos.size()];
    int lps = plan.model().size();
    boolean pilots =
        ownership.isEmpty()
            && options.engine().partitioning().isAutomatic()
            && parts > 1
            && lps > parts
            && ModelProfile.withoutPilot(plan).isPiloted();
    boolean whole =
        hellos.size() == 1
            || plan.mayBeSaved()
            || plan.checkpoints().resumed() != null
            || (lps <= MAX_LPS_BUILT_WHOLE && (options.keepsAllLps() || pilots));
    long maxEvents = hellos.stream().mapToLong(Hello::maxEvents).min().orElseThrow();
    return new FederationPlan(firstParts, plan.trace() != null, maxEvents, whole, pilots);
  }

  boolean hasPart(int rank, int part) {
    return part >= firstParts[rank] && part < firstParts[rank + 1];
  }

  int parts() {
    return firstParts[firstParts.length - 1];
  }

  BinaryWriter toFrame() {
    return new BinaryWriter()
        .putInts(firstParts)
        .putFlag(traced)
        .putLong(maxEvents)
        .putFlag(buildsWhole)
        .putFlag(pilots);
  }

  static FederationPlan read(FrameReader in, int processes) {
    int[] firstParts = in.getIndices(Integer.MAX_VALUE);
    if (firstParts.length != processes + 1) {
      throw in.malformed("it is for another number of processes");
    }
    return new FederationPlan(firstParts, in.getFlag(), in.getLong(), in.getFlag(), in.getFlag());
  }
}
