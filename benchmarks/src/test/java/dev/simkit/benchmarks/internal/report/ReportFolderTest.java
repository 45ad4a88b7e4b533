package dev.simkit.benchmarks.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.simkit.api.InputException;
import dev.simkit.benchmarks.internal.compare.Studies;
import dev.simkit.benchmarks.internal.compare.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportFolderTest {
  @TempDir Path folder;

  private void publish(Study study) {
    ReportFolder report = ReportFolder.claim(folder);
    report.store(study);
    report.draw(study, warning -> assumeTrue(false, warning));
  }

  @Test
  void aStoredStudyReadsBackEqual() {
    Study study = Studies.onThreads(Studies.HOSTILE, 1, 2);
    ReportFolder.claim(folder).store(study);
    assertThat(ReportFolder.read(folder)).isEqualTo(study);
  }

  @Test
  void aNameIsOneCellThatIsNoFormula() throws IOException {
    ReportFolder.claim(folder).store(Studies.onThreads(Studies.HOSTILE, 2));
    Map<String, String> row =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValue(folder.resolve("runs.csv").toFile());
    assertThat(row)
        .containsEntry("scenario", "'" + Studies.HOSTILE)
        .containsEntry("eventsPerSecond", "4000000.0");
  }

  @Test
  void aSecondComparisonReplacesOnlyTheFirstOnesFiles() throws IOException {
    Files.writeString(folder.resolve("scenario-1-notes.svg"), "mine");
    ReportFolder.claim(folder).store(Studies.onThreads("first", 1, 2));
    Files.writeString(folder.resolve("scenario-1-relative-speedup.png"), "an earlier plot");

    publish(Studies.onThreads(Studies.HOSTILE, 2));

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "report.html",
            "runs.csv",
            "runs.json",
            "scenario-1-notes.svg",
            "scenario-1-speedup.svg",
            "scenario-1-speedup.png",
            "scenario-1-event-rate.svg",
            "scenario-1-event-rate.png");
    assertThat(Files.readString(folder.resolve("scenario-1-speedup.svg")))
        .doesNotContain("<script");
    assertThat(Files.readString(folder.resolve("report.html")))
        .doesNotContain("<script")
        .contains("&lt;script&gt;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.html", "runs.csv", "runs.json", "scenario-2-speedup.png"})
  void someoneElsesFileWithOneOfOurNamesIsRefused(String name) throws IOException {
    Path theirs = Files.writeString(folder.resolve(name), "{}");
    assertThatThrownBy(() -> ReportFolder.claim(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
    assertThat(theirs).hasContent("{}");
  }

  @Test
  void eachFreshFolderIsNew() {
    assertThat(ReportFolder.fresh(folder).page()).isNotEqualTo(ReportFolder.fresh(folder).page());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"formatVersion\" : 1 | \"formatVersion\" : 2 | format version 2",
        "\"threads\" : 2 | \"threads\" : 0 | runs[1]: threads must be",
        "\"threads\" : 2 | \"threads\" : \"two\" | runs[1].threads",
        "\"wallSeconds\" | \"seconds\" | runs[0].wallSeconds",
        "\"00ff\" | null | runs[0].fingerprint",
        "\"complete\" : true, | \"complete\" : true | not valid JSON in UTF-8, at line 6"
      })
  void damagedDataIsRefusedByPlace(String good, String bad, String message) throws IOException {
    ReportFolder.claim(folder).store(Studies.onThreads("s", 2));
    Path data = folder.resolve("runs.json");
    Files.writeString(data, Files.readString(data).replace(good, bad));
    assertThatThrownBy(() -> ReportFolder.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void inABrowserEveryPlotRendersFromThePageItselfAndNamesStayText(@TempDir Path scratch)
      throws Exception {
    publish(Studies.of(Studies.HOSTILE, "<b>", List.of("<i>", "9"), 2));
    Browser.View view = Browser.open(folder.resolve("report.html"), scratch);
    assertThat(List.of(view.drawn(), view.outside(), view.injected())).containsExactly(4, 0, 0);
    assertThat(view.text()).contains(Studies.HOSTILE);
  }
}
