package dev.simkit.compatibility;

import static dev.simkit.compatibility.ReleasedData.DEPOTS;
import static dev.simkit.compatibility.ReleasedData.DEPOTS_FINGERPRINT;
import static dev.simkit.compatibility.ReleasedData.assertSameRows;
import static dev.simkit.compatibility.ReleasedData.readJson;
import static dev.simkit.compatibility.ReleasedData.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.simkit.cli.internal.CommandResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files from 0.1.0 still open whole. The tests check values and keys, as layout and wording may
 * change. {@link ReleasedFingerprintTest} has the scenario files, and {@link ReleasedSweepTest} the
 * sweeps.
 */
@Timeout(120)
class ReleasedFilesTest {
  private static final String PARTITION =
      " --set kernel.partition=" + ReleasedData.FOLDER + "inputs/partition.txt";
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d,]*(\\.\\d+)?");

  /** The keys of run.json whose values may differ from one run or release to the next. */
  private static final Set<String> VARYING =
      Set.of(
          "version", "arguments", "wallSeconds", "setupSeconds", "eventsPerSecond", "kernelStats");

  @TempDir private Path folder;

  @Test
  void aPartitionFileDividesTheModel() throws IOException {
    JsonNode run = succeed("run --json --kernel wai --threads 2 " + DEPOTS + PARTITION).json();
    assertThat(run.get("fingerprint").asText()).isEqualTo(DEPOTS_FINGERPRINT);

    // The figures are those that 0.1.0 gave for this file.
    JsonNode analysis = succeed("analyze --json --threads 2 " + DEPOTS + PARTITION).json();
    assertThat(analysis.at("/partition/imbalance").asDouble()).isEqualTo(0.35480309164519697);
    assertThat(analysis.at("/partition/cutShare").asDouble()).isEqualTo(0.402465955097534);
  }

  /** Both refusals come after the whole file has been read, and before any port is bound. */
  @Test
  void aFederationFileGivesItsRanksAndWhatTheyOwn() {
    Path file = ReleasedData.path("inputs/federation.txt");
    CommandResult thirdRank = CommandResult.of("run " + DEPOTS + " --rank 2 --federation", file);
    assertThat(thirdRank.code()).isEqualTo(2);
    assertThat(thirdRank.err()).contains("--rank", "0 to 1");

    CommandResult twoPartitions =
        CommandResult.of("run " + DEPOTS + PARTITION + " --rank 0 --federation", file);
    assertThat(twoPartitions.code()).isEqualTo(2);
    assertThat(twoPartitions.err()).contains("owns", "kernel.partition");
  }

  @Test
  void aTraceFileCanBeReplaced() throws IOException {
    Path trace = ReleasedData.copy("model/trace.txt", folder);
    String released = Files.readString(trace);
    succeed("run " + DEPOTS + " --end 100ms --overwrite --trace", trace);
    assertThat(released).startsWith(Files.readString(trace)).isNotEqualTo(Files.readString(trace));
  }

  @Test
  void aRunFolderCanBeReusedAndKeepsItsKeysAndValues() throws IOException {
    Path out = ReleasedData.copy("run", folder);
    JsonNode released = readJson(out.resolve("run.json"));
    succeed("run dumbbell --end 2s --warm-up 500ms --seed 3 --out", out);

    JsonNode run = readJson(out.resolve("run.json"));
    assertThat(run.get("arguments").toString()).isNotEqualTo(released.get("arguments").toString());
    for (Map.Entry<String, JsonNode> field : released.properties()) {
      assertThat(run.has(field.getKey())).as(field.getKey()).isTrue();
      if (!VARYING.contains(field.getKey())) {
        assertContains(run.get(field.getKey()), field.getValue(), field.getKey());
      }
    }
    for (String table : List.of("results.csv", "links.csv", "delays.csv")) {
      assertSameRows(out.resolve(table), "run/" + table);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare/plain", "compare/varied"})
  void aComparisonIsRedrawnFromItsRuns(String name) throws IOException {
    JsonNode runs = readJson(ReleasedData.copy(name + "/runs.json", folder)).get("runs");
    String printed = succeed("report", folder).out();

    assertShowsMedianRates(printed, runs);
    assertThat(printed).contains(runs.findValuesAsText("fingerprint"));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(runs.findValuesAsText("fingerprint"));
    assertThat(folder.resolve("scenario-1-speedup.svg")).isNotEmptyFile();
    assertSameRows(folder.resolve("runs.csv"), name + "/runs.csv");
  }

  @Test
  void aSuiteIsRedrawnFromItsRuns() throws IOException {
    JsonNode parts = readJson(ReleasedData.copy("suite/suite.json", folder)).get("runs");
    succeed("report", folder);

    String page = Files.readString(folder.resolve("README.md"));
    assertShowsMedianRates(page, parts.get("ATM"));
    assertThat(page).contains(parts.get("WHOLE").findValuesAsText("fingerprint"));
    assertThat(folder.resolve("figures/speedup.svg")).isNotEmptyFile();
    try (Stream<Path> files = Files.list(ReleasedData.path("suite/runs"))) {
      List<String> tables = files.map(file -> "runs/" + file.getFileName()).toList();
      assertThat(tables).hasSize(parts.size());
      for (String table : tables) {
        assertSameRows(folder.resolve(table), "suite/" + table);
      }
    }
  }

  /** Asserts that a value is the released one, except that objects may have gained keys. */
  private static void assertContains(JsonNode actual, JsonNode released, String path) {
    if (!released.isObject()) {
      assertThat(actual).as(path).isEqualTo(released);
    }
    for (Map.Entry<String, JsonNode> field : released.properties()) {
      assertContains(actual.path(field.getKey()), field.getValue(), path + "/" + field.getKey());
    }
  }

  /** Asserts that a text has the median event rate of each configuration's three runs. */
  private static void assertShowsMedianRates(String text, JsonNode runs) {
    Map<List<JsonNode>, List<Double>> rates = new HashMap<>();
    for (JsonNode run : runs) {
      rates
          .computeIfAbsent(
              Stream.of("value", "kernel", "options", "threads").map(run::get).toList(),
              configuration -> new ArrayList<>())
          .add(run.get("committedEvents").asDouble() / run.get("wallSeconds").asDouble());
    }
    assertThat(rates).isNotEmpty();
    rates.forEach(
        (configuration, three) -> {
          assertThat(three).hasSize(3);
          double median = three.stream().sorted().toList().get(1);
          assertThat(shows(text, median))
              .as("%s at %s in%n%s", configuration, median, text)
              .isTrue();
        });
  }

  /** Returns whether a text has a value in ones, thousands or millions, to three digits or more. */
  private static boolean shows(String text, double value) {
    return NUMBER
        .matcher(text)
        .results()
        .map(number -> new BigDecimal(number.group().replace(",", "")))
        .filter(shown -> shown.precision() >= 3)
        .anyMatch(
            shown -> {
              BigDecimal rounded = new BigDecimal(value, new MathContext(shown.precision()));
              return Stream.of(0, 3, 6)
                  .anyMatch(zeros -> shown.movePointRight(zeros).compareTo(rounded) == 0);
            });
  }
}
