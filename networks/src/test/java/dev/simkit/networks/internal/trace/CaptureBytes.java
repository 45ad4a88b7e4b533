package dev.simkit.networks.internal.trace;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes pcap and pcapng files, with packets cut to a few bytes. */
final class CaptureBytes {
  static final int MICROSECONDS = 0xA1B2C3D4;
  static final int NANOSECONDS = 0xA1B23C4D;
  static final int MODIFIED = 0xA1B2CD34;

  private static final int ETHERNET = 1;
  private static final int SNAPSHOT = 18;

  private final ByteBuffer out = ByteBuffer.allocate(1 << 16);
  private int magic;

  static CaptureBytes pcap(boolean bigEndian, int magic) {
    CaptureBytes file = new CaptureBytes();
    file.magic = magic;
    file.setOrder(bigEndian);
    file.out.putInt(magic).putShort((short) 2).putShort((short) 4).putLong(0);
    file.out.putInt(SNAPSHOT).putInt(ETHERNET);
    return file;
  }

  static CaptureBytes pcapng(boolean bigEndian) {
    return new CaptureBytes().section(bigEndian);
  }

  CaptureBytes record(long seconds, int fraction, int length) {
    out.putInt((int) seconds).putInt(fraction).putInt(SNAPSHOT).putInt(length);
    out.put(new byte[SNAPSHOT + (magic == MODIFIED ? 8 : 0)]);
    return this;
  }

  CaptureBytes section(boolean bigEndian) {
    setOrder(bigEndian);
    return block(
        0x0A0D0D0A,
        () -> out.putInt(0x1A2B3C4D).putShort((short) 1).putShort((short) 0).putLong(-1));
  }

  /** Describes an interface with no options, which counts microseconds. */
  CaptureBytes plainInterface() {
    return block(1, this::linkType);
  }

  CaptureBytes clockedInterface(int resolution, long offsetSeconds) {
    return block(
        1,
        () -> {
          linkType();
          option(2, 5).put(new byte[] {'w', 'l', 'a', 'n', '0', 0, 0, 0});
          option(9, 1).put(new byte[] {(byte) resolution, 0, 0, 0});
          option(14, 8).putLong(offsetSeconds);
          option(0, 0);
        });
  }

  CaptureBytes packet(int id, long units, int length) {
    return block(
        6,
        () -> {
          out.putInt(id);
          timeAndData(units, length);
          option(2, 4).putInt(1); // Inbound
          option(0, 0);
        });
  }

  /** Adds a packet of interface 0, of which 8 bytes were captured however short it was. */
  CaptureBytes paddedPacket(int units, int length) {
    return block(
        6, () -> out.putInt(0).putInt(0).putInt(units).putInt(8).putInt(length).putLong(0));
  }

  CaptureBytes obsoletePacket(int id, long units, int length) {
    return block(
        2,
        () -> {
          out.putShort((short) id).putShort((short) 7); // Drops
          timeAndData(units, length);
        });
  }

  CaptureBytes emptyBlock(int type, int bodyBytes) {
    return block(type, () -> out.put(new byte[bodyBytes]));
  }

  byte[] bytes() {
    return Arrays.copyOf(out.array(), out.position());
  }

  private void setOrder(boolean bigEndian) {
    out.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private void linkType() {
    out.putShort((short) ETHERNET).putShort((short) 0).putInt(SNAPSHOT);
  }

  private ByteBuffer option(int code, int length) {
    return out.putShort((short) code).putShort((short) length);
  }

  private void timeAndData(long units, int length) {
    out.putInt((int) (units >>> 32)).putInt((int) units).putInt(SNAPSHOT).putInt(length);
    out.put(new byte[SNAPSHOT + 2]);
  }

  private CaptureBytes block(int type, Runnable body) {
    int start = out.position();
    out.putInt(type).putInt(0);
    body.run();
    int length = out.position() + 4 - start;
    out.putInt(length).putInt(start + 4, length);
    return this;
  }
}
