package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.file.IpNetworkFile;
import dev.simkit.ip.internal.scenario.IpScenarios;
import dev.simkit.text.internal.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a file is read or refused. {@link IpFileTrafficTest} has what its flows then do. */
class IpScenarioFileTest {
  static final String HEADER = "format: simkit-ip\nversion: 2\n";

  private static final String WIRED =
      """
      duration: 50ms
      nodes: [Montréal, b, island]
      links:
        - {from: Montréal, to: b, rate: 45Mbps}
      traffic:
        x:
          from: Montréal
          to: b
          type: udp
      """;
  private static final String WIRELESS =
      """
      duration: 50ms
      defaults: {radio: {range: 250m}}
      stations:
        - {name: [a, b, c], x: [-100m, 100m, 1km]}
      traffic:
        x: {type: udp, from: a, to: b}
      """;

  @TempDir Path folder;

  private static Model model(String text, Settings settings) {
    byte[] bytes = (HEADER + text).getBytes(StandardCharsets.UTF_8);
    return new IpNetworkFile(TextFile.decode("net.yaml", bytes)).model(settings);
  }

  private static Model model(String text) {
    return model(text, Settings.of(Map.of()));
  }

  private static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> model(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("net.yaml:" + message)
        .hasMessageNotContaining("\n");
  }

  private static String fingerprint(Model model) {
    return Simulation.of(model).run().fingerprint();
  }

  private static String names(int count) {
    return IntStream.range(0, count).mapToObj(i -> "n" + i).collect(Collectors.joining(","));
  }

  private Optional<Scenario> read(String name, byte[] bytes) throws IOException {
    return new IpScenarios().read(Files.write(folder.resolve(name), bytes));
  }

