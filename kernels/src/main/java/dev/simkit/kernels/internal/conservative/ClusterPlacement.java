package dev.simkit.kernels.internal.conservative;

import dev.simkit.kernels.internal.partition.Assignment;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Which cluster each LP is in, and which part each cluster is in.
 *
 * @param stats the cost and the quality of the partition, for the report
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record ClusterPlacement(int[] clusterOf, int[] partOfCluster, Map<String, Object> stats) {

  public static ClusterPlacement of(Assignment assignment, ConservativeOptions options) {
    int[] partOf = assignment.partOf();
    int[] clusterOf =
        Clustering.of(assignment.profile(), partOf, assignment.parts(), options.clusters());
    int[] partOfCluster = new int[Arrays.stream(clusterOf).max().orElse(-1) + 1];
    for (int lp = 0; lp < clusterOf.length; lp++) {
      partOfCluster[clusterOf[lp]] = partOf[lp];
    }
    Map<String, Object> stats = new LinkedHashMap<>();
    assignment.profile().addTo(stats);
    return new ClusterPlacement(clusterOf, partOfCluster, stats);
  }

  public int partOf(int lp) {
    return partOfCluster[clusterOf[lp]];
  }
}
