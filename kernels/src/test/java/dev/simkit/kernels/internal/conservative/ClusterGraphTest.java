package dev.simkit.kernels.internal.conservative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.kernels.internal.partition.Models;
import dev.simkit.kernels.internal.sync.RunFixture;
import org.junit.jupiter.api.Test;

class ClusterGraphTest {
  private final Model model = Models.tickers(1, 1, 1, 1);

  @Test
  void channelsBetweenTwoClustersBecomeOneEdgeWithTheLeastLookahead() {
    model.channel(0, 1, 1).channel(0, 2, 30).channel(0, 3, 20).channel(1, 3, 25).channel(3, 0, 7);

    ClusterGraph graph = ClusterGraph.of(RunFixture.channels(model), new int[] {0, 0, 1, 1}, 2);

    assertThat(graph.edges).containsExactly(edge(0, 1, 20), edge(1, 0, 7));
    assertThat(graph.outputsOf(1)).containsExactly(edge(1, 0, 7));
  }

  @Test
  void channelsBetweenAllJoinEveryPairUnlessADeclaredChannelIsShorter() {
    model.channelsBetweenAll(50).channel(0, 3, 20);

    ClusterGraph graph = ClusterGraph.of(RunFixture.channels(model), new int[] {0, 0, 1, 1}, 2);

    assertThat(graph.edges).containsExactlyInAnyOrder(edge(0, 1, 20), edge(1, 0, 50));
  }

  @Test
  void sendersAreVisitedBeforeTheirReceiversAndOtherwiseByNumber() {
    model.channel(3, 2, 5).channel(3, 1, 5).channel(2, 0, 5).channel(1, 0, 900);

    assertThat(visitOrder()).containsExactly(3, 1, 2, 0);
  }

  @Test
  void aCycleIsEnteredAfterItsLongestChannel() {
    model.channel(0, 1, 5).channel(1, 2, 50).channel(2, 3, 1).channel(3, 0, 9);

    assertThat(visitOrder()).containsExactly(2, 3, 0, 1);
  }

  private int[] visitOrder() {
    return ClusterGraph.of(RunFixture.channels(model), new int[] {0, 1, 2, 3}, 4).visitOrder();
  }

  private static ClusterGraph.Edge edge(int from, int to, long lookaheadTicks) {
    return new ClusterGraph.Edge(from, to, lookaheadTicks);
  }
}
