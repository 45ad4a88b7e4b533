package dev.simkit.federation.internal.net;

import dev.simkit.federation.internal.wire.FrameReader;
import io.aeron.ExclusivePublication;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Both directions between this process and one other. Frames travel in pieces of one packet. */
final class PeerLink {
  private static final byte[] NOTHING = {};

  final int rank;
  final Queue<FrameReader> letters = new ArrayDeque<>();

  /** Whether it has been heard at all; from then on, only that Aeron session speaks for it. */
  boolean joined;

  private int session;
  long silentNanos;
  boolean greeted;
  boolean saidFarewell;
  boolean toldFarewell;

  private final ExclusivePublication publication;
  private final UnsafeBuffer envelope = new UnsafeBuffer(new byte[FragmentHeader.BYTES]);
  private final UnsafeBuffer body = new UnsafeBuffer(NOTHING);
  private byte[] partial = NOTHING;
  private int partialLength;

  PeerLink(int rank, ExclusivePublication publication, Membership roster) {
    this.rank = rank;
    this.publication = publication;
    FragmentHeader.address(envelope, roster);
  }

  /** Notes a sign of life, unless it comes from a second sender that claims this rank. */
  boolean hear(int sendersSession) {
    if (joined && session != sendersSession) {
      return false;
    }
    joined = true;
    session = sendersSession;
    silentNanos = 0;
    return true;
  }

  int mostBytesInAPiece() {
    return publication.maxPayloadLength() - FragmentHeader.BYTES;
  }

  /** Sends a piece, unless the other side has no room or is not there yet. */
  boolean offer(FragmentHeader.Piece piece, byte[] bytes, int offset, int length) {
    FragmentHeader.mark(envelope, piece);
    body.wrap(bytes);
    return publication.offer(envelope, 0, FragmentHeader.BYTES, body, offset, length) > 0;
  }

  void pulse() {
    greeted |= offer(FragmentHeader.Piece.PULSE, NOTHING, 0, 0);
  }

  /** Keeps a piece of the frame that is arriving. */
  void append(DirectBuffer source, int offset, int length) {
    int needed = Math.addExact(partialLength, length);
    if (needed > partial.length) {
      partial = Arrays.copyOf(partial, Math.max(needed, 2 * partial.length));
    }
    source.getBytes(offset, partial, partialLength, length);
    partialLength = needed;
  }

  /** Returns the frame whose last piece has just been appended. */
  FrameReader takeFrame() {
    FrameReader frame = new FrameReader(rank, partial, partialLength);
    partial = NOTHING;
    partialLength = 0;
    return frame;
  }
}
