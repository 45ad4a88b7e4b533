package dev.simkit.fuzz;

import dev.simkit.api.Quantity;
import dev.simkit.api.Tick;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.federation.internal.FederationFile;
import dev.simkit.ip.topology.MapFile;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.partition.Partitioning;
import dev.simkit.networks.internal.trace.TrafficTrace;
import dev.simkit.networks.internal.trace.TrafficTraceFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user types or writes is read or refused, however it is damaged. */
class InputFuzzTest {
  @TempDir Path folder;

  private static String text(byte[] input) {
    return new String(input, StandardCharsets.UTF_8);
  }

  @Test
  void quantitiesAndSettings() throws Exception {
    fuzzSetting("1.5ms", settings -> settings.duration("key", "1s"));
    fuzzSetting("2.5e3 kb/s", settings -> settings.rate("key", "1Mbps"));
    fuzzSetting("1024", settings -> settings.count("key", 1, 0, Long.MAX_VALUE));
    fuzzSetting("12", settings -> settings.integer("key", 1, 0, Integer.MAX_VALUE));
    fuzzSetting("0.25", settings -> settings.number("key", 0, 0, 1));
    fuzzSetting("on", settings -> settings.flag("key", false));
    fuzzSetting("second", settings -> settings.choice("key", Tick.PICOSECOND));
    Fuzz.of(200, input -> Tick.SECOND.parse(text(input))).from("90min");
    Fuzz.of(200, input -> Quantity.SIZE.parse(text(input))).from("1.5KiB");
    Fuzz.of(200, input -> Quantity.DISTANCE.parse(text(input))).from("0.2 km");
  }

  private static void fuzzSetting(String sample, Consumer<Settings> read) throws Exception {
    Fuzz.of(200, input -> read.accept(Settings.of(Map.of("key", text(input))))).from(sample);
  }

  @Test
  void mapsInGmlAndGraphMl() throws Exception {
    Path file = folder.resolve("map");
    Fuzz.ofFile(200, file, () -> MapFile.read(file, 1e6, 1000, warning -> {}))
        .from(
            """
            # A comment
            graph [
              directed 0
              node [ id 0 label "Z&#252;rich" Latitude 47.4 Longitude 8.5 graphics [ x 1 y 2 ] ]
              node [ id 1 label "B &amp; C" Latitude -33.9 Longitude 151.2 ]
              node [ id 2 ]
              edge [ source 0 target 1 LinkLabel "OC-3" ]
              edge [ source 1 target 2 LinkSpeed "2.5" LinkSpeedUnits "G" ]
              edge [ source 2 target 0 LinkSpeedRaw 1.0E7 LinkLabel "2 x 10 Gbps" ]
            ]
            """,
            """
            <?xml version="1.0" encoding="utf-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="a" for="node" attr.name="Latitude" attr.type="double"><default>1</default></key>
            <key id="b" for="node" attr.name="Longitude" attr.type="double"/>
            <key id="c" for="node" attr.name="label" attr.type="string"/>
            <key id="d" for="edge" attr.name="LinkLabel" attr.type="string"/>
            <graph edgedefault="undirected">
            <node id="0"><data key="a">47.4</data><data key="b">8.5</data></node>
            <node id="1"><data key="b">151.2</data><data key="c">B &amp; C</data></node>
            <edge source="0" target="1"><data key="d">155 Mbps</data></edge>
            </graph>
            </graphml>
            """);
  }

  /** A file that is accepted must also give LPs that can be built and initialised. */
  @Test
  void scenarioFiles() throws Exception {
    Path file = folder.resolve("net.yaml");
    Runnable start = () -> Workload.of(file.toString()).prepare().simulation().until(1).run();
    Fuzz.ofFile(150, file, start)
        .from(
            """
            format: simkit-atm
            version: 1
            duration: 5s
            warm-up: 500ms
            defaults:
              link: {rate: 45Mbps}
              switch: {buffer: 2000, discard: epd, epd-threshold: 75%, latency: 20us}
            switches:
              - a
              - {name: b, type: multistage, speed-up: 2, fabric-buffer: 64}
              - {name: c, type: shared-memory, memory: 4096}
            links:
              - {from: c, to: [a, b], length: [40km, 120km]}
            traffic:
              film: {type: mpeg, from: a, to: b, rate: 6Mbps, frame-rate: 25, pattern: IBP}
              lan: {type: ethernet, from: [a, b], to: c, utilisation: 20%, hurst: 0.7}
              copy: {type: tcp, pairs: random, count: 2, stagger: 20ms, segment: 1460B}
              page: {type: web, from: a, to: c, think: 1s, response: 20kB}
              call: {type: deterministic, from: b, to: a, peak-rate: 2Mbps, police: tag, start: 1ms}
            """);
  }

