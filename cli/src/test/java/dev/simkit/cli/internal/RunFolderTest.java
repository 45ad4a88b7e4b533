package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunFolderTest {
  /** Sends 2 Mb/s into a link of 1 Mb/s, between switches with hostile names. */
  private static final String OVERLOAD =
      """
      format: simkit-atm
      version: 1
      description: <script>alert(1)</script>
      duration: 1s
      switches: [{name: '=cmd()', buffer: 100}, '"><img src=x>']
      links: [{from: '=cmd()', to: '"><img src=x>', rate: 1Mbps}]
      traffic:
        '..': {type: deterministic, rate: 2Mbps, setup: permanent, from: '=cmd()', to: '"><img src=x>'}
      """;

  @TempDir Path folder;

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  @Test
  void anOverloadedLinkShowsInEveryTableAndNamesStayText() throws IOException {
    Path net = Files.writeString(folder.resolve("net.yaml"), OVERLOAD);
    Path out = folder.resolve("out");
    assertThat(CommandResult.of("run --kernel warp --out", out, net).code()).isZero();

    double cellsPerSecond = 1e6 / 424;
    String[] link = rows(out.resolve("links.csv")).get(0);
    assertThat(link[0]).contains("'=cmd()");
    assertThat(Double.parseDouble(link[2])).isCloseTo(1, within(0.01));
    assertThat(Double.parseDouble(link[3])).isCloseTo(cellsPerSecond - 100, within(5.0));
    List<String[]> queue = rows(out.resolve("queues.csv"));
    assertThat(Double.parseDouble(queue.get(3)[2]))
        .as("after 20 ms")
        .isCloseTo(0.02 * cellsPerSecond, within(2.0));
    assertThat(queue.get(199)[2]).isEqualTo("100");
    assertThat(Double.parseDouble(rows(out.resolve("delays.csv")).get(0)[2]) / 1e9)
        .isCloseTo(101 / cellsPerSecond, within(0.001));
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("&lt;img src", "<line ")
        .doesNotContain("<script", "<img src=x");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("net.yaml", "out");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ip-net --topology ../ip-models/samples/alpine.gml",
        "dumbbell",
        "grid-wireless-udp --set size=2",
        "clock"
      })
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void theStoredArgumentsRepeatTheRunAndWritingChangesNoAnswer(String scenario) throws IOException {
    String command = "run " + scenario + " --seed 5 --end 200ms";
    JsonNode plain = CommandResult.of(command + " --json").json();
    CommandResult.of(command + " --out", folder);
    JsonNode stored = new JsonMapper().readTree(folder.resolve("run.json").toFile());
    assertThat(stored.get("fingerprint")).isEqualTo(plain.get("fingerprint"));
    Object[] again = stored.get("arguments").valueStream().skip(1).map(JsonNode::asText).toArray();
    assertThat(CommandResult.of("run", again).out()).contains(plain.get("fingerprint").asText());
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void theQueuesOfARunWithoutAnEndTimeSpanTheTimeThatItTook() throws IOException {
    JsonNode run =
        CommandResult.of(
                "run subnets --set subnets=2 --set hosts=8 --set bytes=50kB --json --out", folder)
            .json();
    double seconds = Time.toSeconds(Tick.PICOSECOND.parse(run.get("lastEventTime").asText()));

    List<String[]> all = rows(folder.resolve("queues.csv"));
    List<String[]> longest = all.stream().filter(row -> row[0].equals(all.get(0)[0])).toList();
    assertThat(longest).hasSizeBetween(100, 200);
    assertThat(Double.parseDouble(longest.get(longest.size() - 1)[1]))
        .isBetween(0.98 * seconds, seconds);
    assertThat(longest).filteredOn(row -> !row[2].equals("0")).hasSizeGreaterThan(1);
  }

  @Test
  void aFileThatIsNotFromARunIsKept() throws IOException {
    Path mine = Files.writeString(folder.resolve("results.csv"), "mine");
    assertThat(CommandResult.of("run clock --out", folder).code()).isEqualTo(2);
    assertThat(mine).hasContent("mine");
  }
}
