package dev.simkit.kernels.internal.conservative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.Models;
import dev.simkit.kernels.internal.sync.RunFixture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClusterPlacementTest {
  @Test
  void aClusterIsInThePartOfItsLps() {
    Assignment assignment = RunFixture.assignment(Models.tickers(1, 1, 1, 1), 2, 2, 0, 1);

    ClusterPlacement placement =
        ClusterPlacement.of(assignment, ClusterFixture.options(Protocol.NULL, 1));

    assertThat(placement.clusterOf()).containsExactly(0, 0, 1, 2);
    assertThat(placement.partOfCluster()).containsExactly(2, 0, 1);
    assertThat(IntStream.range(0, 4).map(placement::partOf)).containsExactly(2, 2, 0, 1);
  }
}
