package dev.simkit.kernels.internal.conservative;

import static dev.simkit.api.internal.EventKey.NEVER;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.deliver;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.newPool;
import static dev.simkit.kernels.internal.sync.SampleEvents.drainTimes;
import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.SampleEvents;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class InputChannelTest {
  private final BufferPool pool = newPool();
  private final Cluster receiver = new Cluster(0);
  private final Channel channel = Channel.between(new Cluster(0), receiver, 5);
  private final InputChannel input = new InputChannel(channel);

  @Test
  void eventsAreNewOnlyOnce() {
    assertThat(input.collect(pool)).isFalse();
    assertThat(input.headTime).isEqualTo(NEVER);
    deliver(channel, List.of(eventAt(10)), List.of(eventAt(7)));

    assertThat(input.collect(pool)).isTrue();
    assertThat(input.collect(pool)).isFalse();
    assertThat(input.headTime).isEqualTo(10);
  }

  @Test
  void outOfOrderEventsGoToTheReceiversEventList() {
    deliver(channel, List.of(), List.of(eventAt(9), eventAt(7)));

    assertThat(input.collect(pool)).isTrue();
    assertThat(input.headTime).isEqualTo(NEVER);
    assertThat(drainTimes(receiver.eventList)).containsExactly(7L, 9L);
  }

  @Test
  void orderedEventsAreReadInPlaceABufferOf32AtATime() {
    deliver(
        channel, LongStream.range(100, 140).mapToObj(SampleEvents::eventAt).toList(), List.of());
    input.collect(pool);
    assertThat(input.readable()).isEqualTo(32);

    input.remove(32, pool);
    assertThat(input.headTime).isEqualTo(132);
    assertThat(input.readable()).isEqualTo(8);

    input.remove(8, pool);
    assertThat(input.headTime).isEqualTo(NEVER);
    assertThat(receiver.eventList.size()).isZero();
  }
}
