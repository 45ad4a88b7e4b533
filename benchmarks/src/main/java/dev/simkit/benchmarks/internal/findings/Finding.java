package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A paper's claim, and how it is tested.
 *
 * @param cores the least that the test needs
 * @param criterion what must be true of the medians for it to hold
 */
public record Finding(
    int cores, String claim, String criterion, Function<FindingData, FindingResult> test) {
  /** A finding about parallel runs, for which two cores will do. */
  Finding(String claim, String criterion, Function<FindingData, FindingResult> test) {
    this(2, claim, criterion, test);
  }

  /** A finding about an algorithm that SimKit does not have in its published form. */
  static Finding untestable(String claim, String reason) {
    return new Finding(1, claim, "None.", data -> new FindingResult(Verdict.NOT_MEASURED, reason));
  }

  /**
   * Judges the medians. A verdict that under three quarters of the rounds give on their own is
   * noise.
   */
  public FindingResult judge(SuiteData data) {
    FindingResult result = judgeMedians(data);
    if (!result.isDecided()) {
      return result;
    }
    List<Verdict> rounds = judgeEachRound(data);
    return 4 * Collections.frequency(rounds, result.verdict()) < 3 * rounds.size()
        ? new FindingResult(Verdict.TOO_NOISY, result.figures())
        : result;
  }

  private FindingResult judgeMedians(SuiteData data) {
    if (data.origin().machine().cores() < cores) {
      return new FindingResult(Verdict.TOO_FEW_CORES, "It needs " + cores + " cores.");
    }
    try {
      return test.apply(new FindingData(data));
    } catch (FindingData.Missing missing) {
      return new FindingResult(Verdict.NOT_MEASURED, "");
    }
  }

  /** Returns the verdict of each round on its own, for those rounds that give a yes or a no. */
  public List<Verdict> judgeEachRound(SuiteData data) {
    return IntStream.rangeClosed(1, data.origin().options().repeats())
        .mapToObj(round -> judgeMedians(data.only(run -> run.repeat() == round)))
        .filter(FindingResult::isDecided)
        .map(FindingResult::verdict)
        .toList();
  }
}
