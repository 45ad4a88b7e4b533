package dev.simkit.kernels.internal.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Builds a frame, or a block of a file, of any length. It can be cleared and used again. */
public final class BinaryWriter {
  private ByteBuffer bytes = allocate(256);

  public BinaryWriter clear() {
    bytes.clear();
    return this;
  }

  public int length() {
    return bytes.position();
  }

  /** Returns the array whose first {@link #length} bytes are the frame; it is not a copy. */
  @SuppressWarnings("ByteBufferBackingArray") // The buffer is our own, and starts at offset 0.
  public byte[] array() {
    return bytes.array();
  }

  public BinaryWriter putFlag(boolean flag) {
    ensureCapacity(1).put((byte) (flag ? 1 : 0));
    return this;
  }

  /** Writes one of an enum's constants, whose order is thereby part of the format. */
  @SuppressWarnings("EnumOrdinal")
  public BinaryWriter putChoice(Enum<?> choice) {
    ensureCapacity(1).put((byte) choice.ordinal());
    return this;
  }

  public BinaryWriter putInt(int value) {
    ensureCapacity(Integer.BYTES).putInt(value);
    return this;
  }

  public BinaryWriter putLong(long value) {
    ensureCapacity(Long.BYTES).putLong(value);
    return this;
  }

  /** Writes a text exactly, even one that is not valid Unicode; ASCII takes a byte a character. */
  public BinaryWriter putText(String text) {
    putInt(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character < 0x80) {
        ensureCapacity(1).put((byte) character);
      } else {
        ensureCapacity(3).put((byte) -1).putChar(character);
      }
    }
    return this;
  }

  public BinaryWriter putInts(int[] values) {
    putInt(values.length);
    for (int value : values) {
      putInt(value);
    }
    return this;
  }

  /** Returns the next bytes, which are 0 or left from earlier use, to be written in bulk. */
  public ByteBuffer reserve(long count) {
    int length = (int) Math.min(Integer.MAX_VALUE, count);
    ByteBuffer slice = ensureCapacity(length).slice(bytes.position(), length).order(bytes.order());
    bytes.position(bytes.position() + length);
    return slice;
  }

  private ByteBuffer ensureCapacity(int needed) {
    while (bytes.remaining() < needed) {
      grow();
    }
    return bytes;
  }

  private void grow() {
    if (bytes.capacity() > Integer.MAX_VALUE / 2) {
      throw new OutOfMemoryError("one block cannot hold more than " + bytes.capacity() + " bytes");
    }
    bytes = allocate(2 * bytes.capacity()).put(bytes.flip());
  }

  private static ByteBuffer allocate(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
