package dev.simkit.atm.internal.file;

import dev.simkit.api.Time;
import dev.simkit.atm.internal.cell.Aal5;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.atm.internal.cell.ServiceClass;
import dev.simkit.atm.internal.network.AtmNetwork;
import dev.simkit.atm.internal.switching.TrafficContract;
import dev.simkit.atm.internal.traffic.CallSchedule;
import dev.simkit.atm.internal.traffic.CellTraffic;
import dev.simkit.atm.internal.traffic.EthernetTraffic;
import dev.simkit.atm.internal.traffic.TcpTraffic;
import dev.simkit.atm.internal.traffic.TraceTraffic;
import dev.simkit.atm.internal.traffic.TrafficModel;
import dev.simkit.atm.internal.traffic.VideoTraffic;
import dev.simkit.atm.internal.traffic.WebTraffic;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.tcp.TcpEndpoint;
import dev.simkit.networks.internal.file.ItemFields;
import dev.simkit.networks.internal.file.ItemGroup;
import dev.simkit.networks.internal.file.MemberCache;
import dev.simkit.networks.internal.file.TcpConfigReader;
import dev.simkit.networks.internal.file.TraceLoader;
import dev.simkit.networks.internal.file.TrafficReader;
import dev.simkit.networks.internal.trace.TrafficTrace;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a connection: its schedule, its contract and its traffic model. */
final class ConnectionReader {
  static final List<String> TRAFFIC_TYPES =
      List.of(
          "deterministic",
          "bernoulli",
          "ethernet",
          "mpeg",
          "web",
          "tcp",
          TraceLoader.VIDEO,
          TraceLoader.PACKETS);

  private static final long MAX_FILE_BYTES = 1_000_000_000_000_000L;
  private static final List<String> CLASSES = List.of("cbr", "rt-vbr", "nrt-vbr", "abr", "ubr");

  private final TraceLoader traces;
  private final Consumer<String> warn;
  private boolean warnedOfAbr;

  /** Connections that replay a trace alike share one model, as its mean rate takes a full pass. */
  private final Map<Replay, TraceTraffic> replays = new HashMap<>();

  private final MemberCache<Service> services =
      new MemberCache<>("from", "to", "start", "stagger", "stop");

  /** Transfers often differ only in size. */
  private final MemberCache<TcpConfig> tcpConfigs =
      new MemberCache<>("from", "to", "start", "stagger", "stop", "bytes", "reverse-bytes");

  /** All of a connection but its ends and its schedule. */
  private record Service(
      AtmLink access,
      @Nullable String accessPort,
      TrafficContract contract,
      TrafficModel traffic) {}

  private record Replay(TrafficTrace trace, int packetBytes, boolean repeats) {}

  ConnectionReader(TraceLoader traces, Consumer<String> warn) {
    this.traces = traces;
    this.warn = warn;
  }

  AtmNetwork.Connection read(TrafficReader.Entry entry) {
    ItemFields fields = entry.fields();
    Service service = services.get(fields, member -> service(entry.type(), member));
    return new AtmNetwork.Connection(
        entry.name(),
        fields.position() + ": traffic '" + entry.name() + "'",
        entry.from(),
        entry.to(),
        service.access,
        service.accessPort,
        schedule(fields),
        service.contract,
        service.traffic);
  }

  private Service service(String type, ItemFields fields) {
    return new Service(
        TopologyReader.readLink(fields, "access-"),
        fields.isOtherThan("none", "access-port")
            ? fields.get("access-port", ItemGroup::checkName)
            : null,
        contract(fields),
        traffic(type, fields));
  }

  private static CallSchedule schedule(ItemFields fields) {
    return new CallSchedule(
        fields.choice("setup", CallSchedule.Setup.class),
        fields.duration("start", 0),
        fields.duration("stagger", 0),
        fields.isOtherThan("never", "stop") ? fields.duration("stop", 0) : Long.MAX_VALUE);
  }

