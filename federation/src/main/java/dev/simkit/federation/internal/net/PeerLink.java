package dev.simkit.federation.internal.net;

import dev.simkit.federation.internal.net.FragmentHeader.Kind;
import dev.simkit.federation.internal.wire.FrameReader;
import io.aeron.ExclusivePublication;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** The two-way link to one other process. Frames travel in fragments of one packet each. */
final class PeerLink {
  private static final byte[] NOTHING = {};

  final int rank;
  final Queue<FrameReader> controlFrames = new ArrayDeque<>();

  /** Whether anything has arrived from it; from then on, only that Aeron session is accepted. */
  boolean joined;

  private int session;
  long silentNanos;
  boolean greeted;
  boolean goodbyeReceived;
  boolean goodbyeSent;

  private final ExclusivePublication publication;
  private final UnsafeBuffer header = new UnsafeBuffer(new byte[FragmentHeader.BYTES]);
  private final UnsafeBuffer body = new UnsafeBuffer(NOTHING);
  private byte[] partial = NOTHING;
  private int partialLength;

  PeerLink(int rank, ExclusivePublication publication, Membership members) {
    this.rank = rank;
    this.publication = publication;
    FragmentHeader.write(header, members);
  }

  /** Notes that the peer is alive; returns false for a second sender that claims this rank. */
  boolean acceptSession(int sendersSession) {
    if (joined && session != sendersSession) {
      return false;
    }
    joined = true;
    session = sendersSession;
    silentNanos = 0;
    return true;
  }

  int maxFragmentBytes() {
    return publication.maxPayloadLength() - FragmentHeader.BYTES;
  }

  /** Sends a fragment, unless the other side has no room or is not there yet. */
  boolean offer(Kind kind, byte[] bytes, int offset, int length) {
    FragmentHeader.setKind(header, kind);
    body.wrap(bytes);
    return publication.offer(header, 0, FragmentHeader.BYTES, body, offset, length) > 0;
  }

  void sendHeartbeat() {
    greeted |= offer(Kind.HEARTBEAT, NOTHING, 0, 0);
  }

  void append(DirectBuffer source, int offset, int length) {
    int needed = Math.addExact(partialLength, length);
    if (needed > partial.length) {
      partial = Arrays.copyOf(partial, Math.max(needed, 2 * partial.length));
    }
    source.getBytes(offset, partial, partialLength, length);
    partialLength = needed;
  }

  /** Returns the frame whose last fragment has just been appended. */
  FrameReader takeFrame() {
    FrameReader frame = new FrameReader(rank, partial, partialLength);
    partial = NOTHING;
    partialLength = 0;
    return frame;
  }
}
