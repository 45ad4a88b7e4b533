package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Federations on the 64 MB of a container's /dev/shm, in a mount namespace that goes with them. */
@EnabledIfSystemProperty(named = "simkit.federation", matches = "all")
@Timeout(300)
class SmallSharedMemoryTest {
  /** Long enough to write all over every buffer. */
  private static final String PHOLD = "run phold-small --end 300ms --json";

  private static final String FALL_BACK =
      "the buffers of 4 processes on this host need 76 MB, more than '/dev/shm' has free, so they are in 'tmp'";

  @TempDir private Path folder;

  @BeforeEach
  void makeTemporaryFolder() throws IOException {
    Files.createDirectory(folder.resolve("tmp"));
  }

  /** Runs a script in which {@code "$@"} is the command, and checks that no buffer is left. */
  private CommandResult run(String script, String line) throws Exception {
    Files.writeString(
        folder.resolve("script"),
        """
        mount -t tmpfs -o size=64m tmpfs /dev/shm || exit
        export TMPDIR=tmp
        %s
        code=$?
        find /dev/shm tmp -name 'simkit-*' >left
        exit $code
        """
            .formatted(script));
    try (Jvms jvms = new Jvms(folder)) {
      CommandResult outcome = jvms.outcome(jvms.start("unshare -rm sh script", line));
      assertThat(folder.resolve("left")).as(outcome.err()).isEmptyFile();
      return outcome;
    }
  }

  private static void mustBeSequential(CommandResult outcome) throws IOException {
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.json().get("fingerprint"))
        .isEqualTo(CommandResult.of(PHOLD).json().get("fingerprint"));
  }

  @Test
  void fourProcessesMoveTheirBuffersAndSaySo() throws Exception {
    CommandResult outcome = run("\"$@\"", PHOLD + " --processes 4");
    mustBeSequential(outcome);
    assertThat(outcome.err()).containsOnlyOnce(FALL_BACK);
  }

  @Test
  void soDoFourThatAFileLists() throws Exception {
    writeRanks(4);
    String script = "for rank in 1 2 3; do \"$@\" $rank & done; \"$@\" 0 && wait";
    CommandResult outcome = run(script, PHOLD + " --federation ranks.txt --rank");
    mustBeSequential(outcome);
    assertThat(outcome.err()).containsOnlyOnce(FALL_BACK);
  }

  @Test
  void threeProcessesFitInTheRoomThatTheyAskFor() throws Exception {
    CommandResult outcome =
        run("mount -o remount,size=48m /dev/shm && \"$@\"", PHOLD + " --processes 3");
    mustBeSequential(outcome);
    assertThat(outcome.err()).doesNotContain("buffers");
  }

  @Test
  void aNamedFolderIsUsedWithoutAWarning() throws Exception {
    Files.createDirectory(folder.resolve("my#buffers"));
    CommandResult outcome =
        run("\"$@\"", PHOLD + " --processes 4 --set kernel.buffer-folder=my#buffers");
    mustBeSequential(outcome);
    assertThat(outcome.err()).doesNotContain("buffers");
    assertThat(folder.resolve("my#buffers")).isEmptyDirectory();
  }

  @Test
  void aNamedFolderThatIsTooSmallIsRefused() throws Exception {
    CommandResult outcome =
        run("\"$@\"", PHOLD + " --processes 4 --set kernel.buffer-folder=/dev/shm");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains("need 76 MB, but '/dev/shm' has 64 MB free");
  }

  /** Rank 0 makes its buffer for rank 1's frames when the first arrives. */
  @Test
  void aFolderThatFillsBeforeAllHaveJoinedEndsThemWithTheCause() throws Exception {
    writeRanks(2);
    String script =
        """
        "$@" 0 &
        until [ "$(df --output=used /dev/shm | tail -n 1)" -gt 9700 ]; do sleep 0.1; done
        cat /dev/zero >/dev/shm/filler 2>full
        "$@" 1
        wait $!""";
    CommandResult outcome = run(script, PHOLD + " --federation ranks.txt --rank");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err().lines())
        .hasSize(2)
        .allMatch(line -> line.startsWith("simkit: rank 0: '/dev/shm' filled up while"));
  }

  private void writeRanks(int ranks) throws IOException {
    new Jvms(folder).writeLoopbackFile(ranks);
  }
}
