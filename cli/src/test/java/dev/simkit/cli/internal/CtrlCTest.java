package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.simkit.api.internal.Interruption;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Java cannot send SIGINT, but a JVM treats SIGTERM alike. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class CtrlCTest {
  @TempDir Path folder;

  /** Starts a command in the folder, stops it once a file is as described, and waits for it. */
  private CommandResult stopWhen(Predicate<File> ready, String line) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(List.of(line.split(" ")));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      while (process.isAlive() && Stream.of(folder.toFile().listFiles()).noneMatch(ready)) {
        Thread.sleep(10);
      }
      process.destroy();
      return new CommandResult(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aStoppedRunGivesAnIncompleteReportAndAWholeTrace() throws Exception {
    CommandResult outcome =
        stopWhen(
            file -> file.getName().endsWith(".part") && file.length() > 0,
            "run clock --end 100d --json --trace trace");
    JsonNode json = outcome.json();
    assertThat(outcome.code()).isNotZero();
    assertThat(json.get("stopReason").asText()).isEqualTo("INTERRUPTED");
    assertThat(json.get("complete").asBoolean()).isFalse();
    assertThat(Files.readString(folder.resolve("trace")))
        .endsWith("\ttick " + json.get("committedEvents") + "\n");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out", "err", "trace");
  }

  @Test
  void anInterruptAbandonsAModelThatIsStillBeingBuilt() {
    Thread command = Thread.currentThread();
    CompletableFuture<String> built = new CompletableFuture<>();
    Supplier<String> build =
        () -> {
          command.interrupt();
          return built.join();
        };

    assertThatThrownBy(() -> CtrlC.abandoning(build)).isInstanceOf(Interruption.class);
    assertThat(Thread.interrupted()).isTrue();
    built.complete("too late");
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aStoppedComparisonStillDrawsWhatItHas() throws Exception {
    CommandResult outcome =
        stopWhen(
            file -> file.getName().equals("runs.json"),
            "compare clock --kernels cel --vary end=5ms,100d --no-baselines --jvm-warm-up 0 --out .");
    assertThat(outcome.err()).contains("INCOMPLETE").doesNotContain("Exception");
    assertThat(folder.resolve("report.html")).content().contains("stopped after 1 run");
  }
}
