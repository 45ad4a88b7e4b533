package dev.simkit.networks.internal.trace;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the block headers of a pcapng file, as the IETF's draft-ietf-opsawg-pcapng lays them out.
 * Each section has its own byte order and interfaces, and each interface has its own clock.
 */
final class PcapngReader {
  private static final int SECTION_HEADER = 0x0A0D0D0A;
  private static final int INTERFACE_DESCRIPTION = 1;
  private static final int OBSOLETE_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  private static final int ENHANCED_PACKET = 6;
  private static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;

  private static final int END_OF_OPTIONS = 0;
  private static final int IF_TSRESOL = 9;
  private static final int IF_TSOFFSET = 14;

  /** A block's type, and its length both before and after its body. */
  private static final int FRAME_BYTES = 12;

  /** Far above any real block, so that a damaged length is not taken for a file cut short. */
  private static final int MAX_BLOCK_BYTES = 128 << 20;

  private static final int MAX_INTERFACES = 65_536;
  private static final BigDecimal TWO_TO_THE_32 = BigDecimal.valueOf(1L << 32);

  private final CaptureInput input;
  private final List<Clock> interfaces = new ArrayList<>();
  private long blockBytes;

  private record Clock(BigDecimal secondsInUnit, BigDecimal offsetSeconds) {}

  private PcapngReader(CaptureInput input) {
    this.input = input;
  }

  /** Returns whether a file that starts with these bytes, in hexadecimal, has this format. */
  static boolean reads(String start) {
    return start.startsWith("0a0d0d0a");
  }

  static void read(CaptureInput input) throws IOException {
    PcapngReader reader = new PcapngReader(input);
    while (input.nextRecord()) {
      reader.readBlock();
    }
  }

  private void readBlock() throws IOException {
    ByteBuffer header = input.read(2 * Integer.BYTES);
    int type = header.getInt();
    if (type == SECTION_HEADER) {
      header.order(readByteOrder());
    }
    blockBytes = Integer.toUnsignedLong(header.getInt());
    if (blockBytes < FRAME_BYTES || blockBytes > MAX_BLOCK_BYTES || blockBytes % 4 != 0) {
      throw input.damaged("gives its length as " + blockBytes);
    }
    switch (type) {
      case SECTION_HEADER -> readSection();
      case INTERFACE_DESCRIPTION -> readInterface();
      case ENHANCED_PACKET, OBSOLETE_PACKET -> readPacket(type);
      case SIMPLE_PACKET ->
          throw input.error("it has simple packet blocks, which have no times to replay them at");
      default -> endBlock();
    }
  }

  private ByteOrder readByteOrder() throws IOException {
    int magic = input.read(Integer.BYTES).order(ByteOrder.BIG_ENDIAN).getInt();
    if (magic != BYTE_ORDER_MAGIC && magic != Integer.reverseBytes(BYTE_ORDER_MAGIC)) {
      throw input.damaged("begins a section but states no byte order");
    }
    ByteOrder order = magic == BYTE_ORDER_MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    input.setOrder(order);
    return order;
  }

  private void readSection() throws IOException {
    int major = readBody(Integer.BYTES).getChar();
    if (major != 1) {
      throw input.error("this is version " + major + " of pcapng, and only 1 is read");
    }
    interfaces.clear();
    endBlock();
  }

  private void readInterface() throws IOException {
    skipBody(2 * Integer.BYTES); // The link type and the snapshot length.
    BigDecimal secondsInUnit = new BigDecimal("1e-6");
    long offsetSeconds = 0;
    while (bodyLeft() > 0) {
      ByteBuffer option = readBody(Integer.BYTES);
      int code = option.getChar();
      int length = option.getChar();
      if (code == END_OF_OPTIONS) {
        break;
      } else if (code == IF_TSRESOL && length == 1) {
        int exponent = readBody(Integer.BYTES).get(); // Of 1/2 if its top bit is set.
        secondsInUnit = new BigDecimal(exponent < 0 ? "0.5" : "0.1").pow(exponent & 0x7F);
      } else if (code == IF_TSOFFSET && length == Long.BYTES) {
        offsetSeconds = readBody(Long.BYTES).getLong();
      } else if (code == IF_TSRESOL || code == IF_TSOFFSET) {
        throw input.damaged("describes its clock in " + length + " bytes");
      } else {
        skipBody((length + 3) & ~3);
      }
    }
    if (interfaces.size() == MAX_INTERFACES) {
      throw input.error("a section has at most " + MAX_INTERFACES + " interfaces");
    }
    interfaces.add(new Clock(secondsInUnit, BigDecimal.valueOf(offsetSeconds)));
    endBlock();
  }

  private void readPacket(int type) throws IOException {
    ByteBuffer fields = readBody(5 * Integer.BYTES);
    long id = type == OBSOLETE_PACKET ? fields.getChar(0) : unsigned(fields, 0);
    if (id >= interfaces.size()) {
      throw input.damaged("names interface " + id + ", which its section has not described");
    }
    BigDecimal units =
        BigDecimal.valueOf(unsigned(fields, 1))
            .multiply(TWO_TO_THE_32)
            .add(BigDecimal.valueOf(unsigned(fields, 2)));
    long captured = unsigned(fields, 3);
    long original = unsigned(fields, 4);
    // The block vouches for the captured length, which may count padding that the original lacks.
    input.checkLengths(0, original);
    skipBody(captured);
    endBlock();
    Clock clock = interfaces.get((int) id);
    input.add(units.multiply(clock.secondsInUnit).add(clock.offsetSeconds), (int) original);
  }

  private void endBlock() throws IOException {
    input.skip(bodyLeft());
    if (unsigned(input.read(Integer.BYTES), 0) != blockBytes) {
      throw input.damaged("does not end with the length that it began with");
    }
  }

  private ByteBuffer readBody(int count) throws IOException {
    checkRoomFor(count);
    return input.read(count);
  }

  private void skipBody(long count) throws IOException {
    checkRoomFor(count);
    input.skip(count);
  }

  private void checkRoomFor(long count) {
    if (count > bodyLeft()) {
      throw input.damaged("is too short for its contents");
    }
  }

  private long bodyLeft() {
    return blockBytes - Integer.BYTES - input.positionInRecord();
  }

  private static long unsigned(ByteBuffer words, int index) {
    return Integer.toUnsignedLong(words.getInt(index * Integer.BYTES));
  }
}
