package dev.simkit.atm;

import static dev.simkit.atm.AtmTestRuns.figure;
import static dev.simkit.atm.AtmTestRuns.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Time;
import dev.simkit.atm.internal.network.CellSummary;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellConservationTest {
  /** Every traffic model and every option, on links that are far too slow for them. */
  private static final String OVERLOADED =
      """
      duration: 40ms
      defaults:
        switch: {buffer: 60, memory: 90, fabric-buffer: 20, signalling-time: 100us, booking-limit: 10}
      switches:
        - {name: a, discard: epd, queueing: per-vc}
        - {name: b, discard: ppd, scheduling: round-robin, clp-threshold: 50%}
        - c
      links:
        - {from: [a, b], to: [b, c], rate: [30Mbps, 20Mbps], length: 100km}
      traffic:
        steady: {type: deterministic, from: a, to: c, rate: 8Mbps, reverse-rate: 1Mbps, stop: 30ms}
        tagged: {type: bernoulli, from: a, to: c, rate: 20Mbps, peak-rate: 5Mbps, police: tag}
        cut: {type: bernoulli, from: b, to: c, rate: 20Mbps, peak-rate: 5Mbps, police: drop}
        lan: {type: ethernet, from: a, to: c, utilisation: 80%, interval: 2ms}
        video: {type: mpeg, from: a, to: c, rate: 20Mbps, frame-rate: 200, setup: permanent}
        web: {type: web, from: c, to: a, think: 1ms, think-deviation: 2ms, timeout: 8ms}
        ftp: {type: tcp, from: a, to: c, segment: 512B, reverse-bytes: unlimited, ack-delay: 1ms,
              min-timeout: 5ms, initial-timeout: 5ms}
      """;

  @ParameterizedTest
  @CsvSource({
    "output-buffered, none, 45Mbps",
    "shared-memory, none, 45Mbps",
    "crossbar, none, 45Mbps",
    "multistage, none, 45Mbps",
    "output-buffered, all, 62Mbps"
  })
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void everyCellIsDeliveredDroppedOrFoundSomewhereOnEveryKernel(
      String type, String accessPort, String accessRate) {
    Model model =
        AtmTestRuns.model(
            OVERLOADED,
            Map.of(
                "switch.type",
                type,
                "connection.access-port",
                accessPort,
                "connection.access-rate",
                accessRate));
    Report report = AtmTestRuns.assertKernelsAgree(model, Time.millis(40));

    Map<String, Long> totals = report.totals();
    List<Long> fates =
        Stream.of("cellsDelivered", "cellsDropped", "cellsInFlight").map(totals::get).toList();
    assertThat(fates).allMatch(cells -> cells > 50);
    assertThat(totals.get("cellsSent")).isEqualTo(fates.get(0) + fates.get(1) + fates.get(2));
    for (String name : List.of("steady", "tagged", "cut", "lan", "video", "web", "ftp")) {
      assertConserved(report, name, name + "/source", name + "/sink");
    }
    for (String name : List.of("steady", "web", "ftp")) {
      assertConserved(report, name + "/reverse", name + "/sink", name + "/source");
    }
  }

  private static void assertConserved(Report report, String circuit, String from, String to) {
    assertThat(figure(report, from, "cellsSent"))
        .as(circuit)
        .isEqualTo(
            figure(report, to, "cellsDelivered")
                + sum(report, "cellsDropped." + circuit)
                + sum(report, "cellsInFlight." + circuit));
  }

  @Test
  void aLinkHoldsItsRateTimesItsDelayAndDelaysCellsByTheSumOfTheParts() {
    // A cell every 100 us, on links that take 10 us to transmit one.
    Report report =
        AtmTestRuns.run(
            """
            duration: 100ms
            switches: [a, b]
            links: [{from: a, to: b, rate: 42.4Mbps, length: 2000km}]
            traffic:
              x: {type: deterministic, from: a, to: b, rate: 4.24Mbps, access-rate: 42.4Mbps, setup: permanent}
            """);

    assertThat(figure(report, "a/out/b", "cellsInFlight")).isEqualTo(100);
    assertThat(figure(report, "a/out/b", "utilisation")).isCloseTo(0.1, within(1e-9));
    double micros = 3 * 10 + 2 * 5 + 2 * 20 + 10_000;
    assertThat(figure(report, "x/sink", "delayNanos.p99")).isEqualTo(micros * 1_000);
    assertThat(figure(report, "x/sink", "delayVariationNanos.max")).isZero();
    assertThat(report.model()).containsEntry("nodes", 2L).containsEntry("links", 1L);
    assertThat(new CellSummary(report).lines())
        .containsExactly(
            "calls: 1 connected, 0 rejected",
            "cells: 1,000 sent, 900 delivered, 0 dropped (0.00%), 100 in flight",
            "cell delay: mean 10.080 ms; highest 99th percentile 10.080 ms at x/sink",
            "load of links between switches: mean 5.0%; highest 10.0% at a/out/b");
  }
}
