package dev.simkit.federation.internal.net;

import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.federation.internal.wire.FrameWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends frames to the other processes, and waits for theirs. <i>Letters</i> are awaited from a
 * given rank, before and after the events; <i>traffic</i> is taken as it comes. Once any process
 * has failed or fallen silent, sending and receiving throw that {@link Failure}. One thread at a
 * time.
 */
public final class Mesh {
  private static final long LINGER_NANOS = Duration.ofSeconds(1).toNanos();

  /** At three bytes each, these still fit one packet. */
  private static final int FAREWELL_CHARACTERS = 440;

  private final Membership roster;
  private final PeerLinks links;
  private final LinkMonitor keeper;
  private boolean defersInterrupts;
  private boolean interrupted;

  /**
   * Starts to connect. The caller must {@link #leave} in the end.
   *
   * @param watch asked now and then, for those who can see a process end before its silence shows
   */
  public Mesh(AeronEndpoint station, Membership roster, Supplier<Optional<Failure>> watch) {
    this.roster = roster;
    links = new PeerLinks(station, roster);
    keeper = new LinkMonitor(listenedNanos -> look(listenedNanos, watch));
  }

  private void look(long listenedNanos, Supplier<Optional<Failure>> watch) {
    try {
      links.look(listenedNanos);
      watch.get().ifPresent(links::fail);
    } catch (RuntimeException | OutOfMemoryError e) {
      links.fail(Failure.of(rank(), e));
    }
  }

  public int rank() {
    return roster.rank();
  }

  public int size() {
    return roster.size();
  }

  /** Waits until every process has been heard from. */
  public void join() {
    keeper.start();
    await(links::greet);
  }

  /** Sends a letter at once. */
  public void post(int rank, FrameWriter letter) {
    send(rank, letter, FragmentHeader.Piece.END_OF_LETTER);
    work();
  }

  /** Waits for the next letter from a rank. */
  public FrameReader awaitLetter(int rank) {
    await(() -> links.hasLetter(rank));
    return links.takeLetter(rank);
  }

  /** Waits until a rank has left without a failure. */
  public void awaitFarewell(int rank) {
    await(() -> links.hasLeftInPeace(rank));
  }

  /** Queues traffic, which leaves at the next {@link #work}. It waits while the link is full. */
  public void send(int rank, FrameWriter frame) {
    send(rank, frame, FragmentHeader.Piece.END_OF_TRAFFIC);
  }

  private void send(int rank, FrameWriter frame, FragmentHeader.Piece end) {
    int most = links.mostBytesInAPiece(rank);
    int offset = 0;
    for (; frame.length() - offset > most; offset += most) {
      sendPiece(rank, FragmentHeader.Piece.PART, frame.array(), offset, most);
    }
    sendPiece(rank, end, frame.array(), offset, frame.length() - offset);
  }

  private void sendPiece(
      int rank, FragmentHeader.Piece piece, byte[] bytes, int offset, int length) {
    if (!links.offer(rank, piece, bytes, offset, length)) {
      // Waiting goes on receiving, so two processes that flood each other cannot deadlock.
      await(() -> links.offer(rank, piece, bytes, offset, length));
    }
  }

  /** Returns the next frame of traffic that has arrived, if any. */
  public @Nullable FrameReader nextTraffic() {
    return links.nextTraffic();
  }

  /** Moves packets in and out, and returns whether any came. */
  public boolean work() {
    boolean heard = links.drive();
    Failure known = links.failure();
    if (known != null) {
      throw known;
    }
    return heard;
  }

  /** Returns a way to wait that sends a pulse now and then, which uncovers a lost last packet. */
  public NetworkIdleStrategy newBackoff() {
    return new NetworkIdleStrategy(links::pulse);
  }

  /** Returns how many pieces were not from this run, or had no valid envelope. */
  public long rejected() {
    return links.rejected();
  }

  /** From now on an interrupt fails no wait; the thread has it back when it leaves. */
  public void deferInterrupts() {
    defersInterrupts = true;
  }

  private void await(BooleanSupplier condition) {
    NetworkIdleStrategy idleStrategy = newBackoff();
    while (!condition.getAsBoolean()) {
      interrupted |= Thread.interrupted();
      if (interrupted && !defersInterrupts) {
        throw Failure.ofInterrupt(rank());
      }
      idleStrategy.after(work());
    }
  }

  /**
   * Tells the others that this process is leaving, and why if it has failed. It stays until they
   * have answered in kind, or for a second, so that a lost packet can be sent again.
   */
  public void leave(@Nullable Failure reason) {
    interrupted |= Thread.interrupted();
    interrupted |= keeper.stop();
    FrameWriter farewell = new FrameWriter().putFlag(reason != null);
    if (reason != null) {
      reason.writeTo(farewell, FAREWELL_CHARACTERS);
    }
    NetworkIdleStrategy idleStrategy = newBackoff();
    long start = System.nanoTime();
    while (!links.sayFarewell(farewell) && System.nanoTime() - start < LINGER_NANOS) {
      idleStrategy.after(links.drive());
    }
    links.drive();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
