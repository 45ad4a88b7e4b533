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
import dev.simkit.networks.internal.graph.GraphFormats;
import dev.simkit.networks.internal.trace.TraceColumn;
import dev.simkit.networks.internal.trace.TrafficTrace;
import dev.simkit.networks.internal.trace.TrafficTraceFile;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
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

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void mapsFromYedInJsonAndAsEdgeLists() throws Exception {
    Path file = folder.resolve("map");
    Fuzz.ofFile(200, file, () -> MapFile.read(file, 1e6, 1000, warning -> {}))
        .from(
            """
            <?xml version="1.0" encoding="ISO-8859-2"?>
            <graphml xmlns:y="http://www.yworks.com/xml/graphml">
            <key id="g" yfiles.type="nodegraphics"/><key id="d" attr.name="delay_ms"/>
            <graph><node id="s" yfiles.foldertype="group"><graph>
            <node id="a"><data key="g"><y:NodeLabel>core</y:NodeLabel></data></node>
            </graph></node><node id="b"/>
            <edge source="a" target="b"><data key="d">2.5</data>
            <data key="g"><y:EdgeLabel>10 Gbps</y:EdgeLabel></data></edge>
            </graph></graphml>
            """,
            """
            {"directed": false, "graph": {"name": "n"},
             "nodes": [{"id": 0, "name": "a", "lat": 47.4, "lon": 8.5}, {"id": [1, 2]}],
             "edges": [{"source": 0, "target": [1, 2], "delay": "2 ms", "bandwidth_mbps": 45.0}]}
            """,
            """
            {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}
            """,
            """
            # A comment
            1 2 45Mbps 2.5 ms
            2 "New York" 0.5 delay=1ms # the spare
            3 1 {'latency_us': 250, 'speed': 'OC-3', 'x': {'y': None}}
            """,
            "Links\nNote;Source;Target;Delay [ms]\n\"a;\nb\";x;y;2,5\n;y;z;\n",
            "source\t\ttarget\tspeed\na\tb\t\t1Gbps\nb\t\tc\n");
  }

  @Test
  void contactGraphs() throws Exception {
    Path file = folder.resolve("contacts");
    Fuzz.ofFile(200, file, () -> GraphFormats.contacts(file, Settings.of(Map.of())))
        .from(
            "# FromNodeId\tToNodeId\n0\t1\n1\t\t2\n",
            "4 3\n0 1\n1 2\n2 0\n",
            "% bip unweighted\n1 1 5\n2 1 7\n",
            "Ours\n,source,target,note\n0,\"Lee, A\",Bob,\"tea\nat 5\"\n1,Bob,Cat,x; y\n",
            "who;whom;hours\n1;002;0,5\n2;3.0;1,5\n");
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
    Fuzz.ofFile(150, file, () -> video.read(warning -> {}))
        .from(
            "time (mSec)\ttcp\tudp\tSize (kBytes)\n0\t80\t\t1.5\n40\t\t53\t0.25\n80\t80\t\t2\n",
            "time,remark,size\nus,,KiB\n0,\"two\nlines\",1\n40,\"a \"\"b\"\", c\",2\n80,,3\n");
    Fuzz.of(200, input -> TraceColumn.TIME.checkUnit(text(input))).from("1/90000 s");
    Fuzz.of(200, input -> TraceColumn.SIZE.checkUnit(text(input))).from("1.5KiB");
  }

  @Test
  void packetCaptures() throws Exception {
    Path file = folder.resolve("capture");
    TrafficTraceFile packets =
        new TrafficTraceFile(file, TrafficTrace.Kind.PACKETS, "auto", "auto", "auto", "auto", 0);
    byte[] pcap =
        hex(
            """
            d4c3b2a1 02000400 00000000 00000000 04000000 01000000
            01000000 10000000 04000000 40000000 01020304
            02000000 20000000 02000000 dc050000 0102
            """);
    // A section, an interface with a clock, two kinds of packet, and a block of another type.
    byte[] pcapng =
        hex(
            """
            0a0d0d0a 0000001c 1a2b3c4d 00010000 ffffffff ffffffff 0000001c
            00000001 0000002c 00010000 00000004 00090001 8a000000 000e0008 00000000 00000005
            00000000 0000002c
            00000006 00000024 00000000 00000000 00000400 00000003 00000040 01020300 00000024
            00000002 00000020 00000000 00000000 00000800 00000000 000005dc 00000020
            00000004 00000010 00000000 00000010
            """);
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(pcapng);
    }
    for (byte[] sample : List.of(pcap, pcapng, compressed.toByteArray())) {
      Fuzz.ofFile(300, file, () -> packets.read(warning -> {})).from(sample);
    }
  }

  private static byte[] hex(String words) {
    return HexFormat.of().parseHex(words.replaceAll("\\s", ""));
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
