package dev.simkit.ip.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Time;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShortestPathsTest {
  private static final long MS = Time.millis(1);

  private static Topology.Builder nodes(int count) {
    Topology.Builder map = Topology.builder();
    IntStream.range(0, count).forEach(node -> map.addNode("n" + node));
    return map;
  }

  @Test
  void aDetourOfLessDelayBeatsADirectLink() {
    Topology.Builder map = nodes(3);
    map.addLink(0, 2, 1e9, 5 * MS);
    map.addLink(0, 1, 1e6, 2 * MS);
    map.addLink(2, 1, 1e6, 2 * MS);
    Route route = new ShortestPaths(map.build()).route(0, 2);
    assertThat(route).isEqualTo(new Route(List.of(0, 1, 2), List.of(1, 2)));
    assertThat(route.reversed()).isEqualTo(new Route(List.of(2, 1, 0), List.of(2, 1)));
  }

  @Test
  void withoutDelaysTheFewestHopsWinAndLoopsAreNotTaken() {
    Topology.Builder map = nodes(3);
    map.addLink(0, 0, 1e9, 0);
    map.addLink(0, 1, 1e9, 0);
    map.addLink(1, 2, 1e9, 0);
    int direct = map.addLink(0, 2, 1e6, 0);
    ShortestPaths paths = new ShortestPaths(map.build());
    assertThat(paths.route(0, 2).links()).containsExactly(direct);
    assertThat(paths.route(0, 0).hops()).isZero();
  }

  @Test
  void ofParallelLinksTheFirstOfTheFastestIsTaken() {
    Topology.Builder map = nodes(2);
    map.addLink(0, 1, 1e6, MS);
    int fast = map.addLink(1, 0, 1e9, MS);
    map.addLink(0, 1, 1e9, MS);
    assertThat(new ShortestPaths(map.build()).route(0, 1).links()).containsExactly(fast);
  }

  @Test
  void disconnectedPartsAreListedAndNoRouteCrossesThem() {
    Topology.Builder map = nodes(4);
    map.addLink(3, 0, 1e6, MS);
    ShortestPaths paths = new ShortestPaths(map.build());
    assertThat(paths.components()).containsExactly(List.of(0, 3), List.of(1), List.of(2));
    assertThatThrownBy(() -> paths.route(0, 2))
        .isInstanceOf(InputException.class)
        .hasMessage("no route leads from 'n0' to 'n2'");
  }

  @Test
  void impossibleItemsAreRefusedByName() {
    Topology.Builder map = nodes(2);
    assertThatThrownBy(() -> map.addNode("n1")).hasMessage("two nodes are named 'n1'");
    assertThatThrownBy(() -> map.addLink(0, 1, 0, MS))
        .hasMessageContainingAll("'n0' to 'n1'", "rate");
    assertThatThrownBy(() -> map.addLink(0, 1, 1, -1)).hasMessageContaining("negative delay");
    assertThatThrownBy(() -> map.build().node("n7")).hasMessageContaining("valid choices: n0, n1");
  }
}
