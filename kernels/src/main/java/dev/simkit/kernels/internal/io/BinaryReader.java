package dev.simkit.kernels.internal.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads what a {@link BinaryWriter} wrote, and refuses anything else. */
public abstract class BinaryReader {

  private final ByteBuffer bytes;

  protected BinaryReader(byte[] frame, int length) {
    bytes = ByteBuffer.wrap(frame, 0, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  public boolean getFlag() {
    return require(1).get() != 0;
  }

  public <E extends Enum<E>> E getChoice(E[] choices) {
    return choices[within(require(1).get(), choices.length)];
  }

  public int getInt() {
    return require(Integer.BYTES).getInt();
  }

  public long getLong() {
    return require(Long.BYTES).getLong();
  }

  /** Reads a number from 0 up to but excluding a limit. */
  public int getIndex(int limit) {
    return within(getInt(), limit);
  }

  /** Reads how many items follow. Each takes a byte at least, which bounds what is allocated. */
  public int getCount() {
    int count = getInt();
    return within(count, bytes.remaining() + 1);
  }

  public String getText() {
    char[] characters = new char[getCount()];
    for (int i = 0; i < characters.length; i++) {
      byte first = require(1).get();
      characters[i] = first >= 0 ? (char) first : require(Character.BYTES).getChar();
    }
    return new String(characters);
  }

  /** Reads numbers that are each from 0 up to but excluding a limit. */
  public int[] getIndices(int limit) {
    int[] values = new int[getCount()];
    Arrays.setAll(values, i -> getIndex(limit));
    return values;
  }

  /** Returns the next bytes, to be read in bulk. */
  public ByteBuffer getBytes(long count) {
    int length = (int) Math.min(Integer.MAX_VALUE, count);
    ByteBuffer slice = require(length).slice(bytes.position(), length).order(bytes.order());
    bytes.position(bytes.position() + length);
    return slice;
  }

  public boolean isAtEnd() {
    return !bytes.hasRemaining();
  }

  /** Returns the exception for bytes that no writer would have written. */
  public abstract RuntimeException malformed(String problem);

  private int within(int value, int limit) {
    if (value < 0 || value >= limit) {
      throw malformed(value + " is out of range");
    }
    return value;
  }

  private ByteBuffer require(int count) {
    if (bytes.remaining() < count) {
      throw malformed("it ends too soon");
    }
    return bytes;
  }
}
