package dev.simkit.federation.internal.net;

import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.federation.internal.wire.FrameWriter;
import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.Header;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A station's link to each other process: what has arrived, and who has failed. No method waits.
 * Its monitor guards the station and the links, which the keeper shares with the mesh's user.
 */
final class PeerLinks {
  private final AeronEndpoint station;
  private final Membership roster;
  private final List<PeerLink> links;
  private final Queue<FrameReader> traffic = new ArrayDeque<>();
  private final FragmentHandler onPiece = this::receive;
  private volatile @Nullable Failure failure;
  private long rejected;

  PeerLinks(AeronEndpoint station, Membership roster) {
    this.station = station;
    this.roster = roster;
    links =
        IntStream.range(0, roster.size())
            .filter(rank -> rank != roster.rank())
            .mapToObj(
                rank ->
                    new PeerLink(rank, station.publicationTo(roster.addresses().get(rank)), roster))
            .toList();
  }

  /** Returns whether every process has been greeted and heard from. */
  synchronized boolean greet() {
    station.housekeep();
    links.stream().filter(link -> !link.greeted).forEach(PeerLink::pulse);
    boolean complete = links.stream().allMatch(link -> link.joined && link.greeted);
    if (complete) {
      station.unlink();
    }
    return complete;
  }

  int mostBytesInAPiece(int rank) {
    return to(rank).mostBytesInAPiece();
  }

  synchronized boolean offer(
      int rank, FragmentHeader.Piece piece, byte[] bytes, int offset, int length) {
    return to(rank).offer(piece, bytes, offset, length);
  }

  synchronized void pulse() {
    links.forEach(PeerLink::pulse);
  }

  /** Moves packets in and out, and returns whether any came. */
  synchronized boolean drive() {
    return station.work(onPiece) > 0;
  }

  private void receive(DirectBuffer bytes, int offset, int length, Header header) {
    int sender = FragmentHeader.senderOf(bytes, offset, length, roster);
    if (sender == FragmentHeader.REJECTED || !to(sender).hear(header.sessionId())) {
      rejected++;
      return;
    }
    try {
      open(to(sender), bytes, offset, length);
    } catch (RuntimeException | OutOfMemoryError e) { // Aeron would swallow it, and lose the piece.
      fail(Failure.of(roster.rank(), e));
    }
  }

  private void open(PeerLink link, DirectBuffer bytes, int offset, int length) {
    FragmentHeader.Piece piece = FragmentHeader.pieceOf(bytes, offset);
    if (piece == FragmentHeader.Piece.FAREWELL) {
      link.takeFrame(); // whatever it had begun to send
    }
    link.append(bytes, offset + FragmentHeader.BYTES, length - FragmentHeader.BYTES);
    switch (piece) {
      case PULSE, PART -> {}
      case END_OF_LETTER -> link.letters.add(link.takeFrame());
      case END_OF_TRAFFIC -> traffic.add(link.takeFrame());
      case FAREWELL -> {
        link.saidFarewell = true;
        FrameReader farewell = link.takeFrame();
        if (farewell.getFlag()) {
          fail(Failure.read(farewell));
        }
      }
    }
  }

  synchronized boolean hasLetter(int rank) {
    return !to(rank).letters.isEmpty();
  }

  synchronized FrameReader takeLetter(int rank) {
    return to(rank).letters.remove();
  }

  synchronized @Nullable FrameReader nextTraffic() {
    return traffic.poll();
  }

  /** Sends a sign of life, listens, and fails the run for a process that is silent for too long. */
  synchronized void look(long listenedNanos) {
    station.housekeep();
    pulse();
    drive();
    for (PeerLink link : links) {
      link.silentNanos += listenedNanos;
      Duration limit = link.joined && link.greeted ? roster.timeout() : roster.joinTimeout();
      if (!link.saidFarewell && link.silentNanos > limit.toNanos()) {
        fail(silence(link, limit));
      }
    }
  }

  private Failure silence(PeerLink link, Duration limit) {
    String what =
        link.joined
            ? "nothing has come from %s for %s s, so it has died or is cut off"
            : "it did not join at %s within %s s";
    String strangers =
        link.joined || rejected == 0 ? "" : "; frames from another run or version were rejected";
    String address = Membership.text(roster.addresses().get(link.rank));
    return Failure.ofPeer(
        link.rank, what.formatted(address, (double) limit.toMillis() / 1000) + strangers);
  }

  /** Notes why the run must end, unless there is a reason already. */
  synchronized void fail(Failure cause) {
    if (failure == null) {
      failure = cause;
    }
  }

  @Nullable Failure failure() {
    return failure;
  }

  /**
   * Offers a farewell to those not yet told, and returns whether all are told and have answered.
   */
  synchronized boolean sayFarewell(FrameWriter farewell) {
    for (PeerLink link : links) {
      link.toldFarewell =
          link.toldFarewell
              || link.offer(FragmentHeader.Piece.FAREWELL, farewell.array(), 0, farewell.length());
    }
    return links.stream().allMatch(link -> link.toldFarewell && link.saidFarewell);
  }

  synchronized boolean hasLeftInPeace(int rank) {
    return to(rank).saidFarewell && failure == null;
  }

  synchronized long rejected() {
    return rejected;
  }

  private PeerLink to(int rank) {
    return links.get(rank < roster.rank() ? rank : rank - 1);
  }
}
