package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.InputException;
import dev.simkit.kernels.internal.io.AtomicFile;
import dev.simkit.kernels.internal.io.BinaryReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The outside of a checkpoint: a line with its version, blocks compressed with zlib, and then an
 * end mark and the CRC-32C of all before it. The first block is the {@link CheckpointHeader}.
 */
final class CheckpointFile {
  static final String MARK = "simkit-checkpoint ";
  private static final int VERSION = 1;
  private static final String HEADING = MARK + VERSION + "\n";
  private static final long END_MARK = 0x2D2D_2065_6E64_2D2DL;
  private static final int TRAILER_BYTES = Long.BYTES + Integer.BYTES;
  private static final int BUFFER_BYTES = 1 << 16;

  private CheckpointFile() {}

  /** Refuses a place where no checkpoint can be written. */
  static void checkPlace(Path path) {
    AtomicFile.checkReplacing(path, MARK, "a checkpoint");
  }

  /** Writes the blocks that some code hands over. That code is run to its end, whatever fails. */
  static void write(Path path, Consumer<Consumer<BinaryWriter>> blocks) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    boolean started = false;
    try (AtomicFile file = AtomicFile.replacing(path, MARK, "a checkpoint")) {
      CheckedOutputStream checked = new CheckedOutputStream(file.stream(), new CRC32C());
      checked.write(HEADING.getBytes(StandardCharsets.UTF_8));
      DeflaterOutputStream compressed = new DeflaterOutputStream(checked, deflater, BUFFER_BYTES);
      BlockSink sink = new BlockSink(new DataOutputStream(compressed));
      started = true;
      blocks.accept(sink);
      if (sink.failure != null) {
        throw sink.failure;
      }
      compressed.finish();
      DataOutputStream trailer = new DataOutputStream(checked);
      trailer.writeLong(END_MARK);
      trailer.writeInt((int) checked.getChecksum().getValue());
      file.commitDurably();
    } catch (IOException e) {
      if (!started) {
        blocks.accept(block -> {});
      }
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    } finally {
      deflater.end();
    }
  }

  private static final class BlockSink implements Consumer<BinaryWriter> {
    private final DataOutputStream out;
    private @Nullable IOException failure;

    BlockSink(DataOutputStream out) {
      this.out = out;
    }

    @Override
    public void accept(BinaryWriter block) {
      try {
        if (failure == null) {
          out.writeInt(block.length());
          out.write(block.array(), 0, block.length());
        }
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  /**
   * An open checkpoint whose checksum is right. A run that replaces the file does not disturb it.
   */
  static final class Source implements AutoCloseable {
    private final Path path;
    private final FileInputStream in;
    private final RandomAccessFile file;
    private final Inflater inflater = new Inflater();
    private DataInputStream blocks = new DataInputStream(InputStream.nullInputStream());

    /** Opens it, or throws an {@link InputException} that says what is wrong with it. */
    Source(Path path) {
      this.path = path;
      if (!Files.isRegularFile(path)) {
        throw refusal(Files.exists(path) ? "it is not a plain file" : "there is no such file");
      }
      try {
        file = new RandomAccessFile(path.toFile(), "r");
        in = new FileInputStream(file.getFD());
      } catch (IOException e) {
        throw refusal(
            Files.isReadable(path) ? String.valueOf(e.getMessage()) : "permission denied");
      }
      try {
        checkHeading();
        checkSum();
        rewind();
      } catch (IOException e) {
        close();
        throw refusal(String.valueOf(e.getMessage()));
      }
    }

    private void checkHeading() throws IOException {
      String start = new String(in.readNBytes(MARK.length() + 10), StandardCharsets.ISO_8859_1);
      if (start.startsWith(HEADING)) {
        return;
      }
      Matcher version = Pattern.compile(MARK + "(\\d{1,9})\n").matcher(start);
      if (version.lookingAt()) {
        throw new IOException(
            "it has format version "
                + version.group(1)
                + ", but this SimKit reads version "
                + VERSION);
      }
      throw new IOException(
          start.isEmpty()
              ? "it is empty"
              : HEADING.startsWith(start)
                  ? "it is cut short"
                  : start.startsWith(MARK)
                      ? "its first line is damaged; was it copied as text?"
                      : "it is not a SimKit checkpoint");
    }

    private void checkSum() throws IOException {
      long length = file.length();
      file.seek(Math.max(0, length - TRAILER_BYTES));
      if (length < HEADING.length() + TRAILER_BYTES || file.readLong() != END_MARK) {
        throw new IOException("it is cut short, or its end is damaged");
      }
      int stored = file.readInt();
      file.seek(0);
      CRC32C sum = new CRC32C();
      byte[] buffer = new byte[BUFFER_BYTES];
      for (long left = length - Integer.BYTES; left > 0; left -= buffer.length) {
        int count = (int) Math.min(left, buffer.length);
        file.readFully(buffer, 0, count);
        sum.update(buffer, 0, count);
      }
      if (stored != (int) sum.getValue()) {
        throw new IOException("it is damaged: its checksum is wrong");
      }
    }

    /** Goes back to the first block. */
    void rewind() {
      try {
        file.seek(HEADING.length());
      } catch (IOException e) {
        throw refusal(String.valueOf(e.getMessage()));
      }
      inflater.reset();
      blocks = new DataInputStream(new InflaterInputStream(in, inflater, BUFFER_BYTES));
    }

    /** Returns the next block, whose reader throws a {@link Misfit} for what it cannot read. */
    BinaryReader nextBlock() {
      try {
        int length = blocks.readInt();
        if (length < 0 || length > Runtime.getRuntime().maxMemory() / 4) {
          throw new Misfit("a block of it is too large for this heap");
        }
        return new Block(blocks.readNBytes(length));
      } catch (IOException e) {
        throw new Misfit("its blocks cannot be unpacked");
      }
    }

    InputException refusal(String reason) {
      return new InputException("cannot resume from '" + path + "': " + reason);
    }

    @Override
    public void close() {
      inflater.end();
      try {
        file.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  static final class Block extends BinaryReader {
    Block(byte[] bytes) {
      super(bytes, bytes.length);
    }

    @Override
    public Misfit malformed(String problem) {
      return new Misfit(problem);
    }
  }
}
