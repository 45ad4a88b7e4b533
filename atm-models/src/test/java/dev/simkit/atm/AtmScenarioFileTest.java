package dev.simkit.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import dev.simkit.atm.internal.file.AtmFileScenario;
import dev.simkit.atm.internal.file.BuiltInFiles;
import dev.simkit.atm.internal.network.AtmNetwork;
import dev.simkit.text.internal.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AtmScenarioFileTest {
  private static final String NETWORK =
      """
      duration: 50ms
      switches: [Montréal, b, island]
      links:
        - {from: Montréal, to: b, rate: 45Mbps}
      traffic:
        x:
          from: Montréal
          to: b
          type: ethernet
      """;

  @TempDir Path folder;

  private static List<AtmNetwork.Connection> connections(
      String text, Map<String, String> settings) {
    byte[] bytes = (AtmTestRuns.HEADER + text).getBytes(StandardCharsets.UTF_8);
    AtmFileScenario scenario = AtmFileScenario.parse("net", TextFile.decode("net.yaml", bytes));
    return AtmFileScenario.network(scenario.file().get(), Settings.of(settings)).connections();
  }

  private String fingerprint(String name, byte[] bytes) throws IOException {
    Scenario scenario =
        new AtmScenarios().read(Files.write(folder.resolve(name), bytes)).orElseThrow();
    return Simulation.of(scenario.build(Settings.of(Map.of())))
        .until(Time.millis(50))
        .run()
        .fingerprint();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          type: ethernet | type: ethernet\\n    hurst: 0.4 | 12: traffic 'x': hurst: '0.4' is not a number from 0.5 to 1
          type: ethernet | type: ethernet\\n    hurts: 0.7 | 12: traffic 'x': unknown key 'hurts' (did you mean 'hurst'?)
          type: ethernet | type: ethernet\\n    hurst:     | 12: traffic 'x': hurst: the value is missing
          type: ethernet | type: ethernet\\n    to: b      | 12: key 'to' is given twice, first at net.yaml:10
          type: ethernet | type: ethrenet                | 11: traffic 'x': unknown type 'ethrenet' (did you mean 'ethernet'?)
          type: ethernet | type: mpeg\\n    rate: 0Mbps    | 12: traffic 'x': rate: '0Mbps' must be from 1kbps
          type: ethernet | type: mpeg\\n    rate: 1Gbps    | 8: traffic 'x': its cells need 1110 Mbps, but 'access-rate' is 155
          type: ethernet | type: mpeg\\n    pattern: IXP   | 8: traffic 'x': pattern: 'IXP' must be
          type: ethernet | type: tcp\\n    segment: 1MB    | 12: traffic 'x': segment: '1MB' must be from 1B to 65487B
          type: ethernet | type: tcp\\n    police: tag     | 8: traffic 'x': 'police' and 'sustained-rate' need a 'peak-rate'
          type: ethernet | type: web\\n    think: 5s       | 8: traffic 'x': think times are hyperexponential
          type: ethernet | type: web\\n    count: 999999   | 12: traffic 'x': count: '999999' is not a whole number from 0 to 100000
          "    to: b"    | "    to: island"              | 8: traffic 'x': its sink at 'island' cannot be reached from 'Montréal'
          "    to: b"    | "    to: Montreal"            | 10: traffic 'x': to: unknown switch 'Montreal' (did you mean 'Montréal'?)
          "    to: b"    | "    count: 3\\n    to: [b, b]" | 11: traffic 'x': to: a list of 2 does not go evenly into a group of 3
          "    to: b"    | ""                            | 8: traffic 'x': 'to' is missing
          "    to: b"    | "\tto: b"                     | 10: YAML does not allow a tab here
          45Mbps         | 0                             | 6: link: rate: '0' must be from 1kbps
          45Mbps         | 45                            | 6: link: rate: '45' is not a rate
          45Mbps         | 4,5Mbps                       | 6: link: stray '5Mbps'; write numbers with a decimal point
          45Mbps}        | 45Mbps                        | 7: not valid YAML: while parsing a flow mapping from line 6
          island         | b                             | 4: switch: two switches are named 'b'
          island         | a/b                           | 4: switch: name: a name has at most 100 characters, and no '/'
          island         | {name: c, type: banyan}       | 4: switch 'c': unknown type 'banyan'; valid choices: output-buffered,
          duration: 50ms | durration: 50ms               | 3: scenario: unknown key 'durration' (did you mean 'duration'?)
          duration: 50ms | extends: ../wnet-1            | 3: scenario: extends: unknown built-in file '../wnet-1'
          duration: 50ms | extends: wnet-1@3             | 3: scenario: extends: there is no revision 'wnet-1@3'; write 'wnet-1@1' or 'wnet-1@2'
          duration: 50ms | defaults: {mpeg: {scael: 2}}  | 3: defaults of mpeg: unknown key 'scael' (did you mean 'scale'?)
          duration: 50ms | ""                            | 1: scenario: 'duration' is missing
          """)
  void aFaultIsOneLineThatSaysWhereAndWhy(String right, String wrong, String message) {
    String text = NETWORK.replace(right, wrong.replace("\\n", "\n"));
    assertThatThrownBy(() -> AtmTestRuns.model(text, Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("net.yaml:" + message)
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | needs the lines 'format: simkit-atm' and 'version: 2'",
        "{format: simkit-atm, version: 3, lasers: on} | has format version 3, but this SimKit reads versions 1 and 2"
      })
  void aFileOfAnotherFormatOrVersionIsRefusedAsSuch(String text, String message) {
    assertThatThrownBy(() -> fingerprint("other.yaml", text.getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aGroupsMembersTakeTheItemsOfItsListsInTurn() {
    String text =
        """
        switches: [a, b, c]
        traffic:
          x: {type: deterministic, count: 2, from: a, to: [b, c], rate: [1Mbps, 2Mbps], both-ways: on}
          y: {type: deterministic, count: 4, from: [b, c], to: a}
        """;
    assertThat(connections(text, Map.of()))
        .map(
            c -> c.name() + " " + c.from() + c.to() + " " + (int) (c.traffic().forwardRate() / 1e6))
        .containsExactly(
            "x-1 01 1",
            "x-2 10 1",
            "x-3 02 2",
            "x-4 20 2",
            "y-1 10 1",
            "y-2 20 1",
            "y-3 10 1",
            "y-4 20 1");
  }

  @Test
  void aSettingBeatsTheGroupWhichBeatsTheDefaults() {
    String text =
        """
        defaults: {deterministic: {rate: 2Mbps}}
        switches: [a]
        traffic:
          x: {type: deterministic, from: a, to: a}
          y: {type: deterministic, from: a, to: a, rate: 3Mbps}
        """;
    assertThat(connections(text, Map.of()))
        .map(c -> c.traffic().forwardRate())
        .containsExactly(2e6, 3e6);
    assertThat(connections(text, Map.of("deterministic.rate", "4Mbps")))
        .map(c -> c.traffic().forwardRate())
        .containsExactly(4e6, 4e6);
    assertThatThrownBy(() -> connections(text, Map.of("switch.buffer", "0")))
        .hasMessageStartingWith("--set switch.buffer: switch 'a': buffer: '0' is not");
  }

  @Test
  void aFileChangesAndRemovesTheGroupsOfWhatItExtends() {
    String text = "extends: wnet-1@2\ntraffic: {lan: {count: 0}, lecture: {to: regina}}";
    assertThat(connections(text, Map.of()))
        .map(c -> c.name() + " " + c.to())
        .containsExactly("lecture-1 3", "lecture-2 3");
  }

  @ParameterizedTest
  @CsvSource({
    "1, wnet-2, 20, true",
    "1, wnet-2@1, 20, false",
    "1, wnet-2@2, 0, false",
    "1, wnet-3@2, 0, false",
    "2, wnet-2, 0, false",
    "2, wnet-2@1, 20, false",
    "2, wnet-3@1, 20, false"
  })
  void onlyInVersionOneDoesABenchmarksBareNameMeanItsFirstRevision(
      int version, String base, int latencyMicros, boolean warns) {
    String text = "format: simkit-atm\nversion: %d\nextends: %s".formatted(version, base);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    AtmFileScenario scenario = AtmFileScenario.parse("net", TextFile.decode("net.yaml", bytes));
    Settings settings = Settings.of(Map.of());
    scenario.build(settings);

    assertThat(AtmFileScenario.network(scenario.file().get(), settings).switches())
        .allMatch(each -> each.latencyTicks() == Time.micros(latencyMicros));
    assertThat(settings.warnings())
        .hasSize(warns ? 1 : 0)
        .allMatch(line -> line.startsWith("net.yaml:3: ") && line.contains("'version: 2'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wnet-1", "wnet-2", "wnet-3", "ntn-0", "ntn-1", "ntn-2", "ntn-3"})
  void aFileThatOnlyExtendsABenchmarkRunsAsTheBenchmarkDoes(String name) {
    Model builtIn = AtmFileScenario.builtIn(name).build(Settings.of(Map.of()));
    Model extended = AtmTestRuns.model("extends: " + name, Map.of());
    assertThat(Simulation.of(extended).kernel("cel").until(Time.millis(5)).run().fingerprint())
        .isEqualTo(Simulation.of(builtIn).kernel("cel").until(Time.millis(5)).run().fingerprint());
  }

  @Test
  void aCopyOfABuiltInFileIsTheSameScenario() throws IOException {
    Model builtIn = new AtmScenarios().builtIn().get(0).build(Settings.of(Map.of()));
    assertThat(
            fingerprint(
                "my net.YML", BuiltInFiles.read("wnet-1").text().getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(Simulation.of(builtIn).until(Time.millis(50)).run().fingerprint());
    assertThat(new AtmScenarios().read(folder.resolve("map.gml"))).isEmpty();
  }

  @Test
  void aFileSavedOnWindowsWithOtherSpellingsGivesTheSameRun() throws IOException {
    String clean = AtmTestRuns.HEADER + NETWORK;
    String typed =
        clean
            .replace("45Mbps", "45 Mbit/s")
            .replace("ethernet", "Ethernet")
            .replace("\n", "\t\r\n");
    assertThat(fingerprint("net.yaml.txt", typed.getBytes(StandardCharsets.UTF_16)))
        .isEqualTo(fingerprint("net.yaml", clean.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void theManualsExampleRunsAndTheManualNamesEveryKey() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "file-formats.md"));
    int start = manual.indexOf("# campus.yaml");
    byte[] example =
        manual.substring(start, manual.indexOf("```", start)).getBytes(StandardCharsets.UTF_8);
    Settings settings = Settings.of(Map.of());
    Model model =
        AtmFileScenario.parse("example", TextFile.decode("example", example)).build(settings);

    assertThat(Simulation.of(model).until(Time.millis(100)).run().totals())
        .containsEntry("callsConnected", 15L);
    assertThat(settings.used().keySet())
        .isNotEmpty()
        .allMatch(key -> manual.contains("`" + key.substring(key.indexOf('.') + 1) + "`"));
  }
}
