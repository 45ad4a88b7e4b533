package dev.simkit.benchmarks.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.benchmarks.internal.suite.MadeUpTestbed;
import dev.simkit.benchmarks.internal.suite.Origin;
import dev.simkit.benchmarks.internal.suite.Suite;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuiteOptions;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TargetSectionTest {
  private final Origin origin =
      new Origin("abc", MadeUpTestbed.origin(2, 1).machine(), SuiteOptions.usual(true, false, 2));
  private final MadeUpTestbed withoutSsj =
      new MadeUpTestbed(true, 0) {
        @Override
        public boolean has(String simulator) {
          return !simulator.equals("ssj");
        }
      };
  private final SuiteData data = withoutSsj.measure(origin);

  @Test
  void onlyTheTargetsRunAndEachRunIsMadeOnce() {
    assertThat(data.runs()).containsOnlyKeys(SuitePart.TARGETS, SuitePart.PROCESS_TARGETS);
    assertThat(data.problems()).isEmpty();
    assertThat(new Suite(withoutSsj, SuiteData.begin(origin)).remaining()).isEqualTo(data.size());
    assertThat(new Suite(withoutSsj, data).remaining()).isZero();
  }

  /** WarpKit's made-up speed is 0.8 times the root of its threads, and the calendar queue's 2. */
  @Test
  void eachRatioStandsBesideItsGoal() {
    assertThat(new TargetSection(data).table().rows())
        .hasSizeLessThanOrEqualTo(30)
        .map(row -> String.join(" | ", row).replaceAll(" \\(.*\\)", ""))
        .contains(
            "wnet-3 | warp/2 | warp/1 | met | 1.41 | 1.40",
            "ntn-1, whole process | warp/2 | cel:event-list=calendar/1 | MISSED | 0.566 | 1.60",
            "phold-large | warp/2 | ssj/1 | not run | - | 12.00");
  }

  @Test
  void theTableIsDrawnAgainFromItsFolder(@TempDir Path folder) {
    SuiteFolder.claim(folder).store(data);
    SuiteFolder stored = SuiteFolder.claim(folder);
    List<String> printed = stored.draw(stored.read(), Assertions::fail);
    assertThat(printed).anyMatch(line -> line.endsWith("missed, 3 not run."));
    assertThat(folder.resolve("README.md"))
        .content()
        .contains("| wnet-3 | warp/2 | warp/1 | met |", "`--targets --events")
        .doesNotContain("NaN", "ATM");
  }
}
