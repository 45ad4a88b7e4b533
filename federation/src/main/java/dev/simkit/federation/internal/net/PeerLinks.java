package dev.simkit.federation.internal.net;

import dev.simkit.federation.internal.net.FragmentHeader.Kind;
import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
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
 * The link to each other process: what has arrived, and who has failed. No method waits. Its lock
 * guards the endpoint and the links, which the {@link LinkMonitor} shares with the mesh's user.
 */
final class PeerLinks {
  private final AeronEndpoint endpoint;
  private final Membership members;
  private final List<PeerLink> links;
  private final Queue<FrameReader> dataFrames = new ArrayDeque<>();
  private final FragmentHandler onFragment = this::receive;
  private volatile @Nullable Failure failure;
  private long rejected;
  private boolean connected;

  PeerLinks(AeronEndpoint endpoint, Membership members) {
    this.endpoint = endpoint;
    this.members = members;
    links =
        IntStream.range(0, members.size())
            .filter(rank -> rank != members.rank())
            .mapToObj(
                rank ->
                    new PeerLink(
                        rank, endpoint.publicationTo(members.addresses().get(rank)), members))
            .toList();
  }

  /** Returns whether every process has been greeted and heard from. */
  synchronized boolean connect() {
    endpoint.runConductor();
    if (!connected) {
      endpoint.failIfOutOfRoom();
      links.stream().filter(link -> !link.greeted).forEach(PeerLink::sendHeartbeat);
      connected = links.stream().allMatch(link -> link.joined && link.greeted);
      if (connected) {
        endpoint.unlink();
      }
    }
    return connected;
  }

  int maxFragmentBytes(int rank) {
    return to(rank).maxFragmentBytes();
  }

  synchronized boolean offer(int rank, Kind kind, byte[] bytes, int offset, int length) {
    return to(rank).offer(kind, bytes, offset, length);
  }

  synchronized void sendHeartbeat() {
    links.forEach(PeerLink::sendHeartbeat);
  }

  /** Moves packets in and out, and returns how many fragments came. */
  synchronized int poll() {
    return endpoint.work(onFragment);
  }

  private void receive(DirectBuffer bytes, int offset, int length, Header header) {
    int sender = FragmentHeader.senderOf(bytes, offset, length, members);
    if (sender == FragmentHeader.REJECTED || !to(sender).acceptSession(header.sessionId())) {
      rejected++;
      return;
    }
    try {
      reassemble(to(sender), bytes, offset, length);
    } catch (RuntimeException
        | OutOfMemoryError e) { // Aeron would swallow it, and lose the fragment.
      fail(Failure.of(members.rank(), e));
    }
  }

  private void reassemble(PeerLink link, DirectBuffer bytes, int offset, int length) {
    Kind kind = FragmentHeader.kindOf(bytes, offset);
    if (kind == Kind.GOODBYE) {
      link.takeFrame(); // discards a frame that was only partly sent
    }
    link.append(bytes, offset + FragmentHeader.BYTES, length - FragmentHeader.BYTES);
    switch (kind) {
      case HEARTBEAT, PART -> {}
      case END_OF_CONTROL -> link.controlFrames.add(link.takeFrame());
      case END_OF_DATA -> dataFrames.add(link.takeFrame());
      case GOODBYE -> {
        link.goodbyeReceived = true;
        FrameReader goodbye = link.takeFrame();
        if (goodbye.getFlag()) {
          fail(Failure.read(goodbye));
        }
      }
    }
  }

  synchronized boolean hasControl(int rank) {
    return !to(rank).controlFrames.isEmpty();
  }

  synchronized FrameReader takeControl(int rank) {
    return to(rank).controlFrames.remove();
  }

  synchronized @Nullable FrameReader pollData() {
    return dataFrames.poll();
  }

  /** Sends heartbeats, receives, and fails the run for a process that is silent for too long. */
  synchronized void check(long elapsedNanos) {
    connect();
    sendHeartbeat();
    poll();
    for (PeerLink link : links) {
      link.silentNanos += elapsedNanos;
      Duration limit = link.joined && link.greeted ? members.timeout() : members.joinTimeout();
      if (!link.goodbyeReceived && link.silentNanos > limit.toNanos()) {
        fail(timeoutFailure(link, limit));
      }
    }
  }

  private Failure timeoutFailure(PeerLink link, Duration limit) {
    String what =
        link.joined
            ? "nothing has come from %s for %s s, so it has died or is cut off"
            : "it did not join at %s within %s s";
    String hint =
        link.joined || rejected == 0 ? "" : "; frames from another run or version were rejected";
    String address = Membership.text(members.addresses().get(link.rank));
    return Failure.ofPeer(
        link.rank, what.formatted(address, (double) limit.toMillis() / 1000) + hint);
  }

  synchronized void fail(Failure cause) {
    if (failure == null) {
      failure = cause;
    }
  }

  @Nullable Failure failure() {
    return failure;
  }

  /** Sends each peer a goodbye, once, and returns whether all are sent and answered. */
  synchronized boolean sayGoodbye(BinaryWriter goodbye) {
    for (PeerLink link : links) {
      link.goodbyeSent =
          link.goodbyeSent || link.offer(Kind.GOODBYE, goodbye.array(), 0, goodbye.length());
    }
    return links.stream().allMatch(link -> link.goodbyeSent && link.goodbyeReceived);
  }

  synchronized boolean hasLeftCleanly(int rank) {
    return to(rank).goodbyeReceived && failure == null;
  }

  synchronized long rejected() {
    return rejected;
  }

  private PeerLink to(int rank) {
    return links.get(rank < members.rank() ? rank : rank - 1);
  }
}
