package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.simkit.api.Report;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;

  @Test
  void theJsonHasEveryPromisedField() throws IOException {
    CommandResult outcome =
        CommandResult.of(
            "run phold-small --kernel warp --threads 2 --seed 7 --end 2ms --set lps=16 --json");
    JsonNode json = outcome.json();
    assertThat(outcome.code()).isZero();
    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "formatVersion",
            "scenario",
            "kernel",
            "threads",
            "seed",
            "stopReason",
            "fingerprint",
            "committedEvents",
            "processedEvents",
            "wallSeconds",
            "setupSeconds",
            "eventsPerSecond",
            "model",
            "totals",
            "results",
            "kernelStats");
    Report library =
        Workload.of("phold-small")
            .with("lps", "16")
            .until("2ms")
            .seeded(7)
            .prepare()
            .simulation()
            .run();
    assertThat(json.get("fingerprint").asText()).isEqualTo(library.fingerprint());
    assertThat(json.at("/model/lps").asInt()).isEqualTo(16);
    assertThat(json.at("/kernelStats/workers").asInt()).isEqualTo(2);
  }

  @Test
  void theSummaryNamesTheKernelAndItsOption() {
    assertThat(CommandResult.of("run clock --set kernel.event-list=heap").out())
        .contains(
            "clock on CelKit, 1 thread", "3 committed", "last event at 3ms", "eventList heap");
  }

  @Test
  void statisticsStartAfterTheWarmUp() throws IOException {
    assertThat(
            CommandResult.of("run clock --warm-up 1.5ms --json")
                .json()
                .at("/results/clock/ticks")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void theTraceIsTheSameOnEveryKernel() {
    Path trace = folder.resolve("a trace.tsv");
    for (Kernel kernel : Kernel.all()) {
      assertThat(
              CommandResult.of("run clock --end 3ms --kernel", kernel.name(), "--trace", trace)
                  .code())
          .isZero();
      assertThat(trace)
          .hasContent(
              "# simkit trace 1: seconds, LP, text\n0.001000000000\tclock\ttick 1\n0.002000000000\tclock\ttick 2\n");
    }
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aFailingModelGivesOneLineAndKeepsTheTraceSoFar() {
    Path trace = folder.resolve("trace");
    CommandResult outcome = CommandResult.of("run clock --set fail-at=2 --trace", trace);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).hasLineCount(1).contains("clock", "2ms", "the spring broke");
    assertThat(trace).content().endsWith("tick 1\n");
  }

  @Test
  void aTraceNeverReplacesAnotherKindOfFile() throws IOException {
    Path thesis = Files.writeString(folder.resolve("thesis.tex"), "years of work");
    assertThat(CommandResult.of("run clock --trace", thesis).code()).isEqualTo(2);
    assertThat(thesis).hasContent("years of work");
  }

  @Test
  void theEventLimitCanBeSet() {
    CommandResult outcome = CommandResult.of("run phold-small --max-events 100");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("event limit of 100");
  }

  @Test
  void listShowsScenariosKernelsAndSettings() {
    assertThat(CommandResult.of("list").out()).contains("phold-zero", "WarpKit");
    assertThat(CommandResult.of("list phold-zero").out()).containsPattern("lps +8192");
  }
}
