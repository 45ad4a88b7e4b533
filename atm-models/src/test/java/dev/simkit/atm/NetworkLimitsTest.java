package dev.simkit.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.Model;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class NetworkLimitsTest {
  private static String names(int first, int end) {
    return IntStream.range(first, end).mapToObj(i -> "s" + i).toList().toString();
  }

  private static String chain(int switches) {
    return "duration: 1ms\nswitches: %s\nlinks:\n- {from: %s, to: %s}\n"
        .formatted(names(0, switches), names(0, switches - 1), names(1, switches));
  }

  /** In order of destination, which is that of routing, 'second' would come first. */
  @Test
  void routesThatMustBeTooLongAreRefusedBeforeRouting() {
    String text =
        chain(2_000)
            + """
            traffic:
              first: {type: mpeg, from: s0, to: s1999, count: 1000}
              second: {type: mpeg, from: s0, to: s0}""";
    assertThatThrownBy(() -> AtmTestRuns.model(text, Map.of()))
        .hasMessageEndingWith("traffic 'second': the routes cross more than 2000000 switches");
  }

  @Test
  void routesThatAreTooLongOnlyAsTheyAvoidASlowLinkAreRefusedToo() {
    String text =
        chain(2_000)
            + """
            - {from: s0, to: s1999, delay: 1s}
            traffic: {far: {type: mpeg, from: s0, to: s1999, count: 1001}}""";
    assertThatThrownBy(() -> AtmTestRuns.model(text, Map.of()))
        .hasMessageEndingWith("traffic 'far-1001': the routes cross more than 2000000 switches");
  }

  @Test
  void parallelLinksGetPortsWithNumbersThatNoOtherHas() {
    Model model =
        AtmTestRuns.model(
            "duration: 1ms\nswitches: [a, b, 'b#2']\nlinks: [{from: a, to: [b, 'b#2', b, b, 'b#2']}]",
            Map.of());
    assertThat(IntStream.range(0, model.size()).mapToObj(model::name))
        .filteredOn(name -> name.startsWith("a/out/"))
        .containsExactly("a/out/b", "a/out/b#2", "a/out/b#3", "a/out/b#4", "a/out/b#2#2");
  }

  /** A switch has 2 LPs, a link 4, and a signalled connection 6. */
  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void theLimitOnLpsIsExact() {
    String text = chain(66_668) + "traffic: {t: {type: mpeg, from: s0, to: s1, count: %s}}";
    assertThatThrownBy(() -> AtmTestRuns.model(text.formatted(100_000), Map.of()))
        .hasMessage("the network needs more than 1000000 LPs");
    assertThat(AtmTestRuns.model(text.formatted(99_999), Map.of()).size()).isEqualTo(999_998);
  }
}
