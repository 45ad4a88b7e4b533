package dev.simkit.federation.internal.net;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;

/**
 * The head of every piece: the format, the sender's rank, the kind of piece and the run's token.
 */
final class FragmentHeader {
  static final int BYTES = 16;
  static final int REJECTED = -1;

  /** "SKF", and the version of the whole wire format. */
  private static final int FORMAT = 0x534B_4601;

  private static final int SENDER = 4;
  private static final int PIECE = 6;
  private static final int TOKEN = 8;
  private static final List<Piece> PIECES = List.of(Piece.values());

  enum Piece {
    /** Says only that the sender lives. It also shows Aeron that the packet before was lost. */
    PULSE,
    /** The sender is leaving; if because of a failure, that follows. */
    FAREWELL,
    /** Part of a frame, with more to come. */
    PART,
    END_OF_LETTER,
    END_OF_TRAFFIC
  }

  private FragmentHeader() {}

  static void address(MutableDirectBuffer envelope, Membership roster) {
    envelope.putInt(0, FORMAT, LITTLE_ENDIAN);
    envelope.putShort(SENDER, (short) roster.rank(), LITTLE_ENDIAN);
    envelope.putLong(TOKEN, roster.token(), LITTLE_ENDIAN);
  }

  static void mark(MutableDirectBuffer envelope, Piece piece) {
    envelope.putByte(PIECE, (byte) PIECES.indexOf(piece));
  }

  /** Returns the rank that sent a piece, or {@link #REJECTED} if it is not one of this run's. */
  static int senderOf(DirectBuffer bytes, int offset, int length, Membership roster) {
    if (length < BYTES
        || bytes.getInt(offset, LITTLE_ENDIAN) != FORMAT
        || bytes.getLong(offset + TOKEN, LITTLE_ENDIAN) != roster.token()
        || Byte.toUnsignedInt(bytes.getByte(offset + PIECE)) >= PIECES.size()) {
      return REJECTED;
    }
    int sender = bytes.getShort(offset + SENDER, LITTLE_ENDIAN);
    return sender >= 0 && sender < roster.size() && sender != roster.rank() ? sender : REJECTED;
  }

  static Piece pieceOf(DirectBuffer bytes, int offset) {
    return PIECES.get(bytes.getByte(offset + PIECE));
  }
}
