package dev.simkit.kernels.internal.conservative;

import static dev.simkit.api.internal.EventKey.NEVER;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.link;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.newPool;
import static dev.simkit.kernels.internal.sync.SampleEvents.drainTimes;
import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.kernels.internal.sync.SampleEvents;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputChannelTest {
  private static final int CAPACITY = 2;

  private final Cluster sender = new Cluster(0);
  private final Cluster neighbour = new Cluster(0);
  private final Cluster external = new Cluster(1);
  private final Channel localChannel = link(sender, neighbour, 5);
  private final Channel externalChannel = link(sender, external, 5);
  private final OutputChannel localOutput = sender.outputs[0];
  private final OutputChannel externalOutput = sender.outputs[1];
  private final ClusterFixture part = new ClusterFixture(CAPACITY, sender, neighbour);

  @Test
  void nothingIsVisibleUntilItIsPublished() {
    send(externalOutput, 10, 20);
    assertThat(externalChannel.counts().ordered()).isZero();

    externalOutput.publish(part.times);
    assertThat(externalChannel.counts().ordered()).isEqualTo(2);
  }

  @Test
  void anEventEarlierThanTheLastOrderedOneTakesTheOtherChain() {
    send(localOutput, 10, 30, 20, 25, 30, 40);
    localOutput.publish(part.times);

    neighbour.inputs[0].collect(newPool());
    assertThat(localChannel.counts().ordered()).isEqualTo(4);
    assertThat(drainTimes(neighbour.eventList)).containsExactly(20L, 25L);
  }

  @Test
  void atOneTimeALesserSenderIsOutOfOrder() {
    for (int lp : new int[] {3, 2, 3, 4}) {
      localOutput.send(SampleEvents.block(SampleEvents.event(10, 0, lp, 0, 0)), 0, part.executor);
    }
    localOutput.publish(part.times);

    assertThat(localChannel.counts().ordered()).isEqualTo(3);
    assertThat(localChannel.counts().outOfOrder()).isEqualTo(1);
  }

  @Test
  void aReceiverInTheSamePartLearnsTheEarliestTimeOfEachBatch() {
    send(localOutput, 30, 20, 40);
    part.executor.publishSends(sender);
    assertThat(part.times.nextTime(1)).isEqualTo(20);

    part.times.setNextTime(1, NEVER);
    send(localOutput, 50);
    part.executor.publishSends(sender);
    assertThat(part.times.nextTime(1)).isEqualTo(50);
  }

  @Test
  void onlyASendToAnotherPartIsInTransitForGvt() {
    send(localOutput, 10);
    send(externalOutput, 20);

    assertThat(part.reportedTime()).isEqualTo(20);
  }

  @Test
  void bothChainsCountTowardsTheCapacity() {
    send(localOutput, 20, 10);
    assertThat(localOutput.isPastMark(CAPACITY)).isFalse();

    send(localOutput, 15);
    assertThat(localOutput.isPastMark(CAPACITY)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSenderThatFillsTheChannelTwiceWaitsForTheReceiverToReachItsEarlierClock(
      boolean crossesThreads) {
    OutputChannel output = crossesThreads ? externalOutput : localOutput;
    LongConsumer moveReceiver =
        crossesThreads ? external::publishClock : time -> part.times.advance(1, time);
    send(output, 10, 20, 30);
    part.times.advance(0, 25);
    assertThat(output.mustWait(part.executor, 0)).isFalse();

    send(output, 40, 50, 60);
    part.times.advance(0, 55);
    moveReceiver.accept(24);
    assertThat(output.mustWait(part.executor, 0)).isTrue();
    assertThat(output.awaitedClock()).isEqualTo(25);

    moveReceiver.accept(25);
    assertThat(output.mustWait(part.executor, 0)).isFalse();
  }

  private void send(OutputChannel output, long... times) {
    Arrays.stream(times).forEach(time -> output.send(eventAt(time), 0, part.executor));
  }
}
