package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs in JVMs of their own are stopped at any moment, and resume to the unbroken run's answer and
 * trace.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(900)
class KilledRunTest {
  private static final String MODEL = "run dumbbell --end 40s";
  private static final List<String> KERNELS = List.of("cel", "warp", "wai", "tas", "elp");

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("run.ckpt");
  }

  private Process startAndAwaitCheckpoint(Jvms jvms, String line) throws Exception {
    Process process = jvms.start("", line);
    while (process.isAlive() && !Files.exists(file())) {
      Thread.sleep(2);
    }
    return process;
  }

  private String unbroken() throws IOException {
    return CommandResult.of(MODEL + " --json --trace", folder.resolve("whole"))
        .json()
        .get("fingerprint")
        .asText();
  }

  private void assertResumesTo(String fingerprint, String kernel) throws IOException {
    CommandResult resumed =
        CommandResult.of("resume --json --threads 2 --kernel " + kernel, file());
    assertThat(resumed.err()).isEmpty();
    assertThat(resumed.json().get("fingerprint").asText()).isEqualTo(fingerprint);
    assertThat(Files.mismatch(folder.resolve("trace"), folder.resolve("whole"))).isEqualTo(-1);
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void afterKillNineAtRandomMomentsEachRunResumes() throws Exception {
    String fingerprint = unbroken();

    SplittableRandom random = new SplittableRandom();
    for (int killed = 0; killed < 50; ) {
      Files.deleteIfExists(file());
      try (Jvms jvms = new Jvms(folder)) {
        Process process =
            startAndAwaitCheckpoint(
                jvms,
                MODEL
                    + " --trace trace --checkpoint run.ckpt --checkpoint-every 10ms --threads 2 --kernel "
                    + KERNELS.get(killed % KERNELS.size()));
        // A run that ends first does not count, but must resume too.
        killed += process.waitFor(random.nextInt(800), TimeUnit.MILLISECONDS) ? 0 : 1;
        assertThat(process.isAlive() || process.exitValue() == 0).isTrue();
      }
      assertResumesTo(fingerprint, KERNELS.get(random.nextInt(KERNELS.size())));
    }
    assertThat(folder.toFile().list((in, name) -> name.endsWith(".part")))
        .hasSizeLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--kernel warp --threads 2", "--processes 2"})
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void killWritesACheckpointBeforeTheProcessExits(String kernel) throws Exception {
    try (Jvms jvms = new Jvms(folder)) {
      Process process =
          jvms.start(
              "", "run dumbbell --end 10d --json --trace trace --checkpoint run.ckpt " + kernel);
      // By then the pilot is over.
      while (process.isAlive() && folder.resolve("trace").toFile().length() < 20_000_000) {
        Thread.sleep(10);
      }
      process.destroy();
      CommandResult stopped = jvms.outcome(process);
      assertThat(stopped.err()).contains("go on with: simkit resume run.ckpt");
      String end =
          " --end "
              + (Tick.PICOSECOND.parse(stopped.json().get("time").asText()) + Time.seconds(1))
              + "ps";
      JsonNode unbroken =
          CommandResult.of("run dumbbell --json" + end + " --trace", folder.resolve("whole"))
              .json();
      assertThat(CommandResult.of("resume --json" + end, file()).json().get("fingerprint"))
          .isEqualTo(unbroken.get("fingerprint"));
      assertThat(Files.mismatch(folder.resolve("trace"), folder.resolve("whole"))).isEqualTo(-1);
    }
  }
}
