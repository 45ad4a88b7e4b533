package dev.simkit.atm;

import static dev.simkit.atm.AtmTestRuns.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Report;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The formulas are from Karol, Hluchyj and Morgan, "Input versus output queueing on a
 * space-division packet switch" (1987). At 42.4 Mb/s, a cell slot is 10 microseconds.
 */
class SwitchTheoryTest {
  private static final String SLOTTED =
      """
      defaults:
        link: {rate: 42.4Mbps}
        connection: {access-rate: 42.4Mbps, setup: permanent}
      """;

  @ParameterizedTest
  @CsvSource({"output-buffered, 8, 0.7", "shared-memory, 2, 0.6"})
  void bernoulliSourcesWaitAsTheDiscreteTimeQueueSays(String type, int sources, double load) {
    Report report =
        AtmTestRuns.run(
            SLOTTED
                + """
                duration: 6s
                switches: [{name: a, type: %s}, b]
                links: [{from: a, to: b}]
                traffic:
                  x: {type: bernoulli, from: a, to: b, count: %d, rate: %sMbps}
                """
                    .formatted(type, sources, 42.4 * load / sources));

    double slots = (sources - 1.0) / sources * load / (2 * (1 - load));
    double measured = AtmTestRuns.sum(report, "delayVariationNanos.mean") / sources / 10_000;
    assertThat(measured).isCloseTo(slots, withinPercentage(2));
    double queue =
        type.equals("shared-memory")
            ? figure(report, "a/fabric", "queueCells.b.mean")
            : figure(report, "a/out/b", "queueCells.mean");
    assertThat(queue).as("Little's law").isCloseTo(load * slots, withinPercentage(2));
    assertThat(figure(report, "a/out/b", "utilisation")).isCloseTo(load, withinPercentage(1));
  }

  /** The limit for many ports is 2 - sqrt(2), or 0.586; 48 ports are within 0.005 of it. */
  @ParameterizedTest
  @CsvSource({"2, 200, 0.75", "8, 60, 0.6184", "48, 25, 0.586"})
  void aSaturatedCrossbarIsLimitedByHeadOfLineBlocking(int ports, int millis, double throughput) {
    // With many thin sources on each input, one cell's output says little about the next one's.
    StringBuilder traffic = new StringBuilder();
    for (int input = 0; input < ports; input++) {
      traffic.append(
          "  x%d: {type: bernoulli, from: in%d, to: *outs, count: 48, rate: %sMbps}\n"
              .formatted(input, input, 42.4 * 0.9 / 48));
    }
    Report report =
        AtmTestRuns.run(
            star("crossbar", ports)
                + "duration: %dms\nwarm-up: 3ms\ntraffic:\n".formatted(millis)
                + traffic);

    double slots = (millis - 3) * 100.0;
    assertThat(figure(report, "hub/fabric", "cellsSwitched") / slots / ports)
        .isCloseTo(throughput, within(0.01));
  }

  /** Ports 0 and 2 share a line of the second stage on their way to ports 4 and 5. */
  @ParameterizedTest
  @CsvSource({"multistage, in1, 1.6", "multistage, in2, 1.0", "crossbar, in2, 1.6"})
  void onlyAMultistageSwitchBlocksInside(String type, String second, double carried) {
    Report report =
        AtmTestRuns.run(
            star(type, 4)
                + """
                duration: 50ms
                traffic:
                  x: {type: deterministic, from: [in0, %s], to: [out0, out1], rate: 33.92Mbps}
                """
                    .formatted(second));

    assertThat(
            figure(report, "hub/out/out0", "utilisation")
                + figure(report, "hub/out/out1", "utilisation"))
        .isCloseTo(carried, within(0.01));
  }

  private static String star(String type, int ports) {
    return SLOTTED
        + """
        switches: [{name: hub, type: %s}, {name: &ins %s}, {name: &outs %s}]
        links: [{from: *ins, to: hub}, {from: hub, to: *outs}]
        """
            .formatted(type, names("in", ports), names("out", ports));
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }
}
