package dev.simkit.text.internal;

import dev.simkit.api.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The bytes of a file, unpacked if its first bytes show that it is compressed with gzip. */
public final class InputBytes {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final String GZIP = "1f8b";

  /** Formats that are not read, by their first bytes. */
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "28b52ffd", "compressed with zstd; unpack it, or use gzip",
          "fd377a585a00", "compressed with xz; unpack it, or use gzip",
          "425a6839314159", "compressed with bzip2; unpack it, or use gzip",
          "04224d18", "compressed with LZ4; unpack it, or use gzip",
          "504b0304", "a ZIP archive or a workbook; unpack it, or save it as CSV",
          "736e6f6f70000000", "a capture of snoop; save it as pcap or pcapng",
          "474d425500", "a capture of Network Monitor; save it as pcap or pcapng");

  /** Makes something of a file's bytes. */
  public interface Parser<T> {
    T parse(InputStream in) throws IOException;
  }

  private InputBytes() {}

  /** Returns all of a file, and refuses one that has more than this many bytes once unpacked. */
  public static byte[] read(Path file, int maxBytes) {
    return parse(file, in -> rest(file, in, maxBytes));
  }

  /** Streams a file, and says in the user's words why it cannot be read. */
  public static <T> T parse(Path file, Parser<T> parser) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    if (!Files.isReadable(file)) {
      String cause = Files.exists(file) ? "no permission to read it" : "no such file";
      throw new InputException(file + ": there is " + cause);
    }
    // The stream of Files.newInputStream seeks when it is buffered, which a pipe cannot do.
    try (InputStream raw = buffered(new FileInputStream(file.toFile()));
        InputStream in =
            start(raw).startsWith(GZIP) ? buffered(new GZIPInputStream(raw, BUFFER_BYTES)) : raw) {
      String start = start(in);
      OTHER_FORMATS.forEach(
          (magic, format) -> {
            if (start.startsWith(magic)) {
              throw new InputException(file + ": this file is " + format);
            }
          });
      return parser.parse(in);
    } catch (EOFException | ZipException e) {
      throw new InputException(file + ": this gzip file is damaged or cut short", e);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Returns a stream's first bytes in hexadecimal, and leaves them to be read. */
  public static String start(InputStream in) throws IOException {
    in.mark(Long.BYTES);
    byte[] start = in.readNBytes(Long.BYTES);
    in.reset();
    return HexFormat.of().formatHex(start);
  }

  /** Returns what is left of a file's stream, unless that is more than this many bytes. */
  public static byte[] rest(Path file, InputStream in, int maxBytes) throws IOException {
    byte[] bytes = in.readNBytes(maxBytes + 1);
    if (bytes.length > maxBytes) {
      throw new InputException(file + ": the file is larger than " + (maxBytes >> 20) + " MiB");
    }
    return bytes;
  }

  private static InputStream buffered(InputStream in) {
    return new BufferedInputStream(in, BUFFER_BYTES);
  }
}
