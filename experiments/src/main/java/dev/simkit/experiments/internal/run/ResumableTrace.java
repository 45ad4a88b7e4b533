package dev.simkit.experiments.internal.run;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.Tick;
import dev.simkit.api.TraceLine;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A trace that is written in place, so that a checkpoint can say how much of it is its own. A
 * resumed run cuts off what a killed one wrote after that, and goes on. The file is not touched
 * until there is something to write, so a run that is refused leaves it as it was.
 */
final class ResumableTrace extends OutputStream {
  /** The start of a trace file, by its length and its CRC-32. */
  record Prefix(String file, long bytes, long checksum) {}

  private final Path path;
  private final CRC32 sum = new CRC32();
  private long bytes;
  private @Nullable FileOutputStream file;
  private OutputStream buffered = OutputStream.nullOutputStream();

  /**
   * Continues a file that starts as a checkpoint says. Any other is started anew, or refused if the
   * user has not named it.
   */
  ResumableTrace(Path path, @Nullable Prefix stored, boolean named) {
    this.path = path;
    try {
      if (stored != null && startsWith(stored)) {
        bytes = stored.bytes;
        return;
      }
      sum.reset();
      if (!named) {
        throw new InputException(
            "the trace '%s' %s; give --trace FILE for a file with only the rest, or for the place that it has moved to"
                .formatted(
                    path, Files.exists(path) ? "has changed since the checkpoint" : "is gone"));
      }
      AtomicFile.replacing(path, TraceWriter.MARK, "a trace").close();
    } catch (IOException e) {
      throw new InputException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  private boolean startsWith(Prefix stored) throws IOException {
    if (!Files.isRegularFile(path)
        || Files.size(path) < stored.bytes
        || !AtomicFile.startsWith(path, TraceWriter.MARK)) {
      return false;
    }
    try (DataInputStream in = new DataInputStream(new FileInputStream(path.toFile()))) {
      byte[] buffer = new byte[1 << 16];
      for (long left = stored.bytes; left > 0; left -= buffer.length) {
        int count = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, count);
        sum.update(buffer, 0, count);
      }
    }
    return stored.bytes > 0 && sum.getValue() == stored.checksum;
  }

  /** Makes a run with this trace. */
  Report record(Tick tick, Function<Consumer<TraceLine>, Report> runner) {
    try (OutputStream closed = this) {
      Report report = runner.apply(new TraceWriter(path, closed, tick));
      if (RunSummary.hasResults(report)) {
        open();
      }
      return report;
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  /** Puts all the lines so far on the disk, and returns them; a pipe has nothing to go back to. */
  @Nullable Prefix sync() {
    try {
      FileOutputStream opened = open();
      buffered.flush();
      if (!Files.isRegularFile(path)) {
        return null;
      }
      opened.getFD().sync();
      return new Prefix(path.toAbsolutePath().toString(), bytes, sum.getValue());
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  private FileOutputStream open() throws IOException {
    if (file != null) {
      return file;
    }
    if (Files.isRegularFile(path)) {
      try (RandomAccessFile existing = new RandomAccessFile(path.toFile(), "rw")) {
        existing.setLength(bytes);
      }
    }
    FileOutputStream opened = new FileOutputStream(path.toFile(), true);
    file = opened;
    buffered = new BufferedOutputStream(opened, 1 << 16);
    if (bytes == 0) {
      write(TraceWriter.HEADING.getBytes(StandardCharsets.UTF_8));
    }
    return opened;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] text, int offset, int length) throws IOException {
    open();
    buffered.write(text, offset, length);
    sum.update(text, offset, length);
    bytes += length;
  }

  @Override
  public void close() throws IOException {
    buffered.close();
  }
}
