package dev.simkit.compatibility;

import static dev.simkit.compatibility.ReleasedData.assertSameRows;
import static dev.simkit.compatibility.ReleasedData.readJson;
import static dev.simkit.compatibility.ReleasedData.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.simkit.cli.internal.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Files from 0.2.0 still open whole. The README beside them says how each was made. */
@Timeout(120)
class SecondReleaseTest {
  /** The way there from the first release's folder. */
  private static final String BESIDE = "../0.2.0/";

  private static final String FOLDER = ReleasedData.FOLDER + BESIDE;

  /** These models have been corrected since, so their state no longer fits their classes. */
  private static final Map<String, String> CHANGED =
      Map.of(
          "atm.ckpt",
          "TcpHost",
          "tcp.ckpt",
          "TcpAgent",
          "wireless.ckpt",
          "TcpAgent",
          "epidemic.ckpt",
          "Epidemic$Person");

  /** This run ends before a flow has timed a round trip, for which 0.2.0 reported 0 s. */
  private static final Map<String, String> CORRECTED =
      Map.of("3c72ace42aa663b9", "73e532ee651c9895");

  @TempDir private Path folder;

  /** A checkpoint whose state cannot be used gives the answer too, but with a warning. */
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(files = FOLDER + "checkpoints.csv")
  void aCheckpointResumesToTheUnbrokenRunsAnswer(String name, String fingerprint, long events)
      throws IOException {
    Path checkpoint = ReleasedData.copy(BESIDE + "checkpoints/" + name, folder);
    for (String kernel : List.of("cel --threads 1", "warp --threads 2")) {
      CommandResult resumed = succeed("resume --json --kernel " + kernel, checkpoint);
      if (Runtime.version().feature() != 17) {
        // Another compiler makes other class files, which count as changed code.
        assertThat(resumed.err()).matches("(?s)|.*by its recipe.* because the class \\S+ has .*");
      } else if (CHANGED.containsKey(name)) {
        assertThat(resumed.err()).contains("recipe", CHANGED.get(name) + " has ");
      } else {
        assertThat(resumed.err() + resumed.out()).doesNotContain("recipe");
      }
      assertAnswer(resumed.json(), CORRECTED.getOrDefault(fingerprint, fingerprint), events);
    }
  }

  @ParameterizedTest(name = "{2}")
  @CsvFileSource(files = FOLDER + "fingerprints.csv")
  void anInputFileKeepsItsMeaning(String fingerprint, long events, String arguments)
      throws IOException {
    String command = "run --json " + arguments.replace("inputs/", FOLDER + "inputs/");
    assertAnswer(succeed(command).json(), fingerprint, events);
  }

  @Test
  void aTimelineIsKnownAsOursAndItsSuccessorKeepsItsKeys() throws IOException {
    Path file = ReleasedData.copy(BESIDE + "timeline.json", folder);
    JsonNode released = readJson(file);
    succeed(
        "run phold-zero --set lps=16 --end 5ms --kernel warp --threads 2 --overwrite --timeline",
        file);

    JsonNode timeline = readJson(file);
    assertThat(timeline).isNotEqualTo(released);
    assertThat(timeline.get("format")).isEqualTo(released.get("format"));
    assertThat(timeline.get("formatVersion")).isEqualTo(released.get("formatVersion"));
    assertThat(eventKeys(timeline)).containsAll(eventKeys(released));
  }

  @Test
  void aRunFolderCanBeReusedAndKeepsItsValues() throws IOException {
    Path out = ReleasedData.copy(BESIDE + "run", folder);
    JsonNode released = readJson(out.resolve("run.json"));
    succeed("run dumbbell --end 2s --warm-up 500ms --seed 3 --out", out);

    JsonNode run = readJson(out.resolve("run.json"));
    assertThat(run.get("arguments")).isNotEqualTo(released.get("arguments"));
    assertThat(run.get("fingerprint")).isEqualTo(released.get("fingerprint"));
    for (String table : List.of("results.csv", "links.csv", "delays.csv")) {
      assertSameRows(out.resolve(table), BESIDE + "run/" + table);
    }
  }

  @Test
  void aComparisonIsRedrawnFromItsRuns() throws IOException {
    ReleasedData.copy(BESIDE + "compare/runs.json", folder);
    succeed("report", folder);
    assertSameRows(folder.resolve("runs.csv"), BESIDE + "compare/runs.csv");
  }

  @Test
  void aSweepsTablesAreWrittenAgainFromItsRuns() throws IOException {
    Path sweep = ReleasedData.copy(BESIDE + "sweep", folder);
    Files.delete(sweep.resolve("summary.csv"));
    Files.delete(sweep.resolve("runs.csv"));
    succeed("merge --metric committedEvents", sweep);
    assertSameRows(sweep.resolve("summary.csv"), BESIDE + "sweep/summary.csv");
    assertSameRows(sweep.resolve("runs.csv"), BESIDE + "sweep/runs.csv");
  }

  private static void assertAnswer(JsonNode run, String fingerprint, long events) {
    assertThat(run.get("committedEvents").asLong()).isEqualTo(events);
    assertThat(run.get("fingerprint").asText()).isEqualTo(fingerprint);
  }

  private static Set<String> eventKeys(JsonNode timeline) {
    return timeline
        .get("traceEvents")
        .valueStream()
        .flatMap(event -> event.propertyStream().map(field -> field.getKey()))
        .collect(Collectors.toSet());
  }
}
