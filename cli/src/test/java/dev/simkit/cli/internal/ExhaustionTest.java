package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.Kernel;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A full disk or heap gives one line and the exit code 1, and leaves no part of a file. */
@Timeout(180)
@EnabledOnOs(OS.LINUX)
class ExhaustionTest {
  private static final List<String> KERNELS = Kernel.all().stream().map(Kernel::name).toList();

  @TempDir Path folder;

  @Test
  void aTraceOnAFullDiskEndsAnEndlessRunOnEveryKernel() {
    for (String kernel : KERNELS) {
      CommandResult outcome =
          CommandResult.of("run clock --end 100d --trace /dev/full --kernel " + kernel);

      assertThat(outcome.code()).as(kernel).isEqualTo(1);
      assertThat(outcome.err()).matches("simkit: cannot write to '/dev/full': .+\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"run clock", "run clock --json", "list"})
  void standardOutputOnAFullDiskIsAFailure(String line) throws IOException {
    StringWriter err = new StringWriter();
    try (PrintWriter full = new PrintWriter("/dev/full", StandardCharsets.UTF_8)) {
      assertThat(Main.execute(Main.commandLine(), full, new PrintWriter(err), line.split(" ")))
          .isEqualTo(1);
    }
    assertThat(err.toString().lines().filter(said -> !said.startsWith("warning: Clock.")))
        .containsExactly("simkit: cannot write to standard output");
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aHeapThatFillsInTheSetUpOrInAnyKernelsWorkerIsNamed() throws Exception {
    String run = "run " + Hoarders.class.getName() + " --threads 2 ";
    List<String> lines =
        Stream.concat(
                KERNELS.stream().map(kernel -> run + "--kernel " + kernel),
                Stream.of("model", "factory", "initialize").map(stage -> run + "--set in=" + stage))
            .toList();

    assertThat(inAnotherJvm(List.of(), "-Xmx16m", lines))
        .hasSameSizeAs(lines)
        .allMatch(line -> line.matches("1 simkit: out of memory with a heap of 1\\d MB; [^|]*\\|"));
  }

  /** The disk is a small one in memory, in a mount namespace that goes with the JVM. */
  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aFolderOnADiskThatFillsHoldsOnlyWholeFiles() throws Exception {
    Files.createDirectory(folder.resolve("disk"));
    String script = "mount -t tmpfs -o size=12k tmpfs disk && \"$@\" && cp -r disk kept";
    List<String> lines =
        List.of(
            "run clock --end 100d --trace disk/trace",
            "run phold-small --end 1ms --out disk/run",
            "compare clock --kernels cel --no-baselines --repeats 1 --jvm-warm-up 0 --out disk/compare",
            "sweep clock --replications 9 --out disk/sweep");

    assertThat(inAnotherJvm(List.of("unshare", "-rm", "sh", "-c", script, "sh"), "-Xmx256m", lines))
        .hasSameSizeAs(lines)
        .allMatch(line -> line.matches("1 (.*\\|)?simkit: cannot write to 'disk/[^|]*\\|"))
        .noneMatch(line -> line.contains("Exception"));
    try (Stream<Path> files = Files.walk(folder.resolve("kept"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file.toString()).doesNotEndWith(".part");
        assertThat(file).content().matches("(?s).*(}|\n)");
      }
    }
  }

  /** Runs command lines, and prints each one's exit code and standard error as one line. */
  public static void main(String[] lines) {
    for (String line : lines) {
      CommandResult outcome = CommandResult.of(line);
      System.out.println(outcome.code() + " " + outcome.err().replace('\n', '|'));
    }
  }

  /** Returns all that {@link #main} and its JVM print. */
  private List<String> inAnotherJvm(List<String> launcher, String heap, List<String> lines)
      throws Exception {
    List<String> command = new ArrayList<>(launcher);
    command.addAll(List.of(Jvms.tool("java"), heap, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), getClass().getName()));
    command.addAll(lines);
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      int code = process.waitFor();
      assertThat(code).as(Files.readString(log)).isZero();
      return Files.readAllLines(log);
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aFullDiskLeavesTheCheckpointBefore() throws Exception {
    Files.createDirectory(folder.resolve("disk"));
    String script = "mount -t tmpfs -o size=12k tmpfs disk && \"$@\" && cp -r disk kept";
    List<String> lines =
        List.of(
            "run clock --pause-at 2ms --checkpoint disk/run.ckpt",
            "run phold-small --pause-at 1ms --overwrite --checkpoint disk/run.ckpt",
            "resume disk/run.ckpt");
    String succeeded = "0 ";
    assertThat(inAnotherJvm(List.of("unshare", "-rm", "sh", "-c", script, "sh"), "-Xmx256m", lines))
        .satisfiesExactly(
            first -> assertThat(first).matches(succeeded),
            second ->
                assertThat(second).matches("1 simkit: cannot write to 'disk/run.ckpt': [^|]*\\|"),
            third -> assertThat(third).matches(succeeded));
    assertThat(folder.resolve("kept").toFile().list()).containsExactly("run.ckpt");
  }
}
