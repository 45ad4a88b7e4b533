package dev.simkit.atm;

import static dev.simkit.atm.AtmTestRuns.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignallingTest {
  /** Both links take 10 us to transmit a cell, as do the access links. */
  private static Report run(String traffic) {
    return AtmTestRuns.run(
        """
        duration: 200ms
        defaults:
          link: {rate: 42.4Mbps, length: 200km}
          connection: {access-rate: 42.4Mbps, access-length: 0m}
        switches: [a, b, c]
        links: [{from: [a, b], to: [b, c]}]
        traffic:
        """
            + traffic.indent(2));
  }

  private static boolean isRejected(Report report, String name) {
    return figure(report, name + "/source", "rejected") == 1;
  }

  @Test
  void aCallTakesARoundTripThroughEveryControlProcessor() {
    Report report = run("x: {type: deterministic, from: a, to: c}");

    double oneWayMicros = 3 * (20 + 3 * 1_000) + 2 * 1_000;
    double cellMicros = 4 * (3 + 1) * 10;
    assertThat(figure(report, "x/source", "connectedAtSeconds"))
        .isCloseTo((2 * oneWayMicros + cellMicros) / 1e6, within(1e-9));
    assertThat(figure(report, "b/sar", "cellsReassembled")).isEqualTo(3 + 1 + 1);
  }

  @Test
  void aRejectedCallSendsNothingAndFreesWhatItHadBooked() {
    Report report =
        run(
            """
            first: {type: deterministic, from: b, to: c, rate: 30Mbps}
            second: {type: deterministic, from: a, to: c, rate: 30Mbps, start: 30ms}
            third: {type: deterministic, from: a, to: b, rate: 30Mbps, start: 60ms}
            unbooked: {type: deterministic, from: a, to: c, rate: 30Mbps, class: ubr}
            """);

    assertThat(report.totals())
        .containsEntry("callsConnected", 3L)
        .containsEntry("callsRejected", 1L);
    assertThat(isRejected(report, "second")).isTrue();
    assertThat(figure(report, "second/source", "cellsSent")).isZero();
    assertThat(figure(report, "b/signalling", "callsRejected")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from: a, to: c, rate: 30Mbps                                                      | true
          from: a, to: c, rate: 30Mbps, setup: permanent                                    | true
          from: a, to: c, rate: 30Mbps, stop: 50ms                                          | false
          from: a, to: c, rate: 30Mbps, stop: 1ms                                           | false
          from: a, to: c, rate: 30Mbps, cells: 100                                          | false
          from: c, to: a, rate: 30Mbps                                                      | false
          from: c, to: a, reverse-rate: 30Mbps                                              | true
          from: a, to: c, peak-rate: 30Mbps                                                 | true
          from: a, to: c, class: rt-vbr, peak-rate: 30Mbps, sustained-rate: 12Mbps          | false
          from: a, to: c, class: nrt-vbr, peak-rate: 30Mbps, sustained-rate: 13Mbps         | true
          from: a, to: c, class: abr, minimum-rate: 13Mbps                                  | true
          """)
  void aCallIsAdmittedIfTheBandwidthIsFreeInItsDirection(String earlier, boolean rejected) {
    Report report =
        run(
            """
            earlier: {type: deterministic, %s}
            later: {type: deterministic, from: a, to: c, rate: 30Mbps, start: 100ms, cells: 10}
            """
                .formatted(earlier));
    assertThat(isRejected(report, "later")).isEqualTo(rejected);
  }

  @Test
  void eachDirectionHasItsOwnRateAndNumberOfCells() {
    Report report =
        run(
            "x: {type: bernoulli, from: a, to: c, cells: 70, reverse-rate: 5Mbps, reverse-cells: 900}");
    assertThat(figure(report, "x/sink", "cellsDelivered")).isEqualTo(70);
    assertThat(figure(report, "x/source", "cellsDelivered")).isEqualTo(900);
    assertThat(report.stopReason()).isNotEqualTo(StopReason.END_TIME);
  }
}
