package dev.simkit.benchmarks.internal.phold;

import static dev.simkit.benchmarks.internal.Runs.ratio;
import static dev.simkit.benchmarks.internal.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.Report;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovingPholdTest {
  @ParameterizedTest
  @CsvSource({"20ms, 120ms, 0", "500ms, 600ms, 32"})
  void theBusyQuarterTravelsRoundTheRing(String from, String to, int firstLp) {
    Map<String, String> settings = Map.of("lps", "64", "remote", "1", "lap", "1s");
    Report report = run(new Workload("phold-moving", settings, 1, to, from, null));
    assertThat(ratio(report, "handledWhileBusy", "handled"))
        .isCloseTo(0.75 + 0.25 / 4, within(0.06));
    long inThatHalf =
        IntStream.range(firstLp, firstLp + 32)
            .mapToLong(lp -> report.result("lp[" + lp + "]", "handled").longValue())
            .sum();
    assertThat((double) inThatHalf / report.totals().get("handled").doubleValue())
        .isCloseTo(0.75 + 0.25 / 2, within(0.03));
  }
}
