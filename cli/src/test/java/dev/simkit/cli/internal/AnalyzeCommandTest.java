package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeCommandTest {
  private static final String DUMBBELL = "analyze dumbbell --end 1s --threads 2";

  @TempDir Path folder;

  @Test
  void jsonCountsTheEventsOfARunAndBoundsEveryProjection() throws IOException {
    JsonNode analysis = CommandResult.of(DUMBBELL + " --json").json();
    JsonNode run = CommandResult.of("run dumbbell --end 1s --json").json();
    assertThat(analysis.get("committedEvents")).isEqualTo(run.get("committedEvents"));
    double potential = analysis.get("potentialParallelism").asDouble();
    assertThat(potential).isBetween(1.0, 4.0); // It has four LPs.
    assertThat(analysis.findValues("projectedSpeedupBound"))
        .hasSize(6)
        .allSatisfy(bound -> assertThat(bound.asDouble()).isBetween(1.0, potential));
    assertThat(analysis.at("/partition/cutLookahead").asText()).startsWith("20."); // the bottleneck
  }

  @Test
  void textTellsTheProjectionFromTheMeasurement() {
    assertThat(CommandResult.of(DUMBBELL + " --measure wai").out())
        .containsSubsequence(
            "Potential parallelism",
            "left > sender0 > left",
            "Projected upper bound on speedup (not a measurement)",
            "Measured",
            "wai took",
            "Advice");
  }

  @Test
  void aSequentialKernelCannotBeMeasured() {
    CommandResult outcome = CommandResult.of(DUMBBELL + " --measure cel");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("unknown parallel kernel 'cel'");
  }

  @Test
  void aGraphReplacesAnEarlierGraphButNoOtherFile() throws IOException {
    Path graph = folder.resolve("dumbbell.graph");
    assertThat(CommandResult.of(DUMBBELL + " --graph", graph).code()).isZero();
    assertThat(CommandResult.of(DUMBBELL + " --graph", graph).code()).isZero();
    assertThat(Files.readAllLines(graph)).hasSize(6).contains("4 3 011");
    Path notes = Files.writeString(folder.resolve("notes.txt"), "precious");
    assertThat(CommandResult.of(DUMBBELL + " --graph", notes).code()).isEqualTo(2);
    assertThat(notes).hasContent("precious");
  }

  @Test
  void aPartitionFileIsObeyedOrRefusedByLine() throws IOException {
    Path file = Files.writeString(folder.resolve("parts"), "0\n0\n0\n0\n");
    String option = "kernel.partition=" + file;
    JsonNode analysis = CommandResult.of(DUMBBELL + " --json --set", option).json();
    assertThat(analysis.at("/partition/imbalance").asDouble()).isEqualTo(1);
    Files.writeString(file, "0\n1\n2\n0\n");
    CommandResult refused = CommandResult.of(DUMBBELL + " --set", option);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).hasLineCount(1).contains("line 3: part 2 is out of range");
  }
}
