package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the flows of a scenario file do, against times that are worked out by hand. */
class IpFileTrafficTest {
  /** A byte takes 1 us to transmit. */
  private static final String LINK =
      """
      duration: 1s
      nodes: [a, b]
      links: [{from: a, to: b, rate: 8Mbps, delay: 10ms}]
      """;

  @TempDir Path folder;

  private Scenario scenario(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("net.yaml"), IpScenarioFileTest.HEADER + text);
    return IpTestRuns.scenario(file.toString());
  }

  private Model model(String text) throws IOException {
    return scenario(text).build(Settings.of(Map.of()));
  }

  /** Returns the time and size of each packet that a flow from a to b sends. */
  private List<String> sends(String keys) throws IOException {
    List<String> sends = new ArrayList<>();
    Simulation.of(model(LINK + "traffic: {x: {from: a, to: b, " + keys + "}}"))
        .trace(
            line -> {
              if (line.text().startsWith("send")) {
                sends.add(Tick.PICOSECOND.format(line.time()) + line.text().replaceAll(".*=", " "));
              }
            })
        .run();
    return sends;
  }

  @Test
  void udpSendsAtItsRateFromItsStartUntilBeforeItsStop() throws IOException {
    assertThat(sends("type: udp, rate: 400kbps, packet: 500B, start: 5ms, stop: 35ms"))
        .containsExactly("5ms 500", "15ms 500", "25ms 500");
  }

  @Test
  void aPacketTraceKeepsItsSizesAndGapsAndRepeatsAfterTheMeanGap() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "seconds,bytes\n7.001,60\n7.002,9000\n7.007,576\n");
    assertThat(sends("type: packet-trace, file: t.csv"))
        .containsExactly("0s 60", "1ms 9000", "6ms 576");
    assertThat(sends("type: packet-trace, file: t.csv, start: 1ms, repeat: on, stop: 12ms"))
        .containsExactly("1ms 60", "2ms 9000", "7ms 576", "10ms 60", "11ms 9000");
  }

  @Test
  void aPictureIsCutIntoPacketsThatHaveHeadersAndAreSpreadUntilTheNext() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "seconds,bytes\n0,2001\n0.03,0\n0.06,2000\n");
    assertThat(sends("type: video-trace, file: t.csv, packet: 1028B"))
        .containsExactly("0s 1028", "10ms 1028", "20ms 29", "60ms 1028", "75ms 1028");
  }

  @Test
  void replayedTracesPassEveryCheckAndACheckpoint() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "seconds,bytes\n0,9001\n0.003,1\n0.006,20000\n");
    String traffic =
        """
        defaults: {connection: {stagger: 5ms, both-ways: on}}
        traffic:
          film: {type: video-trace, file: t.csv, from: a, to: b, repeat: on}
          lan: {type: packet-trace, file: t.csv, from: a, to: b, repeat: on, stop: 150ms}
        """;
    Model model = model(LINK + traffic).until(Time.millis(200));
    Report checked = IpTestRuns.assertConserved(Simulation.of(model).check());
    assertThat(checked.totals().get("packetsDropped")).isPositive();

    Path checkpoint = folder.resolve("run.ckpt");
    Simulation.of(model).until(Time.millis(101)).checkpoint(checkpoint).run();
    Report resumed = Simulation.of(model).kernel("warp").threads(2).resume(checkpoint).run();
    assertThat(resumed.fingerprint()).isEqualTo(checked.fingerprint());
    assertThat(resumed.warnings()).noneMatch(warning -> warning.contains("recipe"));
  }

  @Test
  void aTransferCompletesWhenItsLastByteIsAcknowledged() throws IOException {
    // One segment takes 1 + 10 ms, and its acknowledgement 0.04 + 10 ms. The second follows 1 ms
    // behind, and the third has to wait for the first acknowledgement.
    String traffic =
        """
        defaults: {tcp: {segment: 960B}}
        traffic:
          few: {type: tcp, from: a, to: b, bytes: [960B, 1920B], start: [0s, 100ms]}
          more: {type: tcp, from: a, to: b, bytes: 2880B, start: 200ms}
          late: {type: tcp, from: a, to: b, bytes: [960B, unlimited], start: 990ms}
        """;
    Scenario scenario = scenario(LINK + traffic);
    Report report = IpTestRuns.run(scenario.build(Settings.of(Map.of())), 1);
    assertThat(report.result("a", "few-2.transferSeconds").doubleValue())
        .isCloseTo(0.02204, within(1e-12));
    assertThat(scenario.summary(report))
        .endsWith(
            "completion time: mean 28.387 ms, median 22.040 ms, 99th percentile 42.080 ms",
            "completion time of few: mean 21.540 ms, median 21.040 ms, 99th percentile 22.040 ms",
            "completion time of more: mean 42.080 ms, median 42.080 ms, 99th percentile 42.080 ms",
            "unfinished: 1 of 4 transfers, which no completion time counts");
  }

  @Test
  void aMapKeepsItsOwnSpeedsAndTakesTheRestFromTheDefaultLink() throws IOException {
    Files.writeString(
        folder.resolve("m.gml"),
        """
        graph [ node [ id 0 label "A/B" ] node [ id 1 label "C" ] node [ id 2 label "D" ]
          edge [ source 0 target 1 LinkLabel "1 Mbps" ] edge [ source 1 target 2 ] ]
        """);
    String text =
        """
        map: m.gml
        defaults: {link: {rate: 4Mbps, delay: 5ms, queue: 1}}
        duration: 1s
        nodes: [host]
        links: [{from: D, to: host, rate: 8Mbps}]
        traffic: {x: {type: udp, from: A/B, to: host, rate: 1600kbps}}
        """;
    Report report = IpTestRuns.run(model(text), 1);
    assertThat(report.result("host", "x.delaySeconds.max").doubleValue())
        .isCloseTo(0.008 + 0.002 + 0.001 + 3 * 0.005, within(1e-12));
    // Packets of 8 ms come every 5 ms, and none can wait.
    assertThat(report.totals()).containsEntry("packetsDropped", 100L);
  }

  @Test
  void stationsRelayWhatIsOutOfRange() throws IOException {
    String text =
        """
        duration: 1s
        defaults: {radio: {rate: 1Mbps, range: 500m}}
        stations: [{name: [a, b, c], x: [-300m, 0m, 0.3km], y: [-400m, 0m, 400m]}]
        traffic: {x: {type: udp, from: a, to: [b, c], rate: 1kbps, start: [1ms, 500ms]}}
        """;
    Report report = IpTestRuns.run(model(text), 1);
    double micros = 5 + 192 + 8 * (28 + 1_000) + 500 / 299.79;
    assertThat(report.result("b", "x-1.delaySeconds.max").doubleValue())
        .isCloseTo(micros / 1e6, within(1e-9));
    assertThat(report.result("b", "radio.attempts")).isEqualTo(1L);
    assertThat(report.result("c", "x-2.packetsDelivered")).isEqualTo(1L);
  }

  @Test
  void chensConnectionsFillTheLinkBetweenHisTwoParts() {
    Model model = IpTestRuns.model("samples/chen-tcp.yaml");
    Report report = IpTestRuns.run(model, 20);
    assertThat(report.model()).containsEntry("nodes", 18L).containsEntry("flows", 3L);
    assertThat(8.0 * report.totals().get("bytesAcked") / 20)
        .isCloseTo(10e6 * 1460 / 1500, withinPercentage(3));
    assertThat(List.of("n1", "n2", "n4", "n5", "n6", "n7", "n8", "n9", "n10"))
        .allMatch(node -> model.id(node) < 9);
  }
}
