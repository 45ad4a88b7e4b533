package dev.simkit.kernels.internal.conservative;

import static dev.simkit.api.internal.EventKey.NEVER;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.newPool;
import static dev.simkit.kernels.internal.sync.SampleEvents.drainTimes;
import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.EventCopy;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.SampleEvents;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportChannelTest {
  private final BufferPool pool = newPool();
  private final Cluster sender = new Cluster(1);
  private final Cluster receiver = new Cluster(0);
  private final Map<Integer, Cluster> clusterOfLp = Map.of(0, receiver, 1, sender);
  private final ImportChannel channel =
      new ImportChannel(Channel.between(sender, receiver, 5), clusterOfLp::get, pool);

  @ParameterizedTest
  @CsvSource({"0, 105, true", "0, 104, false", "1, 105, false", "2, 105, false"})
  void itAcceptsOnlyEventsForTheReceiverFromTheSendersClockPlusLookaheadOn(
      int target, long time, boolean accepted) {
    sender.publishClock(100);
    EventCopy event = SampleEvents.event(time, 0, 1, target, 0);

    assertThat(channel.accepts(event)).isEqualTo(accepted);
  }

  @Test
  void aSenderThatHasFinishedCanSendNothing() {
    sender.publishClock(NEVER);

    assertThat(channel.accepts(SampleEvents.event(NEVER - 1, 0, 1, 0, 0))).isFalse();
  }

  @Test
  void theReceiverSeesBothChainsOnceTheyArePublished() {
    InputChannel input = receiver.inputs[0];
    channel.add(eventAt(30), 0, true);
    channel.add(eventAt(20), 0, false);
    channel.add(eventAt(10), 0, false);
    assertThat(input.collect(pool)).isFalse();

    channel.publish();

    assertThat(input.collect(pool)).isTrue();
    assertThat(input.headTime).isEqualTo(30);
    assertThat(drainTimes(receiver.eventList)).containsExactly(10L, 20L);
  }
}
