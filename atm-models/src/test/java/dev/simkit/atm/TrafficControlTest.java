package dev.simkit.atm;

import static dev.simkit.atm.AtmTestRuns.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sources share a link that carries 10,000 cells in the second that each run lasts. */
class TrafficControlTest {
  private static Report run(String switchKeys, String first, String second) {
    return AtmTestRuns.run(
        """
        duration: 1s
        defaults:
          switch: {buffer: 40, %s}
          connection: {setup: permanent}
        switches: [a, b]
        links: [{from: a, to: b, rate: 4.24Mbps}]
        traffic:
          x: {type: deterministic, from: a, to: b, %s}
          y: {type: deterministic, from: a, to: b, %s}
        """
            .formatted(switchKeys, first, second));
  }

  private static void assertDelivered(Report report, double first, double second) {
    assertThat(figure(report, "x/sink", "cellsDelivered")).isCloseTo(first, within(45.0));
    assertThat(figure(report, "y/sink", "cellsDelivered")).isCloseTo(second, within(45.0));
  }

  @ParameterizedTest
  @CsvSource({"cbr, rt-vbr", "rt-vbr, nrt-vbr", "nrt-vbr, abr", "abr, ubr"})
  void aLowerClassGetsWhatAHigherLeaves(String higher, String lower) {
    Report report =
        run("", "rate: 3.392Mbps, class: " + lower, "rate: 3.392Mbps, class: " + higher);
    assertDelivered(report, 2_000, 8_000);
    assertThat(figure(report, "x/sink", "lossRatio")).isCloseTo(0.75, within(0.01));
    assertThat(figure(report, "y/sink", "delayVariationNanos.max")).isLessThanOrEqualTo(100_000);
  }

  @Test
  void roundRobinSharesEquallyAmongBusyClasses() {
    assertDelivered(
        run("scheduling: round-robin", "rate: 3.392Mbps", "rate: 8Mbps, class: ubr"), 5_000, 5_000);
  }

  @Test
  void perVcQueueingProtectsACircuitFromAGreedyOneOfItsClass() {
    String modest = "rate: 1.696Mbps";
    String greedy = "rate: 17Mbps";
    assertDelivered(run("queueing: per-vc", modest, greedy), 4_000, 6_000);
    assertThat(figure(run("", modest, greedy), "x/sink", "cellsDelivered")).isLessThan(2_000);
  }

  @ParameterizedTest
  @CsvSource({"drop, 1000, 0", "tag, 4000, 3000"})
  void threeCellsInFourBreakAContractForAQuarterOfTheRate(
      String action, int delivered, int tagged) {
    Report report =
        run("", "rate: 1.696Mbps, peak-rate: 424kbps, cdvt: 0s, police: " + action, "cells: 1");
    assertThat(figure(report, "x/sink", "cellsDelivered")).isCloseTo(delivered, within(1.0));
    assertThat(figure(report, "x/sink", "cellsTagged")).isCloseTo(tagged, within(1.0));
  }

  @Test
  void theClpThresholdDropsOnlyTaggedCells() {
    Report report =
        run(
            "clp-threshold: 50%",
            "rate: 2.544Mbps", "rate: 8Mbps, peak-rate: 424kbps, police: tag");
    assertDelivered(report, 6_000, 4_000);
    assertThat(figure(report, "x/sink", "cellsLost")).isZero();
    assertThat(figure(report, "y/sink", "cellsDelivered") - figure(report, "y/sink", "cellsTagged"))
        .isCloseTo(1_000, within(5.0));
  }

  @Test
  void thePortsOfASharedMemoryDrawOnOnePool() {
    Report report =
        AtmTestRuns.run(
            """
            duration: 100ms
            switches: [{name: a, type: shared-memory, memory: 100, buffer: 80}, b, c]
            links: [{from: a, to: [b, c], rate: 4.24Mbps}]
            traffic:
              x: {type: deterministic, from: a, to: [b, c], rate: 10Mbps, start: [0s, 50ms], setup: permanent}
            """);
    assertThat(figure(report, "a/fabric", "memoryCells.max")).isEqualTo(100);
    assertThat(figure(report, "a/fabric", "queueCells.b.max")).isEqualTo(80);
    assertThat(figure(report, "a/fabric", "queueCells.c.mean")).isLessThan(25);
  }

  @Test
  void abrGetsOneWarningThatItHasNoFlowControl() {
    String network =
        """
        duration: 1s
        switches: [a]
        traffic:
          x: {type: bernoulli, from: a, to: a, count: 3, class: %s}
        """;
    assertThat(AtmTestRuns.warnings(network.formatted("abr")))
        .singleElement()
        .asString()
        .startsWith("net.yaml:6: traffic 'x': ABR has no flow control");
    assertThat(AtmTestRuns.warnings(network.formatted("ubr"))).isEmpty();
  }
}
