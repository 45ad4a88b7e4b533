package dev.simkit.atm;

import static dev.simkit.atm.AtmTestRuns.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An access link takes 100 us to transmit a cell, and so carries 1,000 in a run. */
class SharedAccessPortTest {
  private static Report run(String traffic) {
    return AtmTestRuns.run(
        """
        duration: 100ms
        defaults:
          switch: {signalling-time: 10us}
          connection: {access-port: lab, access-rate: 4.24Mbps, setup: permanent}
        switches: [a, b, c]
        links: [{from: a, to: [b, c]}]
        traffic:
        """
            + traffic.indent(2));
  }

  @Test
  void hostsThatNameOnePortShareItsLpsAndStillGetOnlyTheirOwnCells() {
    Report report =
        run(
            """
            x: {type: deterministic, from: a, to: b, cells: [10, 20], setup: signalled}
            y: {type: deterministic, from: a, to: b, cells: 30, access-port: none}
            """);
    assertThat(report.results().keySet())
        .filteredOn(lp -> lp.startsWith("b/out/"))
        .containsExactlyInAnyOrder("b/out/a", "b/out/lab/shared", "b/out/y/sink");
    assertThat(Stream.of("x-1", "x-2", "y"))
        .map(name -> figure(report, name + "/sink", "cellsDelivered"))
        .containsExactly(10.0, 20.0, 30.0);
  }

  @Test
  void cellsThatHostsSendAtOnceCrossTheLinkOneAfterAnother() {
    Report report = run("x: {type: deterministic, from: a, to: [a, b, c]}");
    assertThat(Stream.of("x-1", "x-2", "x-3"))
        .map(name -> figure(report, name + "/sink", "delayVariationNanos.mean"))
        .containsExactlyInAnyOrder(0.0, 100_000.0, 200_000.0);
  }

  @Test
  void greedySendersTogetherGetTheRateOfOneLink() {
    Report report = run("x: {type: tcp, from: a, to: [b, c], segment: 512B, send-buffer: 2KiB}");
    assertThat(
            figure(report, "x-1/sink", "cellsDelivered")
                + figure(report, "x-2/sink", "cellsDelivered"))
        .isCloseTo(1_000, withinPercentage(1));
  }

  @Test
  void receiversShareTheOutputLinkByTheirClasses() {
    Report report =
        run("x: {type: deterministic, from: [b, c], to: a, rate: 3.392Mbps, class: [cbr, ubr]}");
    assertThat(figure(report, "x-1/sink", "cellsDelivered")).isCloseTo(800, within(5.0));
    assertThat(figure(report, "x-2/sink", "cellsDelivered")).isCloseTo(200, within(5.0));
  }

  @Test
  void callsAreBookedAgainstTheSharedLinkAndEachAnswerFindsItsHost() {
    Report report =
        run(
            """
            x: {type: deterministic, from: [a, b, b], to: a, peak-rate: 2Mbps, setup: signalled,
                start: [0s, 100us, 10ms]}
            """);
    assertThat(Stream.of("x-1", "x-2", "x-3"))
        .map(name -> figure(report, name + "/source", "rejected"))
        .containsExactly(0.0, 0.0, 1.0);
    for (String sink : List.of("x-1/sink", "x-2/sink")) {
      assertThat(figure(report, sink, "cellsDelivered")).isGreaterThan(200);
    }
  }

  @Test
  void eachCircuitIsPolicedByItsOwnContract() {
    Report report =
        run(
            """
            x: {type: deterministic, from: a, to: b, rate: 848kbps, cdvt: 0s,
                peak-rate: [212kbps, 424kbps, 212kbps], police: [drop, tag, off]}
            """);
    assertThat(figure(report, "x-1/sink", "cellsDelivered")).isCloseTo(50, within(1.0));
    assertThat(figure(report, "x-2/sink", "cellsTagged")).isCloseTo(100, within(1.0));
    assertThat(figure(report, "x-3/sink", "cellsDelivered")).isCloseTo(200, within(1.0));
    assertThat(figure(report, "x-3/sink", "cellsTagged")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          access-length: [1km, 2km] | traffic 'x-2': it shares access port 'lab' at 'a' with 'x-1', whose access link has another rate or delay
          rate: [2Mbps, 3Mbps]      | traffic 'x-2': with it, the hosts on access port 'lab' at 'a' need 5.000 Mbps, but 'access-rate' is 4.240 Mbps
          access-port: lab/1        | traffic 'x': access-port: a name has at most 100 characters, and no '/'
          """)
  void hostsThatCannotShareAPortAreRefused(String keys, String message) {
    assertThatThrownBy(() -> run("x: {type: deterministic, from: a, to: b, " + keys + "}"))
        .isInstanceOf(InputException.class)
        .hasMessage("net.yaml:10: " + message);
  }
}
