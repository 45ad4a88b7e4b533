package dev.simkit.networks.internal.trace;

import dev.simkit.api.InputException;
import dev.simkit.text.internal.InputBytes;
import dev.simkit.text.internal.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A trace file, and how to read it. Columns and units may be {@code auto}. Its first bytes, not its
 * name, show whether it is a table or a capture, and whether it is compressed.
 *
 * @param framesPerSecond if above 0, it spaces the rows evenly, and no column of times is read
 */
public record TrafficTraceFile(
    Path path,
    TrafficTrace.Kind kind,
    String timeColumn,
    String timeUnit,
    String sizeColumn,
    String sizeUnit,
    double framesPerSecond) {
  private static final int MAX_TABLE_BYTES = 64 << 20;

  /**
   * Reads the file, or throws an {@link InputException} that names it and the place at fault. The
   * last warning says how it was read.
   */
  public TrafficTrace read(Consumer<String> warn) {
    return InputBytes.parse(path, in -> read(in, warn));
  }

  private TrafficTrace read(InputStream in, Consumer<String> warn) throws IOException {
    String start = InputBytes.start(in);
    if (PcapReader.reads(start)) {
      return capture(in, "pcap", PcapReader::read, warn);
    }
    if (PcapngReader.reads(start)) {
      return capture(in, "pcapng", PcapngReader::read, warn);
    }
    TextFile text = TextFile.decode(path.toString(), InputBytes.rest(path, in, MAX_TABLE_BYTES));
    return new TableTraceReader(this, text).read(warn);
  }

  private TrafficTrace capture(
      InputStream in, String format, CaptureInput.Reader reader, Consumer<String> warn)
      throws IOException {
    if (kind == TrafficTrace.Kind.VIDEO) {
      throw new InputException(
          path + ": a " + format + " file holds packets, not pictures; use the type packet-trace");
    }
    if (!Stream.of(timeColumn, timeUnit, sizeColumn, sizeUnit)
        .allMatch(ColumnDetector.AUTO::equalsIgnoreCase)) {
      warn.accept(path + ": the keys for columns and units do not apply to a " + format + " file");
    }
    TrafficTrace trace = new CaptureInput(path.toString(), in).readWith(reader, warn);
    warn.accept(
        "%s: read as %s, with times from its %s timestamps, and sizes from its original lengths, link headers included"
            .formatted(path, trace.describe(kind), format));
    return trace;
  }
}
