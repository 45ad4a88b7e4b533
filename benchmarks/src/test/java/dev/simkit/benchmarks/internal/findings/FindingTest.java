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
        .collect(Collectors.toMap(Finding::claim, finding -> finding.judge(data).verdict()));
  }

  private static SuiteData measure(boolean asPublished, int cores) {
    return new MadeUpTestbed(asPublished, 0).measure(MadeUpTestbed.origin(cores, 1));
  }

  @ParameterizedTest
  @CsvSource({"true, HOLDS", "false, DOES_NOT_HOLD"})
  void everyVerdictFollowsTheData(boolean asPublished, Verdict expected) {
    assertThat(verdicts(measure(asPublished, 16)))
        .allSatisfy((claim, verdict) -> assertThat(verdict).as(claim).isEqualTo(expected));
  }

  @Test
  void onTwoCoresFindingsAboutMoreCannotBeTested() {
    Map<String, Verdict> verdicts = verdicts(measure(true, 2));
    assertThat(verdicts).doesNotContainValue(Verdict.NOT_MEASURED);
    verdicts.values().removeIf(verdict -> verdict != Verdict.TOO_FEW_CORES);
    assertThat(verdicts)
        .containsOnlyKeys(
            "WarpKit reaches 2 to 5 times CelKit's speed on all seven scenarios.",
            "Several large scenarios run 4 to 5 times as fast as on CelKit.",
            "WarpKit's speedup levels off on Wnet before 16 processors, but not on NTN.",
            "With more threads, a safe event is found less often.");
  }

  @Test
  void withNoRunsNothingHolds() {
    assertThat(verdicts(SuiteData.begin(MadeUpTestbed.origin(16, 1))).values())
        .containsOnly(Verdict.NOT_MEASURED);
  }

  @Test
  void seedsAreNotBlamedForTheMachinesNoise() {
    SuiteData noisy = new MadeUpTestbed(true, 1).measure(MadeUpTestbed.origin(2, 3));
    assertThat(verdicts(noisy))
        .containsEntry(
            "The seed changes the time for each event by under 4% on NTN-0, and 7% on NTN-1.",
            Verdict.TOO_NOISY);
  }
}
