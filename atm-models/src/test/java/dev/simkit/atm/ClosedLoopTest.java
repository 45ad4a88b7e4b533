package dev.simkit.atm;

import static dev.simkit.atm.AtmTestRuns.figure;
import static dev.simkit.atm.AtmTestRuns.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Report;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedLoopTest {
  private static final String CONGESTED =
      """
      duration: 2s
      switches: [{name: a, buffer: 600, epd-threshold: 50%}, b]
      links: [{from: a, to: b, rate: 45Mbps, length: 100km}]
      traffic:
        x: {type: tcp, from: a, to: b, count: 30, access-rate: [11Mbps, 17Mbps, 29Mbps],
            segment: 4096B, stagger: 10ms, min-timeout: 20ms, initial-timeout: 50ms,
            max-timeout: 100ms}
      """;

  private static Report run(String duration, String link, String keys) {
    return AtmTestRuns.run(
        """
        duration: %s
        switches: [a, b]
        links: [{from: a, to: b, %s}]
        traffic:
          x: {from: a, to: b, %s}
        """
            .formatted(duration, link, keys));
  }

  @ParameterizedTest
  @ValueSource(strings = {"send-buffer", "receive-buffer"})
  void windowLimitedTcpGivesWindowOverRoundTripTime(String buffer) {
    Report report = run("10s", "delay: 20ms", "type: tcp, segment: 1000B, " + buffer + ": 8000B");

    // A segment is 22 cells and an acknowledgement 2. Each crosses two switches and three links.
    double roundTrip = 2 * (20e-3 + 2 * 20e-6 + 2 * 5e-6) + (22 + 2 + 2 + 2) * 424 / 155e6;
    assertThat(figure(report, "x/source", "goodputBitsPerSecond"))
        .isCloseTo(8_000 * 8 / roundTrip, withinPercentage(1.5));
    assertThat(figure(report, "x/source", "roundTripSeconds"))
        .isCloseTo(roundTrip, withinPercentage(1));
    assertThat(figure(report, "x/source", "retransmissions")).isZero();
  }

  @Test
  void linkLimitedTcpGivesTheRateLessTheOverheadOfAal5() {
    Report report = run("1s", "rate: 45Mbps", "type: tcp");
    assertThat(figure(report, "x/source", "goodputBitsPerSecond"))
        .isCloseTo(45e6 * 9_140 / (192 * 53), withinPercentage(1));
  }

  @Test
  void packetDiscardRaisesGoodputUnderCongestion() {
    Map<String, Double> goodput = new HashMap<>();
    for (String policy : List.of("tail", "ppd", "epd")) {
      Report report = AtmTestRuns.run(CONGESTED, "switch.discard", policy);
      assertThat(sum(report, "retransmissions")).isGreaterThan(50);
      goodput.put(policy, sum(report, "goodputBitsPerSecond"));
    }
    assertThat(goodput.get("ppd")).isGreaterThan(1.1 * goodput.get("tail"));
    assertThat(goodput.get("epd")).isGreaterThan(1.1 * goodput.get("ppd"));
  }

  @Test
  void transfersInBothDirectionsSurviveLostCells() {
    Report report =
        run(
            "100s",
            "length: 100km",
            "type: tcp, segment: 1460B, bytes: 300kB, reverse-bytes: 200kB, police: drop,"
                + " peak-rate: 155Mbps, sustained-rate: 20Mbps, burst-cells: 300");
    assertThat(report.totals().get("cellsDropped")).isPositive();
    assertThat(figure(report, "x/sink", "bytesReceived")).isEqualTo(300_000);
    assertThat(figure(report, "x/source", "bytesReceived")).isEqualTo(200_000);
    assertThat(report.totals()).containsEntry("bytesAcked", 500_000L);
  }

  @ParameterizedTest
  @CsvSource({"0s, 100", "50ms, 50"})
  void delayedAcknowledgementsCoverTwoSegments(String delay, int acknowledgements) {
    Report report =
        run("1s", "length: 10km", "type: tcp, segment: 1000B, bytes: 100kB, ack-delay: " + delay);
    assertThat(figure(report, "x/sink", "cellsSent")).isEqualTo(2 * acknowledgements);
    assertThat(figure(report, "b/signalling", "callsReleased")).isEqualTo(1);
  }

  @Test
  void aWebUserAlternatesErlangDocumentsWithHyperexponentialThinkTimes() {
    Report report =
        run(
            "1000s",
            "delay: 10ms",
            "type: web, response: 400B, response-deviation: 200B, think: 80ms, think-deviation: 160ms");

    assertThat(figure(report, "x/source", "fileBytesReceived.mean"))
        .isCloseTo(400, withinPercentage(2));
    assertThat(figure(report, "x/source", "fileBytesReceived.stdDev"))
        .isCloseTo(200, withinPercentage(4));
    assertThat(figure(report, "x/sink", "fileBytesReceived.mean"))
        .isCloseTo(300, withinPercentage(2));
    assertThat(figure(report, "x/source", "thinkSeconds.stdDev"))
        .isCloseTo(0.16, withinPercentage(10));
    assertThat(figure(report, "x/source", "responseSeconds.count"))
        .isCloseTo(1_000 / (0.08 + 0.02), withinPercentage(5));
  }

  @Test
  void aWebUserGivesUpOnADamagedDocumentAndGoesOn() {
    Report report =
        run(
            "1s",
            "length: 1km",
            "type: web, timeout: 90ms, think: 1us, think-deviation: 1us, peak-rate: 1Mbps, police: drop");
    assertThat(figure(report, "x/source", "requestsAbandoned")).isEqualTo(10);
  }
}
