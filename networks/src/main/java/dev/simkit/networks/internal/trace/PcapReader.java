package dev.simkit.networks.internal.trace;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the record headers of a pcap file, as the IETF's draft-ietf-opsawg-pcap lays them out. */
final class PcapReader {
  private static final int MICROSECONDS = 0xA1B2C3D4;
  private static final int NANOSECONDS = 0xA1B23C4D;

  /** Kuznetzov's variant, which some routers write, has 8 more bytes in each record's header. */
  private static final int MODIFIED = 0xA1B2CD34;

  private static final int FILE_HEADER_BYTES = 24;
  private static final int RECORD_HEADER_BYTES = 16;

  private PcapReader() {}

  /** Returns whether a file that starts with these bytes, in hexadecimal, has this format. */
  static boolean reads(String start) {
    int magic = start.length() < 8 ? 0 : Integer.parseUnsignedInt(start, 0, 8, 16);
    return isMagic(magic) || isMagic(Integer.reverseBytes(magic));
  }

  static void read(CaptureInput input) throws IOException {
    ByteBuffer header = input.read(FILE_HEADER_BYTES);
    header.order(isMagic(header.getInt(0)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    input.setOrder(header.order());
    int magic = header.getInt();
    int major = header.getChar();
    int minor = header.getChar();
    if (major != 2 || minor != 4) { // Earlier versions swap the two lengths.
      throw input.error(
          "this is pcap %s.%s, and only 2.4 is read; editcap converts it".formatted(major, minor));
    }
    int digits = magic == NANOSECONDS ? 9 : 6;
    while (input.nextRecord()) {
      ByteBuffer fields = input.read(RECORD_HEADER_BYTES + (magic == MODIFIED ? 8 : 0));
      BigDecimal seconds = BigDecimal.valueOf(Integer.toUnsignedLong(fields.getInt()));
      BigDecimal fraction = BigDecimal.valueOf(Integer.toUnsignedLong(fields.getInt()), digits);
      long captured = Integer.toUnsignedLong(fields.getInt());
      long original = Integer.toUnsignedLong(fields.getInt());
      input.checkLengths(captured, original);
      if (fraction.compareTo(BigDecimal.ONE) > 0) {
        throw input.damaged("has " + fraction + " as the fraction of a second");
      }
      input.skip(captured);
      input.add(seconds.add(fraction), (int) original);
    }
  }

  private static boolean isMagic(int magic) {
    return magic == MICROSECONDS || magic == NANOSECONDS || magic == MODIFIED;
  }
}