  private Optional<Scenario> read(String text) throws IOException {
    return read("net.yaml", text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          type: udp      | type: udp\\n    packet: 10B  | 12: traffic 'x': packet: '10B' must be from 28B to 65535B
          type: udp      | type: udp\\n    pakcet: 1kB  | 12: traffic 'x': unknown key 'pakcet' (did you mean 'packet'?)
          type: udp      | type: udp\\n    stop: 0s     | 8: traffic 'x': 'stop' must be later than 'start'
          type: udp      | type: mpeg                   | 11: traffic 'x': unknown type 'mpeg'
          type: udp      | type: tcp\\n    bytes: 1000  | 12: traffic 'x': bytes: '1000' is not a size
          type: udp      | type: tcp\\n    stop: 1s     | 12: traffic 'x': unknown key 'stop'
          type: udp      | type: tcp\\n    send-buffer: 1kB | 8: traffic 'x': TCP's send buffer must be from 1460
          type: udp      | type: packet-trace           | 8: traffic 'x': 'file' is missing
          type: udp      | type: udp\\n    count: 0     | 1: the scenario has no 'traffic'
          "    to: b"    | "    to: island"             | 8: traffic 'x': 'island' cannot be reached from 'Montréal'; add a link
          "    to: b"    | "    to: Montréal"           | 8: traffic 'x': 'from' and 'to' are both 'Montréal'
          "    to: b"    | "    to: Montreal"           | 10: traffic 'x': to: unknown node 'Montreal' (did you mean 'Montréal'?)
          45Mbps         | 45                           | 6: link: rate: '45' is not a rate
          45Mbps         | 45Mbps, queue: 0             | 6: link: queue: '0' is not a whole number from 1
          to: b,         | to: c,                       | 6: link: to: unknown node 'c'
          to: b,         | to: Montréal,                | 6: link: 'from' and 'to' are both 'Montréal'
          "- {from"      | "# {from"                    | 1: no node can reach another; add a link
          island         | b                            | 4: node: two nodes are named 'b'
          island         | a/b                          | 4: node: name: a name has at most 100 characters
          island         | {name: c, x: 1m}             | 4: node: unknown key 'x'
          nodes:         | switches:                    | 4: scenario: unknown key 'switches'
          nodes:         | stations:                    | 4: stations: a wireless network cannot also have
          duration: 50ms | extends: wnet-1              | 3: scenario: extends: there is no built-in IP file
          duration: 50ms | defaults: {hop: {work: -1}}  | 3: hop: work: '-1' is not a whole number from 0
          duration: 50ms | ""                           | 1: scenario: 'duration' is missing
          """)
  void aFaultIsOneLineThatSaysWhereAndWhy(String right, String wrong, String message) {
    assertRefused(WIRED.replace(right, wrong.replace("\\n", "\n")), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          to: b | to: c  | 8: traffic 'x': 'c' cannot be reached from 'a'; move the stations closer
          250m  | 199m   | 1: no node can reach another; move the stations closer
          250m  | 250    | 4: radio: range: '250' is not a distance
          -100m | --100m | 6: station: x: '--100m' is not a distance
          b, c  | b, b   | 6: station: two nodes are named 'b'
          """)
  void soIsAFaultAmongStations(String right, String wrong, String message) {
    assertRefused(WIRELESS.replace(right, wrong), message);
  }

  @Test
  void aNetworkPastALimitIsRefusedAtItsLine() {
    assertRefused(
        "stations: [" + names(10_001) + "]", "3: station: a network can have at most 10000");
    assertRefused(
        WIRED + "    count: 16001",
        "8: traffic 'x': at most 16000 flows can start or end at 'Montréal'");
  }

  @Test
  void aFileGivesTheRunOfTheSameNetworkBuiltByCode() {
    String dumbbell =
        """
        duration: 2s
        defaults: {link: {rate: 100Mbps, queue: 1000, delay: 1ms}}
        nodes: [left, right, sender0, receiver0, sender1, receiver1]
        links:
          - {from: left, to: right, rate: 10Mbps, length: 4000km, delay: none, queue: 5}
          - {from: [sender0, sender1], to: left, delay: [1ms, 2ms]}
          - {from: right, to: [receiver0, receiver1]}
        traffic:
          flow0: &first {type: tcp, from: sender0, to: receiver0, segment: 1kB, send-buffer: 20kB}
          flow1: {<<: *first, from: sender1, to: receiver1}
        """;
    Model byCode = IpTestRuns.model("dumbbell flows=2 queue=5 stagger=50ms").until(Time.seconds(2));
    assertThat(fingerprint(model(dumbbell, Settings.of(Map.of("connection.stagger", "50ms")))))
        .isEqualTo(fingerprint(byCode))
        .isNotEqualTo(fingerprint(model(dumbbell)));
  }

  @Test
  void aSettingBeatsTheEntryWhichBeatsTheDefaults() {
    String text =
        """
        duration: 1s
        defaults: {udp: {rate: 16kbps}}
        nodes: [a, b]
        links: [{from: a, to: b}]
        traffic:
          x: {type: udp, from: a, to: b}
          y: {type: udp, from: a, to: b, rate: [24kbps, 32kbps], both-ways: on}
        """;
    Report report = Simulation.of(model(text)).run();
    assertThat(report.results().get("a"))
        .containsEntry("x.packetsSent", 2L)
        .containsEntry("y-1.packetsSent", 3L)
        .containsEntry("y-3.packetsSent", 4L)
        .containsEntry("y-4.packetsDelivered", 4L);
    Model set = model(text, Settings.of(Map.of("udp.rate", "80kbps")));
    assertThat(Simulation.of(set).run().totals()).containsEntry("packetsSent", 5 * 10L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "~", "NULL"})
  void aKeyThatIsNullIsAsIfLeftOut(String none) {
    String text =
        WIRED.replace("45Mbps", "45Mbps, delay: ?, queue: ?")
            + "    count: ?\n    rate: ?\n"
            + "description: ?\nextends: ?\nmap: ?\nstations: ?\nwarm-up: ?\n";
    for (String defaults : List.of("?", "{link: ?, udp: {packet: ?}}")) {
      assertThat(fingerprint(model((text + "defaults: " + defaults).replace("?", none))))
          .isEqualTo(fingerprint(model(WIRED)));
    }
  }

  @Test
  void nullIsStillANameAndInQuotesAValueButNeverATrafficEntry() {
    assertThat(Simulation.of(model(WIRED.replace("Montréal", "null"))).run().results())
        .containsKey("null");
    assertRefused(WIRED.replace("45Mbps", "'null'"), "6: link: rate: 'null' is not a rate");
    assertRefused(WIRED + "  y: null", "12: traffic 'y': give its keys, or remove");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[100kbps, 8Mbps]", "[8Mbps, 100kbps]"})
  void ofTwoParallelLinksTheFasterCarriesTheTraffic(String rates) {
    Report report = Simulation.of(model(WIRED.replace("45Mbps", rates))).run();
    // Seven packets of 1 ms each start in the 50 ms.
    assertThat(report.result("Montréal", "port[b].utilisation")).isEqualTo(0.14);
  }

  @Test
  void aRoundTripThatWasNeverTimedIsNoNumber() {
    String slow =
        WIRED.replace("50ms", "9s").replace("45Mbps", "8Mbps, delay: 2s").replace("udp", "tcp")
            + "    bytes: 960B\n";
    assertThat(roundTripSeconds(slow)).isNaN();
    // Twice the delay, and 1,000 and 40 bytes at a microsecond each.
    assertThat(roundTripSeconds(slow + "    initial-timeout: 5s")).isEqualTo(4.00104);
  }

  private double roundTripSeconds(String text) {
    return Simulation.of(model(text)).run().result("Montréal", "x.roundTripSeconds").doubleValue();
  }

  @Test
  void aLinkThatIsWrittenInBothDirectionsGetsAWarning() {
    Settings settings = Settings.of(Map.of());
    model(WIRED, settings);
    assertThat(settings.warnings()).isEmpty();
    model(WIRED.replace("45Mbps}", "45Mbps}\n  - {from: b, to: Montréal}"), settings);
    assertThat(settings.warnings())
        .singleElement()
        .asString()
        .startsWith("net.yaml:7: 'b' and 'Montréal' have a link already");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format: simkit-ip # not simkit-atm",
        "# format: simkit-atm\n'format' : \"SimKit-IP\"",
        "description: 'was format: simkit-atm'\nformat:\n  simkit-ip"
      })
  void theFormatIsFoundHoweverItIsWritten(String format) throws IOException {
    String text = format + "\nversion: 1\n" + WIRED;
    byte[] fromWindows = text.replace("\n", "\t\r\n").getBytes(StandardCharsets.UTF_16);
    Scenario scenario = read("my net.YML.txt", fromWindows).orElseThrow();
    assertThat(scenario.name()).isEqualTo("my net");
    assertThat(fingerprint(scenario.build(Settings.of(Map.of()))))
        .isEqualTo(fingerprint(model(WIRED)));
  }

  @Test
  void anAtmFileIsLeftToItsOwnReaderAndAnUnknownFormatOrVersionIsRefused() throws IOException {
    assertThat(read("# format: simkit-ip\nformat: simkit-atm\nversion: 1")).isEmpty();
    assertThatThrownBy(() -> read("format: simkit-ip4\nversion: 1"))
        .hasMessageEndingWith("(did you mean 'simkit-ip'?); valid choices: simkit-atm, simkit-ip");
    assertThatThrownBy(() -> read("format: simkit-ip\nversion: 3\nlasers: on"))
        .hasMessageEndingWith("has format version 3, but this SimKit reads versions 1 and 2");
  }

  @Test
  void theManualsExampleRunsAndTheManualNamesEveryKey() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "file-formats.md"));
    int start = manual.indexOf("# office.yaml");
    String section = manual.substring(start, manual.indexOf("\n## ", start));
    Settings settings = Settings.of(Map.of());
    Model model = read(section.substring(0, section.indexOf("```"))).orElseThrow().build(settings);

    assertThat(IpTestRuns.run(model, 0.1).model()).containsEntry("flows", 25L);
    assertThat(settings.used().keySet())
        .isNotEmpty()
        .allMatch(key -> section.contains("`" + key.substring(key.indexOf('.') + 1) + "`"));
  }
}
