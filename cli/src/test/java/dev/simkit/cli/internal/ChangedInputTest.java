package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.experiments.internal.sweep.Sweep;
import dev.simkit.experiments.internal.sweep.SweepFolder;
import dev.simkit.experiments.internal.sweep.SweepRunner;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that are taken together have read the same files. */
class ChangedInputTest {
  private static final String SCENARIO =
      """
      format: simkit-ip
      version: 1
      duration: 100ms
      nodes: [a, b]
      links: [{from: a, to: b, rate: 1Mbps, delay: 1ms}]
      traffic: {replay: {type: packet-trace, file: packets.csv, from: a, to: b}}
      """;

  @TempDir Path folder;

  private Path scenario(String name, int packetBytes) throws IOException {
    Path own = Files.createDirectories(folder.resolve(name));
    Files.writeString(
        own.resolve("packets.csv"), "seconds,bytes\n0,100\n0.001," + packetBytes + "\n");
    return Files.writeString(own.resolve("net.yaml"), SCENARIO);
  }

  @ParameterizedTest
  @CsvSource({"net.yaml, 100ms, 200ms", "packets.csv, 500, 600"})
  void aSweepStoresNoRunOfAFileThatHasChanged(String name, String from, String to)
      throws IOException {
    Path scenario = scenario("a", 500);
    Path out = folder.resolve("out");
    Sweep sweep = Sweep.of(Workload.of(scenario.toString()), List.of(), 2, List.of(), text -> {});
    SweepFolder stored = SweepFolder.claim(out, sweep);
    SweepRunner runner = new SweepRunner(stored, KernelChoice.parse("cel"), 1);
    runner.make(List.of(0), 1, (line, done) -> {});

    Path file = scenario.resolveSibling(name);
    Files.writeString(file, Files.readString(file).replace(from, to));
    assertThatThrownBy(() -> runner.make(List.of(1), 1, (line, done) -> {}))
        .hasMessageContaining(name + "' has changed");
    assertThat(stored.read(1)).isEmpty();
    assertThat(CommandResult.of("sweep --replications 2 --out", out, scenario).err())
        .contains("other contents in " + file);
    scenario("a", 500);
    assertThat(CommandResult.of("sweep --replications 2 --out", out, scenario).err())
        .contains("1 run to make");
  }

  @Test
  void ranksWithDifferentCopiesOfATrafficTraceAreRefused() throws Exception {
    scenario("a", 500);
    scenario("b", 600);
    try (Jvms jvms = new Jvms(folder)) {
      jvms.writeLoopbackFile(2);
      Process first = jvms.start("", "run a/net.yaml --federation ranks.txt --rank 0");
      jvms.start("", "run b/net.yaml --federation ranks.txt --rank 1");
      CommandResult refused = jvms.outcome(first);
      assertThat(refused.err()).contains("rank 1", "input 'packets.csv'");
      assertThat(refused.code()).isEqualTo(2);
    }
  }
}
