package dev.simkit.federation.internal;

import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.conservative.ClusterPlacement;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.util.Map;

/**
 * How rank 0 has divided the LPs, and the state that it has reached in doing so.
 *
 * @param piloted whether it has run a pilot, which the others must repeat to get the same state
 * @param historyHash of the events so far
 */
record Division(ClusterPlacement placement, boolean piloted, long historyHash) {
  BinaryWriter toFrame() {
    return new BinaryWriter()
        .putInts(placement.partOfCluster())
        .putInts(placement.clusterOf())
        .putFlag(piloted)
        .putLong(historyHash);
  }

  static Division read(FrameReader in, int parts, int lps) {
    int[] partOfCluster = in.getIndices(parts);
    int[] clusterOf = in.getIndices(partOfCluster.length);
    if (clusterOf.length != lps) {
      throw in.malformed("it is for another number of LPs");
    }
    return new Division(
        new ClusterPlacement(clusterOf, partOfCluster, Map.of()), in.getFlag(), in.getLong());
  }
}
