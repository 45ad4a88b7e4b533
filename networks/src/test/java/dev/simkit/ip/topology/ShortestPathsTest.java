package dev.simkit.ip.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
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

  /** Few delays and rates make many ties. The costs come from Bellman and Ford's algorithm. */
  @Test
  void onRandomMapsEveryStepFollowsTheRuleInWhateverOrderRoutesAreAskedFor() {
    Random random = new Random(5);
    for (int round = 0; round < 50; round++) {
      int count = 2 + random.nextInt(30);
      Topology.Builder builder = nodes(count);
      for (int i = random.nextInt(3 * count); i > 0; i--) {
        builder.addLink(
            random.nextInt(count),
            random.nextInt(count),
            1 + random.nextInt(2),
            random.nextInt(3_000));
      }
      Topology map = builder.build();
      ShortestPaths paths = new ShortestPaths(map);
      for (int i = 0; i < 100; i++) {
        int from = random.nextInt(count);
        int to = random.nextInt(count);
        long[] costs = costsTo(to, map);
        assertThat(paths.connects(from, to)).isEqualTo(costs[from] < Integer.MAX_VALUE);
        if (paths.connects(from, to)) {
          assertThat(paths.route(from, to).links()).isEqualTo(linksByTheRule(from, costs, map));
        }
      }
    }
  }

  private static long cost(Link link) {
    return link.delayTicks() / 1_000 + 1;
  }

  private static long[] costsTo(int to, Topology map) {
    long[] costs = new long[map.nodeCount()];
    Arrays.setAll(costs, node -> node == to ? 0 : Integer.MAX_VALUE);
    for (int pass = 0; pass < costs.length; pass++) {
      for (Link link : map.links()) {
        costs[link.a()] = Math.min(costs[link.a()], costs[link.b()] + cost(link));
        costs[link.b()] = Math.min(costs[link.b()], costs[link.a()] + cost(link));
      }
    }
    return costs;
  }

  private static List<Integer> linksByTheRule(int from, long[] costs, Topology map) {
    List<Link> all = map.links();
    List<Integer> links = new ArrayList<>();
    for (int node = from; costs[node] > 0; ) {
      int here = node;
      int next =
          IntStream.range(0, all.size())
              .filter(i -> all.get(i).a() == here || all.get(i).b() == here)
              .filter(i -> costs[all.get(i).other(here)] + cost(all.get(i)) == costs[here])
              .boxed()
              .min(
                  Comparator.<Integer>comparingDouble(i -> -all.get(i).bitsPerSecond())
                      .thenComparing(i -> i))
              .orElseThrow();
      links.add(next);
      node = all.get(next).other(node);
    }
    return links;
  }

  @Test
  void aSearchThatHasBeenForgottenIsMadeAgain() {
    int count = 5_000;
    Topology.Builder ring = nodes(count);
    IntStream.range(0, count).forEach(node -> ring.addLink(node, (node + 1) % count, 1e6, MS));
    ShortestPaths paths = new ShortestPaths(ring.build());
    for (int i = 0; i < 2 * count; i++) {
      int to = i % count;
      assertThat(paths.route((to + 2) % count, to).links())
          .isEqualTo(List.of((to + 1) % count, to));
    }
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
