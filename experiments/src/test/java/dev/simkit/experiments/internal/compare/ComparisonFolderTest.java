package dev.simkit.experiments.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.output.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonFolderTest {
  @TempDir Path folder;

  private void publish(ComparisonData data) {
    ComparisonFolder report = ComparisonFolder.claim(folder);
    report.store(data);
    report.draw(data, Assertions::fail);
  }

  @Test
  void aFinishedComparisonIsReplacedOnlyIfAskedAndAnUnfinishedOneByItsOwnCommand()
      throws IOException {
    ComparisonFolder.claim(folder).store(MadeUpComparisons.onThreads("first", 2));
    assertThatThrownBy(() -> ComparisonFolder.begin(folder, List.of(), false))
        .hasMessageContaining("--overwrite");
    ComparisonFolder.begin(folder, List.of(), true);

    Path data = folder.resolve("runs.json");
    Files.writeString(
        data, Files.readString(data).replaceFirst("(\"complete\" ?: ?)true", "$1false"));
    ComparisonFolder.begin(folder, List.of(), false);
    assertThatThrownBy(() -> ComparisonFolder.begin(folder, List.of("compare", "other"), false))
        .hasMessageContaining("--overwrite");
  }

  @Test
  void aStoredStudyReadsBackEqual() {
    ComparisonData data = MadeUpComparisons.onThreads(MadeUpComparisons.HOSTILE, 1, 2);
    ComparisonFolder.claim(folder).store(data);
    assertThat(ComparisonFolder.read(folder)).isEqualTo(data);
  }

  @Test
  void aNameIsOneCellThatIsNoFormula() throws IOException {
    ComparisonFolder.claim(folder).store(MadeUpComparisons.onThreads(MadeUpComparisons.HOSTILE, 2));
    Map<String, String> row =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValue(folder.resolve("runs.csv").toFile());
    assertThat(row)
        .containsEntry("scenario", "'" + MadeUpComparisons.HOSTILE)
        .containsEntry("eventsPerSecond", "4000000.0");
  }

  @Test
  void aSecondComparisonReplacesOnlyTheFirstOnesFiles() throws IOException {
    Files.writeString(folder.resolve("scenario-1-notes.svg"), "mine");
    ComparisonFolder.claim(folder).store(MadeUpComparisons.onThreads("first", 1, 2));
    Files.writeString(folder.resolve("scenario-1-relative-speedup.png"), "an earlier plot");

    publish(MadeUpComparisons.onThreads(MadeUpComparisons.HOSTILE, 2));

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
    assertThatThrownBy(() -> ComparisonFolder.claim(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
    assertThat(theirs).hasContent("{}");
  }

  @Test
  void eachFreshFolderIsNew() {
    ComparisonFolder.fresh(folder);
    ComparisonFolder.fresh(folder);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("compare-1", "compare-2");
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
        "\"complete\" : true, | \"complete\" : true | not valid JSON in UTF-8, at line 7"
      })
  void damagedDataIsRefusedByPlace(String good, String bad, String message) throws IOException {
    ComparisonFolder.claim(folder).store(MadeUpComparisons.onThreads("s", 2));
    Path data = folder.resolve("runs.json");
    Files.writeString(data, Files.readString(data).replace(good, bad));
    assertThatThrownBy(() -> ComparisonFolder.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void inABrowserEveryPlotRendersFromThePageItselfAndNamesStayText(@TempDir Path scratch)
      throws Exception {
    publish(MadeUpComparisons.of(MadeUpComparisons.HOSTILE, "<b>", List.of("<i>", "9"), 2));
    Browser.View view = Browser.open(folder.resolve("report.html"), scratch);
    assertThat(List.of(view.drawn(), view.outside(), view.injected())).containsExactly(4, 0, 0);
    assertThat(view.text()).contains(MadeUpComparisons.HOSTILE);
  }
}
