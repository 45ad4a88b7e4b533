package dev.simkit.kernels.internal.conservative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.simkit.api.Model;
import dev.simkit.kernels.internal.partition.Models;
import dev.simkit.kernels.internal.partition.Models.Ticker;
import dev.simkit.kernels.internal.sync.RunFixture;
import dev.simkit.kernels.internal.sync.VirtualTime;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One thread drives the schedulers of all the parts. */
class ClusterSchedulerTest {
  @Test
  void onePassCarriesEventsAlongAPathWithinAPart() {
    ClusterScheduler scheduler =
        network(ClusterFixture.sourceAndSink(100), Protocol.NULL, 512, 0, 0).schedulers().get(0);

    assertThat(scheduler.pass()).isTrue();
    assertThat(scheduler.events()).isEqualTo(20);
    assertThat(scheduler.visits).isEqualTo(2);
    assertThat(scheduler.pass()).isFalse();
  }

  @Test
  void anEventAtTheSafeTimeWaitsForTheCriticalSender() {
    Model model = new Model().until(100);
    model.addAll("lp", 2, lp -> new Ticker(0, 10, 0));
    ClusterNetwork network = network(model.channel(0, 1, 30), Protocol.NULL, 512, 0, 1);
    ClusterScheduler sender = network.schedulers().get(0);
    ClusterScheduler receiver = network.schedulers().get(1);

    receiver.pass();
    assertThat(receiver.pass()).isFalse();
    assertThat(receiver.events()).isEqualTo(3); // at 0, 10 and 20
    assertThat(critical(receiver)).containsOnly(entry(sender.clusters().get(0), 1L));

    sender.pass();
    receiver.pass();
    assertThat(receiver.events()).isEqualTo(10);
  }

  @Test
  void aVisitStopsHalfwayRoundALoopThroughAnotherPart() {
    Model model = Models.tickers(1, 1).channel(0, 1, 2).channel(1, 0, 20);
    ClusterScheduler scheduler = network(model, Protocol.NULL, 512, 0, 1).schedulers().get(0);

    scheduler.pass();

    assertThat(scheduler.events()).isEqualTo(12); // from 0 to 11, though all before 20 are safe
  }

  @Test
  void aSourceWaitsForASinkThatHasFallenBehind() {
    ClusterNetwork network = network(ClusterFixture.sourceAndSink(1000), Protocol.NULL, 4, 0, 1);
    ClusterScheduler source = network.schedulers().get(0);
    ClusterScheduler sink = network.schedulers().get(1);

    // Two visits of 4 events pass the capacity. That sets a mark at time 80; two more must wait.
    IntStream.range(0, 10).forEach(pass -> source.pass());
    assertThat(source.events()).isEqualTo(16);
    assertThat(critical(source)).containsOnly(entry(sink.clusters().get(0), 80L));

    IntStream.range(0, 10).forEach(pass -> sink.pass());
    assertThat(sink.events()).isEqualTo(16);
    source.pass();
    assertThat(source.events()).isEqualTo(20);
  }

  @Test
  void aReportCountsAnEventThatItsReceiverHasNotYetCollected() {
    ClusterNetwork network = network(ClusterFixture.sourceAndSink(100), Protocol.NULL, 512, 0, 1);
    ClusterScheduler source = network.schedulers().get(0);
    source.pass();
    source.pass();

    source.joinGvtRound(true); // starts the round, after the sends were published
    network.schedulers().forEach(scheduler -> scheduler.joinGvtRound(false));

    assertThat(network.gvt().value()).isEqualTo(new VirtualTime(5, 0));
  }

  @Test
  void aBusySchedulerReportsOnlyAfterSixteenPasses() {
    ClusterNetwork network = network(Models.tickers(1), Protocol.ACCELERATED, 4, 0);
    ClusterScheduler scheduler = network.schedulers().get(0);
    network.gvt().startRound();
    for (int pass = 0; pass < 16; pass++) {
      assertThat(network.gvt().value()).isEqualTo(VirtualTime.START);
      scheduler.pass();
      scheduler.joinGvtRound(false);
    }

    assertThat(network.gvt().value().time()).isEqualTo(16 * 4);
  }

  @ParameterizedTest
  @EnumSource(Protocol.class)
  void aLoopWithoutLookaheadBetweenTwoPartsRunsToTheEnd(Protocol protocol) {
    Model model = new Model().until(100);
    model.addAll("lp", 2, lp -> new Ticker(0, 10, 0, 1 - lp));
    ClusterNetwork network = network(model.channel(0, 1, 0).channel(1, 0, 0), protocol, 512, 0, 1);

    ClusterFixture.runToEnd(network);

    // Each LP has ten ticks, and ten events from the other.
    assertThat(network.schedulers()).extracting(ClusterScheduler::events).containsExactly(20L, 20L);
  }

  private static ClusterNetwork network(
      Model model, Protocol protocol, int channelCapacity, int... partOfLp) {
    return new RunFixture(model)
        .network(
            ClusterFixture.options(protocol, channelCapacity), ClusterFixture.placement(partOfLp));
  }

  private static Map<Cluster, Long> critical(ClusterScheduler scheduler) {
    Map<Cluster, Long> awaited = new HashMap<>();
    scheduler.forEachCritical(awaited::put);
    return awaited;
  }
}
