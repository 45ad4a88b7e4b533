package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Federations of real processes. {@link FederationSystemTest} has the longer tests. */
@Timeout(120)
class FederationCommandTest {
  @TempDir private Path folder;

  @Test
  void twoProcessesGiveTheSequentialReport() throws IOException {
    JsonNode alone = CommandResult.of("run wnet-1 --end 20ms --json").json();
    CommandResult outcome = CommandResult.of("run wnet-1 --end 20ms --json --processes 2");
    assertThat(outcome.code()).as(outcome.err()).isZero();
    JsonNode federated = outcome.json();
    for (String key : List.of("fingerprint", "committedEvents", "stopReason", "model", "totals")) {
      assertThat(federated.get(key)).as(key).isEqualTo(alone.get(key));
    }
    assertThat(federated.get("results").toString()).isEqualTo(alone.get("results").toString());
    assertThat(federated.at("/kernelStats/remoteEvents").asLong()).isPositive();
    assertThat(Jvms.leftBy(ProcessHandle.current().pid())).isEmpty();
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void killingAProcessEndsTheRunWithItsRankAndLeavesNothing() throws Exception {
    try (Jvms jvms = new Jvms(folder)) {
      Process parent = jvms.start("", "run clock --end 100d --json --trace trace --processes 3");
      jvms.awaitTrace(parent);
      List<ProcessHandle> children = parent.children().toList();
      children.get(0).destroyForcibly();

      CommandResult outcome = jvms.outcome(parent);
      assertThat(outcome.code()).isEqualTo(1);
      assertThat(outcome.err()).matches("simkit: rank [12]: its process ended with .*\\s");
      assertThat(outcome.out()).isEmpty();
      assertThat(folder.toFile().list()).containsExactlyInAnyOrder("0.out", "0.err");
      assertThat(children).hasSize(2).noneMatch(ProcessHandle::isAlive);
      assertThat(Jvms.leftBy(parent.pid())).isEmpty();
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void killingRankZeroEndsItsChildren() throws Exception {
    try (Jvms jvms = new Jvms(folder)) {
      Process parent = jvms.start("", "run clock --end 100d --trace trace --processes 2");
      jvms.awaitTrace(parent);
      ProcessHandle child = parent.children().findFirst().orElseThrow();
      try {
        parent.destroyForcibly();
        child.onExit().get(30, TimeUnit.SECONDS);
      } finally {
        child.destroyForcibly();
      }
      assertThat(jvms.outcome(parent).err()).contains("rank 0: its process ended");
      assertThat(Jvms.leftBy(parent.pid())).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--processes 0 | processes must be from 1 to 256",
        "--processes 2 --kernel warp | a federation runs the wai kernel",
        "--processes 2 --set kernel.protocol=lazy | valid choices: null, conditional, accelerated",
        "--processes 2 --set kernel.timeout=1ms | at least 500ms",
        "--processes 2 --set kernel.buffer-folder=none | kernel.buffer-folder: there is no folder",
        "--processes 2 --federation f | not both",
        "--rank 1 | --rank needs --federation",
        "--federation no-such-file --rank 0 | there is none"
      })
  void badUsageIsRefusedInOneLine(String options, String words) {
    CommandResult outcome = CommandResult.of("run phold-small " + options);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(words).hasLineCount(1);
  }
}
