package dev.simkit.networks.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import dev.simkit.text.internal.TextFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Reads a format that is not ATM's. The ATM module tests the reader in depth, with its own. */
class OtherScenarioFormatTest {
  private static final Map<String, String> BUILT_IN =
      Map.of(
          "defaults", "defaults: {connection: {pairs: listed, both-ways: off}, udp: {rate: 1Mbps}}",
          "base", "traffic: {x: {type: udp, from: a, to: b}}");
  private static final ScenarioFile.Format FORMAT =
      new ScenarioFile.Format(
          "toy",
          List.of("traffic"),
          List.of("udp"),
          (name, version) -> text(BUILT_IN.getOrDefault(name, "")));

  private static TextFile text(String body) {
    return TextFile.decode(
        "toy.yaml", ("format: toy\nversion: 1\n" + body).getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void connectionsTakeTheirKeysFromTheFileItsBaseAndTheDefaults() {
    Topology.Builder map = Topology.builder();
    map.addLink(map.addNode("a"), map.addNode("b"), 1e6, 0);
    ScenarioFile file =
        new ScenarioFile(text("extends: base\ntraffic: {x: {both-ways: on}}"), FORMAT);
    TrafficReader<String> reader =
        new TrafficReader<>(
            file.defaults(Settings.of(Map.of())),
            new ShortestPaths(map.build()),
            (fields, key) -> fields.get(key, map::node),
            entry -> entry.name() + " from " + entry.from() + " at " + entry.fields().text("rate"));
    assertThat(reader.read(file)).containsExactly("x-1 from 0 at 1Mbps", "x-2 from 1 at 1Mbps");
  }

  @Test
  void aSectionOfAnotherFormatIsRefused() {
    assertThatThrownBy(() -> new ScenarioFile(text("switches: [a]"), FORMAT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("toy.yaml:3: scenario: unknown key 'switches'");
  }
}
