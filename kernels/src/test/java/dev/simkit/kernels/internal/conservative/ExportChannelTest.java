package dev.simkit.kernels.internal.conservative;

import static dev.simkit.kernels.internal.conservative.ClusterFixture.deliver;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.newPool;
import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.kernels.internal.sync.ChainWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExportChannelTest {
  private final Channel channel = Channel.between(new Cluster(0), new Cluster(1), 5);
  private final ExportChannel export = new ExportChannel(channel, newPool());

  @Test
  void eachEventLeavesOnceAndOnlyThoseOfTheOrderedChainAreInOrder() {
    export.addInitial(eventAt(90), 0);
    deliver(channel, List.of(eventAt(10), eventAt(30)), List.of(eventAt(20)));

    assertThat(drain()).containsExactly("90 unordered", "10 ordered", "30 ordered", "20 unordered");
    assertThat(drain()).isEmpty();
  }

  @Test
  void anEventThatIsWrittenButNotPublishedStays() {
    new ChainWriter(channel.ordered()).write(eventAt(10), 0, newPool());
    assertThat(drain()).isEmpty();

    channel.counts().publish(1, 0);
    assertThat(drain()).containsExactly("10 ordered");
  }

  private List<String> drain() {
    List<String> left = new ArrayList<>();
    export.drainTo(
        (events, index, inOrder) ->
            left.add(events.time(index) + (inOrder ? " ordered" : " unordered")));
    return left;
  }
}
