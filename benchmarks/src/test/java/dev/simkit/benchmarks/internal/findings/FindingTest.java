package dev.simkit.benchmarks.internal.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.benchmarks.internal.suite.MadeUpTestbed;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest {
  private static Map<String, Verdict> verdicts(SuiteData data) {
    return Paper.all().stream()
        .flatMap(paper -> paper.findings().stream())
        .collect(Collectors.toMap(Finding::id, finding -> finding.judge(data).verdict()));
  }

  private static SuiteData measure(boolean asPublished, int cores) {
    return new MadeUpTestbed(asPublished, 0).measure(MadeUpTestbed.origin(cores, 1));
  }

  @ParameterizedTest
  @CsvSource({"true, HOLDS", "false, DOES_NOT_HOLD"})
  void everyVerdictFollowsTheData(boolean asPublished, Verdict expected) {
    assertThat(verdicts(measure(asPublished, 16)))
        .allSatisfy((id, verdict) -> assertThat(verdict).as(id).isEqualTo(expected));
  }

  @Test
  void onTwoCoresFindingsAboutMoreCannotBeTested() {
    Map<String, Verdict> verdicts = verdicts(measure(true, 2));
    assertThat(verdicts).doesNotContainValue(Verdict.NOT_MEASURED);
    verdicts.values().removeIf(verdict -> verdict != Verdict.TOO_FEW_CORES);
    assertThat(verdicts)
        .containsOnlyKeys("warp-speedup", "large-speedup", "wnet-levels-off", "safe-events-fall");
  }

  @Test
  void withNoRunsNothingHolds() {
    assertThat(verdicts(SuiteData.begin(MadeUpTestbed.origin(16, 1))).values())
        .containsOnly(Verdict.NOT_MEASURED);
  }

  @Test
  void seedsAreNotBlamedForTheMachinesNoise() {
    SuiteData noisy = new MadeUpTestbed(true, 1).measure(MadeUpTestbed.origin(2, 3));
    assertThat(verdicts(noisy)).containsEntry("seeds", Verdict.TOO_NOISY);
  }
}
