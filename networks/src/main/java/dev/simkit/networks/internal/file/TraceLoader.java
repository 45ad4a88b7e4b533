package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.networks.internal.trace.TraceColumn;
import dev.simkit.networks.internal.trace.TrafficTrace;
import dev.simkit.networks.internal.trace.TrafficTraceFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Reads the trace that a connection's keys name. Connections that name the same one share it. */
public final class TraceLoader {
  public static final String VIDEO = "video-trace";
  public static final String PACKETS = "packet-trace";

  private final Path scenario;
  private final Settings settings;
  private final Map<TrafficTraceFile, TrafficTrace> traces = new HashMap<>();

  TraceLoader(Path scenario, Settings settings) {
    this.scenario = scenario;
    this.settings = settings;
  }

  public TrafficTrace load(String type, ItemFields fields) {
    boolean video = type.equals(VIDEO);
    if (!fields.isOtherThan("none", "file")) {
      throw fields.error("'file' is missing");
    }
    TrafficTraceFile file =
        new TrafficTraceFile(
            settings.reading(fields.get("file", name -> path(type, name))),
            video ? TrafficTrace.Kind.VIDEO : TrafficTrace.Kind.PACKETS,
            fields.text("time-column"),
            fields.get("time-unit", TraceColumn.TIME::checkUnit),
            fields.text("size-column"),
            fields.get("size-unit", TraceColumn.SIZE::checkUnit),
            video && fields.isOtherThan("auto", "frame-rate")
                ? fields.number("frame-rate", 0.01, 10_000)
                : 0);
    return traces.computeIfAbsent(file, unread -> unread.read(settings::warn));
  }

  /** A name is relative to the scenario file or, if given by --set, to the working folder. */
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
