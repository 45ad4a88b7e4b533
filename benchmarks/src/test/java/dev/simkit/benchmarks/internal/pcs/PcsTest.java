package dev.simkit.benchmarks.internal.pcs;

import static dev.simkit.benchmarks.internal.Runs.ratio;
import static dev.simkit.benchmarks.internal.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.experiments.internal.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class PcsTest {
  private static final Workload SMALL = Workload.of("pcs").with("side", "4");

  /** Engset's formula for the share of calls that are blocked, by its usual recurrence. */
  private static double engset(int phones, int channels, double lengthOverGap) {
    double blocked = 1;
    for (int c = 1; c <= channels; c++) {
      double offered = (phones - c) * lengthOverGap * blocked;
      blocked = offered / (c + offered);
    }
    return blocked;
  }

  @Test
  void withNoMovementCallsAreBlockedAsEngsetSays() {
    Report report = run(SMALL.with("stay", "forever").with("channels", "8").until("10h"));
    assertThat(ratio(report, "blocked", "calls"))
        .isCloseTo(engset(50, 8, 0.25), withinPercentage(2));
    assertThat(report.totals()).containsEntry("handOvers", 0L);
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void theDefaultLoadIsBlockedAsEngsetSays() {
    Report report = run(SMALL.with("stay", "forever").until("20d"));
    assertThat(ratio(report, "blocked", "calls"))
        .isCloseTo(engset(50, 15, 0.25), withinPercentage(2));
  }

  @Test
  void aCallIsHandedOverOnceForEachStayThatItLasts() {
    Report report = run(SMALL.with("channels", "800").until("3h"));
    assertThat(report.totals()).containsEntry("blocked", 0L).containsEntry("dropped", 0L);
    assertThat(ratio(report, "handOvers", "calls")).isCloseTo(50.0 / 100, withinPercentage(4));
    assertThat(report.totals().get("calls")).isCloseTo(800 * 3 * 3600L / 250, withinPercentage(2));
  }

  @Test
  void aHandOverFindsAFullCellAboutAsOftenAsANewCall() {
    Report report = run(SMALL.with("channels", "8").until("2h"));
    assertThat(ratio(report, "dropped", "handOvers"))
        .isCloseTo(ratio(report, "blocked", "calls"), withinPercentage(15));
  }

  @Test
  void aStayOfZeroIsRefusedWithTheWordForNoMovement() {
    assertThatThrownBy(SMALL.with("stay", "0")::prepare)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("stay", "forever");
  }
}
