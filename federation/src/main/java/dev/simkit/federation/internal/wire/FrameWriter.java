package dev.simkit.federation.internal.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Builds a frame of any length. It can be cleared and used again. */
public final class FrameWriter {
  private ByteBuffer bytes = allocate(256);

  public FrameWriter clear() {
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

  public FrameWriter putFlag(boolean flag) {
    ensureCapacity(1).put((byte) (flag ? 1 : 0));
    return this;
  }

  /** Writes one of an enum's constants, whose order is thereby part of the format. */
  @SuppressWarnings("EnumOrdinal")
  public FrameWriter putChoice(Enum<?> choice) {
    ensureCapacity(1).put((byte) choice.ordinal());
    return this;
  }

  public FrameWriter putInt(int value) {
    ensureCapacity(Integer.BYTES).putInt(value);
    return this;
  }

  public FrameWriter putLong(long value) {
    ensureCapacity(Long.BYTES).putLong(value);
    return this;
  }

  /** Writes a text exactly, even one that is not valid Unicode; ASCII takes a byte a character. */
  public FrameWriter putText(String text) {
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

  public FrameWriter putInts(int[] values) {
    putInt(values.length);
    for (int value : values) {
      putInt(value);
    }
    return this;
  }

  private ByteBuffer ensureCapacity(int needed) {
    if (bytes.remaining() < needed) {
      grow();
    }
    return bytes;
  }

  private void grow() {
    if (bytes.capacity() > Integer.MAX_VALUE / 2) {
      throw new OutOfMemoryError("one frame cannot hold more than " + bytes.capacity() + " bytes");
    }
    bytes = allocate(2 * bytes.capacity()).put(bytes.flip());
  }

  private static ByteBuffer allocate(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
