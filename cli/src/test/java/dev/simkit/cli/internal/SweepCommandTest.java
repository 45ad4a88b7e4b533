package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.simkit.experiments.internal.workload.Provenance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class SweepCommandTest {
  private static final String SWEEP =
      "sweep phold-small --set lps=8 --end 5ms --vary events=1,4 --replications 3 --out";

  @TempDir Path folder;

  private static List<String> lines(Path sweep, String file) throws IOException {
    return Files.readAllLines(sweep.resolve(file));
  }

  @Test
  void theMeansAndIntervalsAreThoseOfSingleRuns() throws IOException {
    assertThat(CommandResult.of(SWEEP, folder).code()).isZero();
    double sum = 0;
    double squares = 0;
    for (int seed = 1; seed <= 3; seed++) {
      JsonNode run =
          CommandResult.of(
                  "run phold-small --set lps=8 --set events=4 --end 5ms --json --seed " + seed)
              .json();
      double events = run.get("committedEvents").asDouble();
      assertThat(lines(folder, "runs.csv"))
          .contains(
              "4,%d,%d,%s,committedEvents,%d,1"
                  .formatted(seed, seed, run.get("fingerprint").asText(), (long) events));
      sum += events;
      squares += events * events;
    }
    double standardError = Math.sqrt((squares - sum * sum / 3) / 2 / 3);
    String[] row =
        lines(folder, "summary.csv").stream()
            .filter(line -> line.startsWith("4,committedEvents,3,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    assertThat(Double.parseDouble(row[3])).isCloseTo(sum / 3, within(1e-9));
    // Student's t for two degrees of freedom, from a table.
    assertThat((Double.parseDouble(row[6]) - sum / 3) / standardError)
        .isCloseTo(4.303, within(1e-3));
    assertThat(folder.resolve("plot-1.png")).isNotEmptyFile();
  }

  @Test
  void aSweepGoesOnWithOnlyTheRunsThatAreMissingOrDamaged() throws IOException {
    CommandResult.of(SWEEP, folder);
    List<String> whole = lines(folder, "runs.csv");
    Path kept =
        Files.setLastModifiedTime(folder.resolve("runs/run-000000.json"), FileTime.fromMillis(0));
    Files.delete(folder.resolve("runs/run-000002.json"));
    Files.writeString(folder.resolve("runs/run-000005.json"), "{\"formatVersion\":1,");
    assertThat(CommandResult.of(SWEEP, folder).err()).startsWith("2 runs to make, of 6");
    assertThat(lines(folder, "runs.csv")).isEqualTo(whole);
    assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
  }

  @Test
  void shardsOnAnyKernelMergeIntoTheWholeSweep() throws IOException {
    Path a = folder.resolve("a");
    Path b = folder.resolve("b");
    CommandResult.of(SWEEP, folder.resolve("whole"));
    CommandResult.of(SWEEP, a, "--shard", "1/2");
    CommandResult.of(SWEEP, b, "--shard", "2/2", "--kernel", "warp");
    CommandResult early = CommandResult.of("merge", a);
    assertThat(early.code()).isEqualTo(1);
    assertThat(early.err())
        .contains("3 of 6 runs are missing, first the one with events=1, seed 2");
    assertThat(CommandResult.of("merge", a, b).code()).isZero();
    assertThat(lines(a, "summary.csv")).isEqualTo(lines(folder.resolve("whole"), "summary.csv"));
  }

  @Test
  void aFailedRunStopsNoOtherAndAMetricCanBeChosenAfterwards() {
    CommandResult outcome =
        CommandResult.of(
            "sweep clock --vary fail-at=2,0 --replications 1 --metric tiks --out", folder);
    assertThat(outcome.err()).contains("fail-at=2, seed 1: clock failed", "did you mean 'ticks'");
    assertThat(CommandResult.of("merge --metric clock:ticks", folder).out())
        .containsPattern("0 +clock:ticks +1 +3 ");
  }

  @Test
  void anotherSweepOrAChangedInputIsNeverMixedIn() throws IOException {
    Files.writeString(folder.resolve("t.txt"), "s bytes\n0 100\n1 100\n");
    Path net =
        Files.writeString(
            folder.resolve("net.yaml"),
            "{format: simkit-atm, version: 1, duration: 1s, switches: [a], traffic: {x: {type: packet-trace, file: t.txt, from: a, to: a}}}");
    assertThat(CommandResult.of("sweep --replications 1 --out", folder, net).code()).isZero();
    assertThat(CommandResult.of("sweep --replications 1 --seed 2 --out", folder, net).err())
        .contains("other settings, times or seed");
    Files.writeString(folder.resolve("t.txt"), "s bytes\n0 200\n1 100\n");
    assertThat(CommandResult.of("sweep --replications 1 --out", folder, net).err())
        .contains("other contents in", "t.txt");
  }

  @Test
  void aSweepOfAnotherVersionIsNotContinuedIfItsScenarioGaveAnotherAnswer() throws IOException {
    CommandResult.of(SWEEP, folder, "--shard", "1/6");
    Path definition = folder.resolve("sweep.json");
    Path run = folder.resolve("runs/run-000000.json");
    JsonMapper json = new JsonMapper();
    ObjectNode sweep = ((ObjectNode) json.readTree(definition.toFile())).put("version", "0.0.1");
    ObjectNode stored = ((ObjectNode) json.readTree(run.toFile())).put("fingerprint", "00ff");
    json.writeValue(definition.toFile(), sweep);
    json.writeValue(
        run.toFile(), stored.put("sweep", Provenance.digest(json.writeValueAsBytes(sweep))));

    CommandResult outcome = CommandResult.of(SWEEP, folder);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("SimKit 0.0.1", "another answer");
    assertThat(CommandResult.of("merge", folder).err()).contains("5 of 6 runs are missing");
  }

  @Test
  void aSweepOfANewerFormatIsRefusedAndKept() throws IOException {
    String newer = "{\"format\": \"simkit-sweep\", \"formatVersion\": 2}";
    Path definition = Files.writeString(folder.resolve("sweep.json"), newer);
    for (String command : List.of(SWEEP, "merge")) {
      CommandResult outcome = CommandResult.of(command, folder);
      assertThat(outcome.code()).isEqualTo(2);
      assertThat(outcome.err()).contains("has format version 2, but this SimKit reads version 1");
    }
    assertThat(definition).hasContent(newer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--shard 0/4 | with I from 1 to N", "--vary remote=0.5,7 | remote: '7' is not a number",
            "--vary lps=1,2 | 'lps' is given twice",
        "--vary seed=1,2 | use --seed", "--jobs 5000 | from 1 to 1024",
            "--seed 1 | summary.csv' is not from this command"
      })
  void badInputIsRefusedBeforeAnythingIsWritten(String option, String message) throws IOException {
    Path mine = Files.writeString(folder.resolve("summary.csv"), "mine");
    CommandResult outcome = CommandResult.of(SWEEP.replace("--out", option + " --out"), folder);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(message).hasLineCount(1);
    assertThat(folder.toFile().list()).hasSize(1);
    assertThat(mine).hasContent("mine");
  }
}
