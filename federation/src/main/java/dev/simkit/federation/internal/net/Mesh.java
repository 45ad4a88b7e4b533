package dev.simkit.federation.internal.net;

import dev.simkit.api.internal.Interruption;
import dev.simkit.federation.internal.net.FragmentHeader.Kind;
import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends frames to the other processes, and waits for theirs. <i>Control</i> frames are awaited from
 * a given rank, before and after the events; <i>data</i> frames are taken as they come. Once any
 * process has failed or timed out, sending and receiving throw that {@link Failure}. One thread at
 * a time may use it.
 */
public final class Mesh {
  private static final long LINGER_NANOS = Duration.ofSeconds(1).toNanos();

  /** At three bytes each, these still fit one packet. */
  private static final int GOODBYE_CHARACTERS = 440;

  private final Membership members;
  private final PeerLinks links;
  private final LinkMonitor monitor;
  private boolean defersInterrupts;
  private boolean interrupted;

  /**
   * Opens the links. The caller must {@link #leave} in the end.
   *
   * @param watch polled for a process that is known to have ended, which is quicker than a timeout
   */
  public Mesh(AeronEndpoint endpoint, Membership members, Supplier<Optional<Failure>> watch) {
    this.members = members;
    links = new PeerLinks(endpoint, members);
    monitor = new LinkMonitor(elapsedNanos -> check(elapsedNanos, watch));
  }

  private void check(long elapsedNanos, Supplier<Optional<Failure>> watch) {
    try {
      links.check(elapsedNanos);
      watch.get().ifPresent(links::fail);
    } catch (RuntimeException | OutOfMemoryError e) {
      links.fail(Failure.of(rank(), e));
    }
  }

  public int rank() {
    return members.rank();
  }

  public int size() {
    return members.size();
  }

  /** From now on, greets the others and sends heartbeats whatever the caller does. */
  public void startJoining() {
    monitor.start();
  }

  /** Waits until every process has been heard from. */
  public void join() {
    startJoining();
    await(links::connect);
  }

  /** Sends a control frame at once. */
  public void sendControl(int rank, BinaryWriter frame) {
    send(rank, frame, Kind.END_OF_CONTROL);
    work();
  }

  public FrameReader awaitControl(int rank) {
    await(() -> links.hasControl(rank));
    return links.takeControl(rank);
  }

  public void awaitGoodbye(int rank) {
    await(() -> links.hasLeftCleanly(rank));
  }

  /** Queues a data frame for the next {@link #work} to send. It waits while the link is full. */
  public void send(int rank, BinaryWriter frame) {
    send(rank, frame, Kind.END_OF_DATA);
  }

  private void send(int rank, BinaryWriter frame, Kind end) {
    int maxBytes = links.maxFragmentBytes(rank);
    int offset = 0;
    for (; frame.length() - offset > maxBytes; offset += maxBytes) {
      sendFragment(rank, Kind.PART, frame.array(), offset, maxBytes);
    }
    sendFragment(rank, end, frame.array(), offset, frame.length() - offset);
  }

  private void sendFragment(int rank, Kind kind, byte[] bytes, int offset, int length) {
    if (!links.offer(rank, kind, bytes, offset, length)) {
      // Waiting goes on receiving, so two processes that flood each other cannot deadlock.
      await(() -> links.offer(rank, kind, bytes, offset, length));
    }
  }

  /** Returns the next data frame that has arrived, if any. */
  public @Nullable FrameReader pollData() {
    return links.pollData();
  }

  /** Moves packets in and out, and returns how many fragments came. */
  public int work() {
    int received = links.poll();
    Failure known = links.failure();
    if (known != null) {
      throw known;
    }
    return received;
  }

  /** Returns an idle strategy that sends heartbeats, so that a lost last packet is detected. */
  public NetworkIdleStrategy newIdleStrategy() {
    return new NetworkIdleStrategy(links::sendHeartbeat);
  }

  /** Returns how many fragments were not from this run, or had no valid header. */
  public long rejected() {
    return links.rejected();
  }

  /** From now on waits ignore an interrupt; {@link #leave} sets the thread's flag again. */
  public void deferInterrupts() {
    defersInterrupts = true;
  }

  /** Returns whether this thread has been interrupted, also if a wait has deferred that. */
  public boolean wasInterrupted() {
    return interrupted || Thread.currentThread().isInterrupted();
  }

  private void await(BooleanSupplier condition) {
    NetworkIdleStrategy idleStrategy = newIdleStrategy();
    while (!condition.getAsBoolean()) {
      interrupted |= Thread.interrupted();
      if (interrupted && !defersInterrupts) {
        throw new Interruption();
      }
      idleStrategy.idle(work());
    }
  }

  /**
   * Tells the others that this process is leaving, and why if it has failed. It stays until they
   * have answered with their own goodbye, or for a second, so that a lost packet can be sent again.
   */
  public void leave(@Nullable Failure reason) {
    interrupted |= Thread.interrupted();
    interrupted |= monitor.stop();
    BinaryWriter goodbye = new BinaryWriter().putFlag(reason != null);
    if (reason != null) {
      reason.writeTo(goodbye, GOODBYE_CHARACTERS);
    }
    NetworkIdleStrategy idleStrategy = newIdleStrategy();
    long start = System.nanoTime();
    while (!links.sayGoodbye(goodbye) && System.nanoTime() - start < LINGER_NANOS) {
      idleStrategy.idle(links.poll());
    }
    links.poll();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
