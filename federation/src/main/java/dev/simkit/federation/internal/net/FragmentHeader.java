package dev.simkit.federation.internal.net;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;

/** Starts every fragment: the format, the sender's rank, the kind and the run's token. */
final class FragmentHeader {
  static final int BYTES = 16;
  static final int REJECTED = -1;

  /** "SKF", and the version of the whole wire format. */
  private static final int FORMAT = 0x534B_4602;

  private static final int SENDER = 4;
  private static final int KIND = 6;
  private static final int TOKEN = 8;
  private static final List<Kind> KINDS = List.of(Kind.values());

  enum Kind {
    /** Says only that the sender is alive. It also shows Aeron that the packet before was lost. */
    HEARTBEAT,
    /** The sender is leaving; the failure that caused this, if any, follows. */
    GOODBYE,
    /** Part of a frame, with more to come. */
    PART,
    END_OF_CONTROL,
    END_OF_DATA
  }

  private FragmentHeader() {}

  static void write(MutableDirectBuffer header, Membership members) {
    header.putInt(0, FORMAT, LITTLE_ENDIAN);
    header.putShort(SENDER, (short) members.rank(), LITTLE_ENDIAN);
    header.putLong(TOKEN, members.token(), LITTLE_ENDIAN);
  }

  static void setKind(MutableDirectBuffer header, Kind kind) {
    header.putByte(KIND, (byte) KINDS.indexOf(kind));
  }

  /** Returns the rank that sent a fragment, or {@link #REJECTED} if it is not one of this run's. */
  static int senderOf(DirectBuffer bytes, int offset, int length, Membership members) {
    if (length < BYTES
        || bytes.getInt(offset, LITTLE_ENDIAN) != FORMAT
        || bytes.getLong(offset + TOKEN, LITTLE_ENDIAN) != members.token()
        || Byte.toUnsignedInt(bytes.getByte(offset + KIND)) >= KINDS.size()) {
      return REJECTED;
    }
    int sender = bytes.getShort(offset + SENDER, LITTLE_ENDIAN);
    return sender >= 0 && sender < members.size() && sender != members.rank() ? sender : REJECTED;
  }

  static Kind kindOf(DirectBuffer bytes, int offset) {
    return KINDS.get(bytes.getByte(offset + KIND));
  }
}
