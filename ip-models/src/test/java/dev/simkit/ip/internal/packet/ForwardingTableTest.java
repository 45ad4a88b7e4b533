package dev.simkit.ip.internal.packet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class ForwardingTableTest {
  /** A byte takes a tick, and a link's delay is 1,000. */
  private static ForwardingTable onRing(int nodes, List<Flow> flows) {
    Topology.Builder ring = Topology.builder();
    IntStream.range(0, nodes).forEach(node -> ring.addNode("n" + node));
    IntStream.range(0, nodes).forEach(node -> ring.addLink(node, (node + 1) % nodes, 8e12, 1_000));
    Topology map = ring.build();
    return new ForwardingTable(map, new ShortestPaths(map), flows);
  }

  private static Flow udp(int from, int to, int bytes) {
    return new Flow.Udp("from" + from, from, to, new StartTime(0, 0), bytes, 1);
  }

  @Test
  void hopsAreNumberedInTheOrderOfTheFlowsAndNotOfTheirDestinations() {
    ForwardingTable table = onRing(9, List.of(udp(1, 3, 500), udp(2, 0, 40), udp(0, 2, 70)));
    assertThat(IntStream.range(0, 9).map(table::node)).containsExactly(1, 2, 3, 2, 1, 0, 0, 1, 2);
    assertThat(IntStream.range(0, 9).map(hop -> table.flow(hop).from()))
        .containsExactly(1, 1, 1, 2, 2, 2, 0, 0, 0);
    assertThat(IntStream.range(0, 9).map(table::step))
        .containsExactly(0, 0, ~0, 1, 1, ~0, 0, 0, ~1);
    assertThat(IntStream.range(0, 9).mapToLong(table::lastLinkTicks))
        .containsExactly(0L, 1_500L, 1_500L, 0L, 1_040L, 1_040L, 0L, 1_070L, 1_070L);
    assertThat(table.outLinks(1).get(0)).isEqualTo(new ForwardingTable.OutLink(1, 2, 70));
  }

  @Test
  void tooManyFlowsAtANodeAreRefusedBeforeRouting() {
    List<Flow> flows = Collections.nCopies(16_001, udp(0, 1, 40));
    Topology.Builder islands = Topology.builder();
    List.of("a", "b").forEach(islands::addNode);
    Topology map = islands.build();
    assertThatThrownBy(() -> new ForwardingTable(map, new ShortestPaths(map), flows))
        .hasMessage("more than 16000 flows start or end at 'a'");
  }

  /** An object for each of these 50 million hops would not fit the heap of the tests. */
  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aFlowFromEachOfTenThousandNodesGoesNearlyHalfWayRoundARing() {
    int nodes = 10_000;
    int hops = nodes / 2;
    ForwardingTable table =
        onRing(
            nodes,
            IntStream.range(0, nodes).mapToObj(i -> udp(i, (i + hops - 1) % nodes, 40)).toList());
    assertThat(
            IntStream.range(0, nodes * hops)
                .filter(hop -> table.node(hop) != (hop / hops + hop % hops) % nodes)
                .count())
        .isZero();
  }
}
