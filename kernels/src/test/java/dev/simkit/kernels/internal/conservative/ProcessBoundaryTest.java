package dev.simkit.kernels.internal.conservative;

import static dev.simkit.api.internal.EventKey.NEVER;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.link;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.newPool;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProcessBoundaryTest {
  private final Cluster first = new Cluster(0);
  private final Cluster second = new Cluster(0);
  private final Cluster remote = new Cluster(1);
  private final Cluster elsewhere = new Cluster(2);
  private final List<ExportChannel> exports =
      List.of(export(first, elsewhere, 1), export(first, remote, 30), export(second, remote, 20));
  private final List<ImportChannel> imports = List.of(importFrom(elsewhere), importFrom(remote));
  private final ProcessBoundary boundary = new ProcessBoundary(exports, imports, part -> part == 1);

  @Test
  void itHoldsOnlyTheChannelsOfOneOtherProcess() {
    assertThat(boundary.exports()).isEqualTo(exports.subList(1, 3));
    assertThat(boundary.imports()).containsExactly(imports.get(1));
    assertThat(boundary.leastLookahead()).isEqualTo(20);
  }

  @Test
  void withoutExportsItsLookaheadIsUnlimited() {
    assertThat(new ProcessBoundary(List.of(), imports, part -> true).leastLookahead())
        .isEqualTo(NEVER);
  }

  @Test
  void eachClusterAtAnEndHasOneClockAndSendersComeFirst() {
    first.publishClock(11);
    second.publishClock(22);
    boundary.setRemoteClock(0, 33);

    assertThat(IntStream.range(0, boundary.localClocks()).mapToLong(boundary::localClock))
        .containsExactly(11L, 22L);
    assertThat(boundary.remoteClocks()).isEqualTo(1);
    assertThat(remote.publishedClock()).isEqualTo(33);
  }

  private static ExportChannel export(Cluster from, Cluster to, long lookaheadTicks) {
    return new ExportChannel(link(from, to, lookaheadTicks), newPool());
  }

  private ImportChannel importFrom(Cluster from) {
    return new ImportChannel(Channel.between(from, second, 5), lp -> second, newPool());
  }
}
