package dev.simkit.experiments.internal.run;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * What a locked trace file holds, and how far a run has come through it. A trace does not name its
 * run, but a run has one trace: so the run must write the lines that are there, and can only add to
 * them.
 *
 * <p>Only the tail of a killed run may be cut. While a trace is written in place, {@code
 * .NAME.tail} beside it says where the lines start that no checkpoint or earlier run needs. A run
 * that ends deletes that file.
 */
final class StoredTrace implements AutoCloseable {
  /** The start of a trace file, by its length and its CRC-32. */
  record Prefix(String file, long bytes, long checksum) {}

  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private final Path tailFile;
  private final CRC32 sum = new CRC32();
  private InputStream rest = InputStream.nullInputStream();
  private boolean ownsTail;

  /** The length of the run's trace so far. */
  private long bytes;

  /** The length of what must stay in the file. */
  private long kept;

  StoredTrace(Path path) throws IOException {
    this.path = path;
    tailFile = AtomicFile.beside(path, ".tail");
  }

  /** Goes past the lines before a checkpoint, or returns false if the file starts otherwise. */
  boolean skip(Prefix prefix) throws IOException {
    if (!Files.isRegularFile(path) || Files.size(path) < prefix.bytes) {
      return false;
    }
    try (InputStream in = new FileInputStream(path.toFile())) {
      for (long left = prefix.bytes; left > 0; left -= BUFFER_BYTES) {
        sum.update(in.readNBytes((int) Math.min(left, BUFFER_BYTES)));
      }
    }
    if (prefix.bytes <= 0 || sum.getValue() != prefix.checksum) {
      sum.reset();
      return false;
    }
    bytes = prefix.bytes;
    return true;
  }

  /**
   * Protects the file's further lines, or refuses them at once if they go past the run's end.
   *
   * @param startSeconds the time of the checkpoint that the run resumes
   */
  void protect(BigDecimal startSeconds, BigDecimal endSeconds) throws IOException {
    if (!AtomicFile.hasContent(path)) {
      return;
    }
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      long end = lineStart(file, Math.min(file.length(), tailStart()));
      if (end <= bytes) {
        return;
      }
      file.seek(lineStart(file, end - 1));
      String time = file.readLine().split("\t", 2)[0];
      BigDecimal last = time.matches("\\d{1,20}(\\.\\d{1,20})?") ? new BigDecimal(time) : null;
      if (last != null && last.compareTo(endSeconds) > 0) {
        throw OutputFolder.holds(path, "a trace that goes on past the end of this run");
      }
      // What the LPs traced in their last reports makes way when their run gets a later end.
      if (bytes > 0 && last != null && last.compareTo(startSeconds) <= 0) {
        return;
      }
      kept = end;
    }
    rest = new BufferedInputStream(new FileInputStream(path.toFile()), BUFFER_BYTES);
    rest.skipNBytes(bytes);
  }

  private long tailStart() throws IOException {
    String text =
        Files.exists(tailFile) ? Files.readString(tailFile, StandardCharsets.ISO_8859_1) : "";
    return text.matches("\\d{18}\n") ? Long.parseLong(text.strip()) : Long.MAX_VALUE;
  }

  /** Returns the position after the last line break before a position. */
  private static long lineStart(RandomAccessFile file, long position) throws IOException {
    for (long at = position; at > 0; at--) {
      file.seek(at - 1);
      if (file.read() == '\n') {
        return at;
      }
    }
    return 0;
  }

  boolean isAtStart() {
    return bytes == 0;
  }

  /** Returns whether the file has lines that the run has yet to reach. */
  boolean hasRest() {
    return bytes < kept;
  }

  /** Goes past the run's next line, or throws an {@link InputException} if the file has another. */
  void pass(byte[] line) throws IOException {
    if (hasRest() && !Arrays.equals(line, rest.readNBytes(line.length))) {
      throw anotherRun();
    }
    sum.update(line);
    bytes += line.length;
  }

  /** Throws an {@link InputException} if the file goes on after the last line of the run. */
  void requireNoRest() {
    if (hasRest()) {
      throw anotherRun();
    }
  }

  private InputException anotherRun() {
    return OutputFolder.holds(path, "the trace of another run");
  }

  /** Cuts the file to the run's trace so far, for the run to go on in place. */
  void cutTail() throws IOException {
    if (!Files.exists(path) || Files.isRegularFile(path)) {
      try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
        file.setLength(bytes);
      }
      markTail();
    }
  }

  /** Notes that, if the run is killed, only what follows its trace so far may be cut. */
  void markTail() throws IOException {
    // Written over the last one, in as many digits, so that a kill cannot leave it empty.
    Files.writeString(tailFile, Text.format("%018d\n", bytes), CREATE, WRITE);
    ownsTail = true;
  }

  /** Hears that a whole file has taken its place. */
  void replaced() {
    ownsTail = Files.exists(tailFile);
  }

  Prefix prefix() {
    return new Prefix(path.toAbsolutePath().toString(), bytes, sum.getValue());
  }

  @Override
  public void close() throws IOException {
    rest.close();
    if (ownsTail) {
      Files.deleteIfExists(tailFile);
    }
  }
}
