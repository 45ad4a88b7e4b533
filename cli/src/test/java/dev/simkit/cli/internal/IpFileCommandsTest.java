package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands take an IP network's file as they take any other scenario. */
class IpFileCommandsTest {
  private static final String SAMPLES = "../ip-models/samples/";

  @TempDir Path folder;

  private static String succeed(String line, Object... more) {
    CommandResult result = CommandResult.of(line, more);
    assertThat(result.code()).as(result.err()).isZero();
    return result.out();
  }

  @Test
  void listAndShowGiveTheKeys() {
    assertThat(succeed("list " + SAMPLES + "two-way.yaml"))
        .contains("two-way: Two-way TCP", "link.queue", "tcp.bytes");
    assertThat(succeed("show ip-defaults")).contains("format: simkit-ip", "queue: 50");
  }

  @Test
  void aRunsFolderHasTheCompletionTimesTheLinksAndTheMapsHash() throws IOException {
    succeed("run " + SAMPLES + "transfers.yaml --end 100ms --out", folder);
    assertThat(Files.readString(folder.resolve("results.csv"))).contains(".transferSeconds");
    assertThat(Files.readString(folder.resolve("report.html"))).contains("completion time: mean");
    assertThat(Files.readString(folder.resolve("run.json"))).contains("alpine.gml");
    assertThat(Files.readAllLines(folder.resolve("links.csv"))).hasSize(1 + 2 * 7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"chen-tcp", "transfers", "hidden-stations"})
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aCheckACheckpointAndTwoProcessesGiveTheSequentialFingerprint(String sample)
      throws IOException {
    String scenario = SAMPLES + sample + ".yaml --end 1s";
    String fingerprint =
        CommandResult.of("run --json " + scenario).json().get("fingerprint").asText();
    Path checkpoint = folder.resolve("run.ckpt");
    succeed("run " + scenario + " --pause-at 600ms --checkpoint", checkpoint);

    assertThat(succeed("resume --kernel warp --threads 2", checkpoint)).contains(fingerprint);
    assertThat(succeed("check " + scenario)).contains(fingerprint);
    assertThat(succeed("run --processes 2 " + scenario)).contains(fingerprint);
  }
}
