package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.benchmarks.internal.evaluation.SuiteFolder;
import dev.simkit.benchmarks.internal.suite.Origin;
import dev.simkit.benchmarks.internal.suite.ScenarioProfile;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuiteOptions;
import dev.simkit.benchmarks.internal.suite.Testbed;
import dev.simkit.experiments.internal.timing.Machine;
import dev.simkit.experiments.internal.workload.Workload;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteCommandTest {
  @TempDir Path folder;

  @Test
  void anUnfinishedSuiteOfAnotherCommitCanBeReportedButNotContinued() {
    Origin origin = new Origin("abc", Machine.current(), SuiteOptions.usual(false, true, 2));
    SuiteFolder.claim(folder).store(SuiteData.begin(origin));

    CommandResult report = CommandResult.of("report", folder);
    assertThat(report.code()).isEqualTo(1);
    assertThat(report.err()).contains("INCOMPLETE");
    assertThat(folder.resolve("README.md")).content().contains("from commit abc");

    CommandResult suite = CommandResult.of("suite --quick --out", folder);
    assertThat(suite.code()).isEqualTo(2);
    assertThat(suite.err()).hasLineCount(1).contains("commit abc", "--restart");
  }

  @Test
  void aBadOptionIsRefusedBeforeAnythingIsWritten() {
    assertThat(CommandResult.of("suite --events 5 --out", folder).err())
        .contains("events must be at least");
    assertThat(CommandResult.of("suite --targets --out", folder).err()).contains("in a checkout");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aProfileCountsTheSourcesAndSwitchesOfThePapersTableOne() {
    ScenarioProfile profile = new Testbed().profile(Workload.of("wnet-3").until("5ms"));
    assertThat(profile)
        .extracting(ScenarioProfile::sources, ScenarioProfile::switches, ScenarioProfile::end)
        .containsExactly(29L, 11L, "10s");
  }
}
