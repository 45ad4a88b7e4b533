package dev.simkit.benchmarks.internal.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.benchmarks.internal.suite.MadeUpTestbed;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest {
  private static final List<String> UNTESTABLE =
      List.of(
          "A calendar queue can be faster than a splay tree, but is poor on some workloads.",
          "Much of the gain is in set-up, and not in the run itself.");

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
    Map<String, Verdict> verdicts = verdicts(measure(asPublished, 16));
    UNTESTABLE.forEach(claim -> assertThat(verdicts.remove(claim)).isEqualTo(Verdict.NOT_MEASURED));
    assertThat(verdicts)
        .allSatisfy((claim, verdict) -> assertThat(verdict).as(claim).isEqualTo(expected));
  }

  @Test
  void onTwoCoresFindingsAboutMoreCannotBeTested() {
    Map<String, Verdict> verdicts = verdicts(measure(true, 2));
    UNTESTABLE.forEach(verdicts::remove);
    assertThat(verdicts).doesNotContainValue(Verdict.NOT_MEASURED);
    verdicts.values().removeIf(verdict -> verdict != Verdict.TOO_FEW_CORES);
    assertThat(verdicts)
        .hasSize(11)
        .containsKeys(
            "WarpKit is faster than WaiKit on five scenarios of seven.",
            "With heavy events the speedup approaches the number of threads (7.21 on 8).",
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

  @ParameterizedTest
  @CsvSource({"5, HOLDS", "4, HOLDS", "3, TOO_NOISY"})
  void aVerdictThatTooFewRoundsGiveIsNoise(int holding, Verdict expected) {
    SuiteData data = new MadeUpTestbed(true, 0).measure(MadeUpTestbed.origin(2, 5));
    Finding finding =
        new Finding(
            "A claim.",
            "It holds in the first rounds.",
            rounds ->
                FindingResult.of(
                    rounds.suite().runsOf(SuitePart.ATM).get(0).repeat() <= holding, ""));
    assertThat(finding.judge(data).verdict()).isEqualTo(expected);
  }
}
