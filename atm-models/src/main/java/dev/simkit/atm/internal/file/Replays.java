package dev.simkit.atm.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.atm.internal.cell.Aal5;
import dev.simkit.atm.internal.traffic.TraceTraffic;
import dev.simkit.networks.internal.file.Fields;
import dev.simkit.networks.internal.trace.Trace;
import dev.simkit.networks.internal.trace.TraceFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the keys of traffic that replays a trace, and each trace once, however many connections use
 * it.
 */
final class Replays {
  static final String VIDEO = "video-trace";
  static final String PACKETS = "packet-trace";

  private final Path scenario;
  private final Settings settings;
  private final Map<TraceFile, Trace> traces = new HashMap<>();
  private final Map<Replay, TraceTraffic> replays = new HashMap<>();

  private record Replay(Trace trace, int packetBytes, boolean repeats) {}

  Replays(Path scenario, Settings settings) {
    this.scenario = scenario;
    this.settings = settings;
  }

  TraceTraffic traffic(String type, Fields fields) {
    boolean video = type.equals(VIDEO);
    if (!fields.isOtherThan("none", "file")) {
      throw fields.fault("'file' is missing");
    }
    TraceFile file =
        new TraceFile(
            settings.reading(fields.get("file", name -> path(type, name))),
            video ? Trace.Kind.VIDEO : Trace.Kind.PACKETS,
            fields.text("time-column"),
            fields.choice("time-unit", List.of("auto", "s", "ms", "us", "ns")),
            fields.text("size-column"),
            fields.choice("size-unit", List.of("auto", "bytes", "bits")),
            video && fields.isOtherThan("auto", "frame-rate")
                ? fields.number("frame-rate", 0.01, 10_000)
                : 0);
    Replay replay =
        new Replay(
            traces.computeIfAbsent(file, unread -> unread.read(settings::warn)),
            video ? (int) fields.bytes("packet", 1, Aal5.MAX_FRAME_BYTES) : Aal5.MAX_FRAME_BYTES,
            fields.flag("repeat"));
    return replays.computeIfAbsent(replay, r -> TraceTraffic.of(r.trace, r.packetBytes, r.repeats));
  }

  /**
   * A name in a file is relative to that file, and one on the command line to the working folder.
   */
  private Path path(String type, String name) {
    try {
      return settings.text(type + ".file", "").isEmpty()
          ? scenario.resolveSibling(name)
          : Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' is no path: " + e.getReason(), e);
    }
  }
}
