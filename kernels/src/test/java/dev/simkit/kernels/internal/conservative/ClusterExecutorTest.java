package dev.simkit.kernels.internal.conservative;

import static dev.simkit.kernels.internal.conservative.ClusterFixture.newPool;
import static dev.simkit.kernels.internal.sync.SampleEvents.drainTimes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.RunFixture;
import dev.simkit.kernels.internal.sync.SampleEvents;
import dev.simkit.kernels.internal.sync.TimeBound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterExecutorTest {
  @ParameterizedTest
  @CsvSource({"0, false", "1, false", "1, true"})
  void aSendGoesToTheEventListOrIsPublishedOnItsChannelWhenTheVisitEnds(
      int sinkPart, boolean allPairs) {
    Model model = ClusterFixture.sourceAndSink(100);
    RunFixture run = new RunFixture(allPairs ? model.channelsBetweenAll(5) : model);
    ClusterNetwork network =
        run.network(
            ClusterFixture.options(Protocol.NULL, 8), ClusterFixture.placement(0, sinkPart));
    Cluster[] clusters = network.clustersOf(0);
    Cluster source = clusters[0];
    InputChannel sinkInput = source.outputs[0].receiver.inputs[0];
    ClusterExecutor executor =
        new ClusterExecutor(
            network,
            clusters,
            new SafeTimes(clusters, Protocol.NULL, EventKey.NEVER),
            network.gvt(),
            newPool());
    executor.adopt(run.lp(0));
    int firstTick = source.eventList.poll();

    assertThat(executor.execute(source, source.eventList.events(), firstTick)).isEqualTo(10);
    assertThat(drainTimes(source.eventList)).containsExactly(10L);
    assertThat(executor.sent).isEqualTo(2);
    assertThat(sinkInput.collect(executor.pool)).isFalse();

    assertThat(executor.publishSends(source)).as("congested").isFalse();
    assertThat(sinkInput.collect(executor.pool)).isTrue();
    assertThat(sinkInput.headTime).isEqualTo(5);
  }

  @Test
  void aFailureEndsOneVisitAndHoldsLaterOnesAtItsTime() {
    Cluster cluster = new Cluster(0);
    ClusterExecutor executor = new ClusterFixture(8, cluster).executor;
    EventCopy event = SampleEvents.event(30, 0, 0, 0, ClusterFixture.FAIL);

    assertThat(executor.execute(cluster, SampleEvents.block(event), 0))
        .isEqualTo(ClusterExecutor.FAILED);
    assertThat(executor.hasFailed()).isTrue();

    executor.endVisit(1);
    TimeBound bound = new TimeBound();
    assertThat(executor.hasFailed()).isFalse();
    assertThat(executor.latestTime).isEqualTo(30);
    assertThat(executor.member.throttle(bound, 0)).isTrue();
    assertThat(bound.time()).isEqualTo(30);
  }

  @ParameterizedTest
  @CsvSource({"8, 8", "513, 512"})
  void theBudgetOfAVisitIsTheChannelCapacityUpTo512(int capacity, int budget) {
    assertThat(new ClusterFixture(capacity).executor.budget).isEqualTo(budget);
  }
}
