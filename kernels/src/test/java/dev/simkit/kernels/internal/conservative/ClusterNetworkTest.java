package dev.simkit.kernels.internal.conservative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.Models;
import dev.simkit.kernels.internal.partition.Models.Ticker;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Ratio;
import dev.simkit.kernels.internal.sync.RunFixture;
import dev.simkit.kernels.internal.sync.SampleEvents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterNetworkTest {
  private final ConservativeOptions options = ClusterFixture.options(Protocol.NULL, 512);

  private static final class InitialSender extends Lp {
    @Override
    protected void initialize() {
      send(1 - self(), 40, 0);
    }

    @Override
    protected void process(Event event) {}
  }

  @Test
  void aPartListsItsOwnClustersWithSendersFirstAndTheirInitialEvents() {
    Model model = new Model();
    model.addAll("lp", 3, lp -> new Ticker(100 + lp, 10, 0));
    model.channel(2, 1, 5).channel(1, 0, 5);

    ClusterNetwork network =
        new RunFixture(model).network(options, ClusterFixture.placement(0, 1, 0));

    assertThat(network.clustersOf(0))
        .extracting(Cluster::firstLocalTime)
        .containsExactly(102L, 100L);
    assertThat(network.clustersOf(1)).extracting(Cluster::firstLocalTime).containsExactly(101L);
  }

  @Test
  void aProcessExportsAnInitialEventForAnotherAndImportsOnlyForItsOwnLps() {
    Model model = new Model();
    model.addAll("lp", 2, lp -> new InitialSender());
    model.channel(0, 1, 7).channel(1, 0, 9);
    ProcessBoundary boundary =
        RunFixture.process(model, options, ClusterFixture.placement(0, 1), 0)
            .boundaryWith(part -> part == 1);
    List<Long> exported = new ArrayList<>();

    boundary.exports().get(0).drainTo((events, index, inOrder) -> exported.add(events.time(index)));

    assertThat(exported).containsExactly(40L);
    assertThat(boundary.leastLookahead()).isEqualTo(7);
    for (int target = 0; target <= 2; target++) {
      EventCopy event = SampleEvents.event(40, 0, 1, target, 0);
      assertThat(boundary.imports().get(0).accepts(event)).isEqualTo(target == 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, auto, 1", "0, block, 2", "1, auto, 2"})
  void withoutLookaheadAnAutomaticPartitionHasOnePartAndWarns(
      long lookaheadTicks, String partition, int parts) {
    RunFixture run = new RunFixture(Models.tickers(1, 1).channelsBetweenAll(lookaheadTicks));
    Settings settings = Settings.of(Map.of("partition", partition));

    assertThat(run.partsFor(ConservativeOptions.read(settings, Protocol.NULL), 2)).isEqualTo(parts);
    assertThat(run.initialize().report().warnings())
        .filteredOn(warning -> warning.contains("no lookahead"))
        .hasSize(parts == 1 ? 1 : 0);
  }

  @Test
  void theOutcomeAddsUpTheParts() {
    ClusterNetwork network =
        new RunFixture(ClusterFixture.sourceAndSink(100))
            .network(options, ClusterFixture.placement(0, 1));
    ClusterFixture.runToEnd(network);

    KernelOutcome outcome = network.finish(new HashMap<>());

    // Each cluster runs its ten events in one visit, and the source's clock moves once.
    assertThat(outcome.committedEvents()).isEqualTo(20);
    assertThat(outcome.stats())
        .contains(
            entry("protocol", "null"),
            entry("clusters", 2L),
            entry("visits", 2L),
            entry("eventsPerVisit", new Ratio(20, 2, 0)),
            entry("nullMessages", 1L));
  }

  @ParameterizedTest
  @CsvSource({"NULL, 1", "ACCELERATED, 0"})
  void nullMessagesThatCreepAcrossAnIdlePeriodGiveAWarning(Protocol protocol, int warnings) {
    // About 3000 null messages lead up to the two events at that time.
    RunFixture run =
        new RunFixture(Models.tickers(3000, 3000).channel(0, 1, 1).channel(1, 0, 1).until(3001));
    ClusterNetwork network =
        run.network(ClusterFixture.options(protocol, 512), ClusterFixture.placement(0, 0));
    ClusterFixture.runToEnd(network);

    network.finish(new HashMap<>());

    assertThat(run.report().warnings())
        .filteredOn(warning -> warning.contains("time was creeping"))
        .hasSize(warnings);
  }
}
