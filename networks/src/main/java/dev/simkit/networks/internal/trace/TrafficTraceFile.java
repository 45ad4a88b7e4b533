package dev.simkit.networks.internal.trace;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.text.TextFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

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
  private static final int BUFFER_BYTES = 1 << 16;
  private static final String GZIP = "1f8b";

  /** Formats that are not read, by their first bytes. */
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "28b52ffd", "compressed with zstd",
          "fd377a585a00", "compressed with xz",
          "425a6839314159", "compressed with bzip2",
          "04224d18", "compressed with LZ4",
          "504b0304", "a ZIP archive or a workbook",
          "736e6f6f70000000", "a capture of snoop",
          "474d425500", "a capture of Network Monitor");

  /**
   * Reads the file, or throws an {@link InputException} that names it and the place at fault. The
   * last warning says how it was read.
   */
  public TrafficTrace read(Consumer<String> warn) {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      // This reads a pipe, and says what is wrong with anything else.
      return new TableTraceReader(this, TextFile.read(path, MAX_TABLE_BYTES)).read(warn);
    }
    try (InputStream file = new BufferedInputStream(Files.newInputStream(path), BUFFER_BYTES);
        InputStream in =
            start(file).startsWith(GZIP)
                ? new BufferedInputStream(new GZIPInputStream(file, BUFFER_BYTES), BUFFER_BYTES)
                : file) {
      String start = start(in);
      if (PcapReader.reads(start)) {
        return capture(in, "pcap", PcapReader::read, warn);
      }
      if (PcapngReader.reads(start)) {
        return capture(in, "pcapng", PcapngReader::read, warn);
      }
      refuseOtherFormats(start);
      return new TableTraceReader(this, text(in)).read(warn);
    } catch (EOFException | ZipException e) {
      throw new InputException(path + ": this gzip file is damaged or cut short", e);
    } catch (IOException e) {
      throw new InputException(path + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Returns the first bytes in hexadecimal, and leaves them to be read. */
  private static String start(InputStream in) throws IOException {
    in.mark(Long.BYTES);
    byte[] start = in.readNBytes(Long.BYTES);
    in.reset();
    return HexFormat.of().formatHex(start);
  }

  private void refuseOtherFormats(String start) {
    OTHER_FORMATS.forEach(
        (magic, format) -> {
          if (start.startsWith(magic)) {
            throw new InputException(
                "%s: this file is %s; a trace is a table of text, pcap or pcapng, either plain or compressed with gzip"
                    .formatted(path, format));
          }
        });
  }

  private TextFile text(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_TABLE_BYTES + 1);
    if (bytes.length > MAX_TABLE_BYTES) {
      throw new InputException(
          path + ": the table is larger than " + (MAX_TABLE_BYTES >> 20) + " MiB");
    }
    return TextFile.decode(path.toString(), bytes);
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