  @Test
  void ipScenarioFiles() throws Exception {
    Files.writeString(folder.resolve("t.csv"), "seconds,bytes\n0,4000\n0.04,0\n0.08,900\n");
    Files.writeString(
        folder.resolve("m.gml"),
        "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]");
    Path file = folder.resolve("net.yaml");
    Runnable start = () -> Workload.of(file.toString()).prepare().simulation().until(1).run();
    Fuzz.ofFile(100, file, start)
        .from(
            """
            format: simkit-ip
            version: 1
            duration: 5s
            warm-up: 500ms
            map: m.gml
            defaults: {link: {rate: 45Mbps, queue: 20}, hop: {work: 2}}
            nodes: [a, {name: [b, c]}]
            links:
              - {from: c, to: [a, b], length: [40km, 120km]}
              - {from: 0, to: a, delay: 2ms, queue: 5}
            traffic:
              copy: {type: tcp, pairs: random, count: 2, bytes: [1MB, unlimited], segment: 536B}
              call: {type: udp, from: [a, b], to: 1, rate: 64kbps, packet: 200B, both-ways: on}
              film: {type: video-trace, file: t.csv, from: a, to: b, packet: 1500B, repeat: on}
              lan: {type: packet-trace, file: t.csv, from: b, to: c, start: 1ms, stop: 2s}
            """,
            """
            format: simkit-ip
            version: 1
            duration: 5s
            defaults: {radio: {rate: 2Mbps, range: 250m, queue: 10}}
            stations: [a, {name: [b, c], x: [-200m, 0.2km], y: 10m}]
            traffic:
              up: {type: udp, from: [b, c], to: a, stagger: 10ms}
              over: {type: tcp, from: b, to: c, ack-delay: 100ms, initial-window: 4}
            """);
  }

  @Test
  void trafficTraces() throws Exception {
    Path file = folder.resolve("trace");
    TrafficTraceFile packets =
        new TrafficTraceFile(file, TrafficTrace.Kind.PACKETS, "auto", "s", "auto", "bytes", 0);
    TrafficTraceFile video =
        new TrafficTraceFile(file, TrafficTrace.Kind.VIDEO, "auto", "auto", "auto", "auto", 0);
    Fuzz.ofFile(150, file, () -> packets.read(warning -> {}))
        .from(
            "0.001 64\n0.0025 1518\n1.5e-1 512\n",
            "\"No.\",\"Time\",\"Length\"\n\"1\",\"0.000\",\"60\"\n\"2\",\"0.012\",\"1514\"\n");
    Fuzz.ofFile(150, file, () -> video.read(warning -> {}))
        .from("# A film\ntime [ms];type;size [bits]\n0,0;I;80000\n80,0;P;9000\n40,0;B;400\n");
  }

  @Test
  void partitionFiles() throws Exception {
    Path file = folder.resolve("parts.txt");
    Map<String, String> options = Map.of("partition", file.toString());
    RunPlan plan = RunPlan.of(Workload.of("phold-small").with("lps", "4").prepare().simulation());
    Runnable read =
        () -> Partitioning.read(Settings.of(options)).assign(ModelProfile.withoutPilot(plan), 2);
    Fuzz.ofFile(200, file, read).from("% by hand\n0\n1\n\n1 # the sink\n0\n");
  }

  @Test
  void federationFiles() throws Exception {
    Path file = folder.resolve("ranks.txt");
    Fuzz.Parser read =
        input -> {
          // Any other host might be a name, which the reader would look up.
          if (!text(input).replaceAll("\n127\\.0\\.0\\.1:", "\n").contains(":")) {
            FederationFile.read(Files.write(file, input));
          }
        };
    Fuzz.of(300, read)
        .from("simkit-federation 1\n127.0.0.1:4001 west* \"a b\" # the chair\n4002 east[1]\n");
  }
}
