package dev.simkit.benchmarks.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.benchmarks.internal.suite.MadeUpTestbed;
import dev.simkit.benchmarks.internal.suite.Origin;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.experiments.internal.compare.MadeUpComparisons;
import dev.simkit.experiments.internal.output.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuiteFolderTest {
  @TempDir Path folder;
  private final Origin origin = MadeUpTestbed.origin(2, 1);
  private final Origin later = new Origin("def", origin.machine(), origin.options());
  private final List<String> notices = new ArrayList<>();

  private SuiteFolder holding(SuiteData data) {
    SuiteFolder.claim(folder).store(data);
    return SuiteFolder.claim(folder);
  }

  @Test
  void storedDataIsTakenUpAgainByTheSameCommitMachineAndOptions() {
    SuiteData data =
        new MadeUpTestbed(true, 0.1).measure(origin).only(run -> !run.kernel().equals("elp"));
    assertThat(holding(data).resume(origin, false, notices::add)).isEqualTo(data);
  }

  @Test
  void anUnfinishedSuiteOfAnotherOriginIsRefusedUnlessRestarted() {
    SuiteFolder suite = holding(SuiteData.begin(origin));
    assertThatThrownBy(() -> suite.resume(later, false, notices::add))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("commit abc, not def", "--restart");
    assertThatThrownBy(() -> suite.resume(MadeUpTestbed.origin(4, 2), false, notices::add))
        .hasMessageContainingAll("another machine", "--repeats 1 --forks 1, not");
    assertThat(suite.read().origin()).isEqualTo(origin);
    assertThat(suite.resume(later, true, notices::add).origin()).isEqualTo(later);
  }

  @Test
  void aFinishedSuiteOfAnotherOriginIsSetAsideWithANotice() {
    SuiteFolder suite =
        holding(new SuiteData("then", origin, true, List.of(), List.of(), Map.of()));
    assertThat(suite.resume(later, false, notices::add).complete()).isFalse();
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("commit abc, not def", "suite-replaced.json");
    assertThat(folder.resolve("suite-replaced.json")).content().contains("then");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"README.md", "suite.json", "report.html", "figures/speedup.svg", "runs/atm.csv"})
  void someoneElsesFileWithOneOfOurNamesIsRefused(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Path theirs = Files.writeString(folder.resolve(name), "{}");
    assertThatThrownBy(() -> SuiteFolder.claim(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
    assertThat(theirs).hasContent("{}");
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void everyFigureRendersInABrowserAndGoesWithItsDataWhileOtherFilesStay(@TempDir Path scratch)
      throws Exception {
    Path targets =
        Files.writeString(
            Files.createDirectory(folder.resolve("targets")).resolve("README.md"), "theirs");
    Path figures = Files.createDirectories(folder.resolve("figures"));
    Files.writeString(figures.resolve("mine.svg"), "mine");
    Origin hostile = new Origin(MadeUpComparisons.HOSTILE, origin.machine(), origin.options());
    SuiteFolder suite = holding(new MadeUpTestbed(true, 0.1).measure(hostile));

    suite.draw(suite.read(), Assertions::fail);
    Path page = Files.copy(folder.resolve("report.html"), scratch.resolve("whole.html"));
    assertThat(figures.toFile().list()).hasSize(11).contains("speedup.svg");
    assertThat(folder.resolve("README.md"))
        .content()
        .contains("](targets/README.md)", "](figures/speedup.svg)");

    SuiteFolder.claim(folder).draw(SuiteData.begin(origin), notices::add);
    assertThat(figures.toFile().list()).containsExactly("mine.svg");
    assertThat(targets).hasContent("theirs");

    Browser.View view = Browser.open(page, scratch);
    assertThat(List.of(view.drawn(), view.outside(), view.injected())).containsExactly(10, 0, 0);
    assertThat(view.text()).contains(MadeUpComparisons.HOSTILE);
  }
}
