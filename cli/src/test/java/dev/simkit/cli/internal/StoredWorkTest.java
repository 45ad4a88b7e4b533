package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.kernels.internal.checkpoint.CheckpointHeader;
import dev.simkit.kernels.internal.io.WriterLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command harms another run's work. In these commands, {@code @} stands for the folder. */
@Timeout(120)
class StoredWorkTest {
  private static final String LABELS = "run " + Labels.class.getName();

  @TempDir Path folder;

  private CommandResult command(String line, Object... more) {
    String[] words = line.split(" ", 2);
    return CommandResult.of(
        words[0],
        Stream.concat(
                Stream.of(words[1].split(" ")).map(word -> word.replace("@", folder + "/")),
                Stream.of(more))
            .toArray());
  }

  private CommandResult succeed(String line, Object... more) {
    CommandResult result = command(line, more);
    assertThat(result.code()).as(result.err()).isZero();
    return result;
  }

  private Map<Path, Integer> contents() throws IOException {
    Map<Path, Integer> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        // Opening a lock's file would release the lock.
        hashes.put(file, Files.size(file) == 0 ? 0 : Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  private void assertRefusedWithoutHarm(String line, String words) throws IOException {
    Map<Path, Integer> before = contents();
    CommandResult refused = command(line);
    assertThat(refused.err()).contains(words).hasLineCount(1);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(contents()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "run clock --checkpoint @F, run clock --seed 2 --checkpoint @F",
    "run clock --checkpoint @F, run clock --set fail-at=50 --checkpoint @F",
    "run clock --checkpoint @F, run clock --end 9ms --checkpoint @F",
    "run clock --checkpoint @F, run clock --pause-at 1ms --checkpoint @F",
    "run clock --trace @F, run clock --end 2ms --trace @F",
    "run clock --trace @F, run clock --end 3ms --trace @F",
    "run clock --trace @F, run dumbbell --end 10ms --kernel warp --threads 2 --trace @F",
    "run clock --timeline @F, run clock --seed 2 --timeline @F",
    "run clock --out @F, run clock --seed 2 --out @F",
    "analyze dumbbell --end 10ms --graph @F, analyze dumbbell --set flows=2 --end 10ms --graph @F"
  })
  void aCommandCanBeRepeatedButReplacesAnotherRunOnlyIfToldTo(String first, String second)
      throws IOException {
    succeed(first);
    succeed(first);
    assertRefusedWithoutHarm(second, "--overwrite");
    succeed(second + " --overwrite");
    succeed(second);
    assertThat(folder.toFile().list()).containsExactly("F");
  }

  @Test
  void aTimelineNeverReplacesAnotherKindOfFile() throws IOException {
    Files.writeString(folder.resolve("notes"), "my notes");
    assertRefusedWithoutHarm("run clock --overwrite --timeline @notes", "is not a timeline");
  }

  @Test
  void aSecondResumptionLeavesAFinishedTraceWhole() throws IOException {
    succeed("run clock --end 10ms --trace @T --checkpoint @W --pause-at 4ms");
    succeed("resume @W");
    assertRefusedWithoutHarm("resume @W --end 6ms", "past the end of this run");
    succeed("resume @W --checkpoint @W2 --pause-at 6ms");
    succeed("run clock --end 10ms --trace @T --checkpoint @W --pause-at 4ms");
    assertThat(Files.readAllLines(folder.resolve("T"))).hasSize(1 + 9);
    succeed("resume @W --end 6ms --overwrite");
    assertThat(Files.readAllLines(folder.resolve("T"))).hasSize(1 + 5);
  }

  @Test
  void theLinesOfTheLastReportsAndAHalfLineMakeWayForALaterEnd() throws IOException {
    succeed(LABELS + " --end 5ps --trace @whole");
    succeed(LABELS + " --trace @T --checkpoint @W");
    Files.writeString(folder.resolve("T"), "0.0", StandardOpenOption.APPEND);
    succeed("resume @W --end 5ps");
    assertThat(folder.resolve("T")).hasSameBinaryContentAs(folder.resolve("whole"));
    assertRefusedWithoutHarm("resume @W --end 9ps", "the trace of another run");
  }

  @Test
  void theResultsOfAWholeRunOutlastThoseOfAPartOfIt() throws IOException {
    String paused = "run clock --out @D --checkpoint @W --pause-at 2ms";
    succeed(paused);
    succeed("resume @W --out @D");
    assertThat(succeed(paused).err()).contains("adds nothing");
    assertThat(folder.resolve("D/run.json")).content().contains("\"complete\" : true");
  }

  @Test
  void aJobHasItsFilesToItselfUntilItIsKilledAndThenNeedsNoFlag() throws Exception {
    String job = "run clock --end 10d --trace @T --checkpoint @W --checkpoint-every 20ms";
    Path checkpoint = folder.resolve("W");
    try (Jvms jvms = new Jvms(folder)) {
      Process process = jvms.start("", job.replace("@", ""));
      while (process.isAlive()
          && !(Files.exists(checkpoint) && CheckpointHeader.of(checkpoint).time() > 0)) {
        Thread.sleep(5);
      }
      assertThat(command(job + " --overwrite").err()).contains("another run is writing");
      assertThat(command("resume @W").err()).contains("another run is writing");
    }
    // As if it had come much further before it was killed.
    Files.writeString(folder.resolve("T"), "9999.0\tclock\tlate\n", StandardOpenOption.APPEND);
    long end = CheckpointHeader.of(checkpoint).time() + 1;
    succeed("resume @W --checkpoint @W --end " + end + "ps");
    succeed("run clock --trace @whole --end " + end + "ps");
    assertThat(folder.resolve("T")).hasSameBinaryContentAs(folder.resolve("whole"));
    assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("."));
  }

  @ParameterizedTest
  @CsvSource({
    "run clock --overwrite --out",
    "compare clock --out",
    "sweep clock --out",
    "suite --quick --out",
    "report"
  })
  void aFolderHasOneWriter(String line) throws IOException {
    WriterLock lock = OutputFolder.lock(folder.resolve("D"));
    try (lock) {
      assertRefusedWithoutHarm(line + " @D", "another run is writing");
    }
  }

  @Test
  void aRefusalWithinAJvmLeavesTheLockInForceForOthers() throws Exception {
    WriterLock lock = WriterLock.on(folder.resolve("W"));
    try (lock;
        Jvms jvms = new Jvms(folder)) {
      assertRefusedWithoutHarm("run clock --checkpoint @W", "another run is writing");
      assertThat(jvms.outcome(jvms.start("", "run clock --checkpoint W")).err())
          .contains("another run is writing");
    }
  }

  @Test
  void controlCharactersAreEscapedWhereverATextIsShown() throws IOException {
    String shown = "a\\tb\\nc\\u001bd\\e";
    CommandResult result = succeed(LABELS + " --trace @T --out @D --set", "text=a\tb\nc\u001bd\\e");
    assertThat(Files.readAllLines(folder.resolve("T")))
        .hasSize(3)
        .contains("0.000000000001\t" + shown + "\t" + shown);
    assertThat(result.out()).contains(shown);
    assertThat(folder.resolve("D/results.csv")).content().contains(shown).hasLineCount(2);
    assertThat(folder.resolve("D/report.html")).content().contains(shown).doesNotContain("\u001b");
  }
}