  private TrafficContract contract(ItemFields fields) {
    String serviceClass = fields.choice("class", CLASSES);
    if (serviceClass.equals("abr") && !warnedOfAbr) {
      warnedOfAbr = true;
      warn.accept(
          "%s: %s: ABR has no flow control here: its sources never slow down, so under overload it loses cells as UBR does; it only books its minimum rate and is served before UBR"
              .formatted(fields.position(), fields.item()));
    }
    return new TrafficContract(
        ServiceClass.valueOf(serviceClass.toUpperCase(Locale.ROOT).replace('-', '_')),
        rateOrZero(fields, "peak-rate"),
        rateOrZero(fields, "sustained-rate"),
        rateOrZero(fields, "minimum-rate"),
        fields.duration("cdvt", 0),
        (int) fields.count("burst-cells", 1, 1_000_000),
        fields.choice("police", TrafficContract.Action.class));
  }

  private TrafficModel traffic(String type, ItemFields fields) {
    return switch (type) {
      case "deterministic" -> cells(CellTraffic.Spacing.DETERMINISTIC, fields);
      case "bernoulli" -> cells(CellTraffic.Spacing.BERNOULLI, fields);
      case "ethernet" -> ethernet(fields);
      case "mpeg" -> video(fields);
      case "web" -> web(fields);
      case TraceLoader.VIDEO, TraceLoader.PACKETS -> replay(type, fields);
      default -> tcp(fields);
    };
  }

  private static TrafficModel cells(CellTraffic.Spacing spacing, ItemFields fields) {
    return new CellTraffic(
        spacing,
        new CellTraffic.Direction(fields.rate("rate"), cellLimit(fields, "cells")),
        new CellTraffic.Direction(
            rateOrZero(fields, "reverse-rate"), cellLimit(fields, "reverse-cells")));
  }

  private static TrafficModel ethernet(ItemFields fields) {
    return new EthernetTraffic(
        fields.fraction("utilisation", 1),
        fields.number("hurst", 0.5, 1),
        fields.rate("lan-rate"),
        fields.duration("interval", Time.micros(1)));
  }

  private static TrafficModel video(ItemFields fields) {
    return new VideoTraffic(
        fields.rate("rate") * fields.fraction("scale", 1_000),
        fields.number("frame-rate", 0.01, 10_000),
        fields.text("pattern").toUpperCase(Locale.ROOT),
        fields.number("variation", 0, 2),
        fields.number("correlation", 0, 1),
        (int) fields.bytes("packet", 1, Aal5.MAX_FRAME_BYTES));
  }

  private static TrafficModel web(ItemFields fields) {
    return new WebTraffic(
        sizes(fields, "request"),
        sizes(fields, "response"),
        new WebTraffic.Moments(
            (double) fields.duration("think", 1), (double) fields.duration("think-deviation", 1)),
        fields.duration("timeout", Time.micros(1)),
        fields.duration("note-delay", 0));
  }

  private TrafficModel replay(String type, ItemFields fields) {
    TrafficTrace trace = traces.load(type, fields);
    int packetBytes =
        type.equals(TraceLoader.VIDEO)
            ? (int) fields.bytes("packet", 1, Aal5.MAX_FRAME_BYTES)
            : Aal5.MAX_FRAME_BYTES;
    return replays.computeIfAbsent(
        new Replay(trace, packetBytes, fields.flag("repeat")),
        r -> TraceTraffic.of(r.trace, r.packetBytes, r.repeats));
  }

  private TrafficModel tcp(ItemFields fields) {
    return new TcpTraffic(
        tcpConfigs.get(fields, own -> TcpConfigReader.read(own, TcpTraffic.MAX_SEGMENT_BYTES)),
        transfer(fields, "bytes", 1),
        transfer(fields, "reverse-bytes", 0));
  }

  private static WebTraffic.Moments sizes(ItemFields fields, String key) {
    return new WebTraffic.Moments(
        (double) fields.bytes(key, 1, MAX_FILE_BYTES),
        (double) fields.bytes(key + "-deviation", 0, MAX_FILE_BYTES));
  }

  private static long transfer(ItemFields fields, String key, long minBytes) {
    return fields.isOtherThan("unlimited", key)
        ? fields.bytes(key, minBytes, MAX_FILE_BYTES)
        : TcpEndpoint.GREEDY;
  }

  private static long cellLimit(ItemFields fields, String key) {
    return fields.isOtherThan("unlimited", key)
        ? fields.count(key, 1, Long.MAX_VALUE)
        : Long.MAX_VALUE;
  }

  private static double rateOrZero(ItemFields fields, String key) {
    return fields.isOtherThan("none", key) ? fields.rate(key) : 0;
  }
}
