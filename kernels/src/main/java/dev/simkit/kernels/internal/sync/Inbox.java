package dev.simkit.kernels.internal.sync;

import dev.simkit.kernels.internal.queue.EventSink;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The mailboxes that other workers have opened to one worker. Among a few workers it polls them
 * all. Among many, a sender also sets its bit in a word of flags, so that polling does not grow
 * with the workers.
 */
final class Inbox {
  /**
   * Setting and clearing a flag move its cache line twice, which costs more than so many idle
   * polls.
   */
  private static final int MAX_WORKERS_POLLED = 3;

  /** Keeps the flags a cache line from each end of their array. */
  private static final int MARGIN = 8;

  /** By sender. Its volatile write publishes a new mailbox. */
  private final AtomicReferenceArray<@Nullable Mailbox> mailboxes;

  private final AtomicLongArray flags;
  private final int flagWords;

  Inbox(int workers) {
    mailboxes = new AtomicReferenceArray<>(workers);
    flagWords = workers > MAX_WORKERS_POLLED ? (workers + 63) / 64 : 0;
    flags = new AtomicLongArray(flagWords + 2 * MARGIN);
  }

  void open(int sender, Mailbox mailbox) {
    mailboxes.set(sender, mailbox);
  }

  /**
   * Tells the receiver of messages that have been published, and returns how many shared words that
   * wrote.
   */
  int signal(int sender) {
    if (flagWords == 0) {
      return 0;
    }
    // The atomic write comes after the mailbox's count, and the receiver clears the flag before it
    // reads that.
    flags.getAndAccumulate(MARGIN + sender / 64, 1L << sender, (word, bit) -> word | bit);
    return 1;
  }

  /** Moves the published messages into a list, and returns how many shared words it polled. */
  int drainTo(EventSink pending, BufferPool pool) {
    int polls = flagWords;
    for (int sender = 0; flagWords == 0 && sender < mailboxes.length(); sender++) {
      polls += drain(sender, pending, pool);
    }
    for (int word = 0; word < flagWords; word++) {
      long senders = flags.get(MARGIN + word) == 0 ? 0 : flags.getAndSet(MARGIN + word, 0);
      for (; senders != 0; senders &= senders - 1) {
        polls += drain(64 * word + Long.numberOfTrailingZeros(senders), pending, pool);
      }
    }
    return polls;
  }

  private int drain(int sender, EventSink pending, BufferPool pool) {
    Mailbox mailbox = mailboxes.get(sender);
    if (mailbox == null) {
      return 0;
    }
    mailbox.reader.drainTo(pending, mailbox.written.get(), pool);
    return 1;
  }

  /** Shows the messages that wait, and leaves them there. */
  void forEachUnread(EventSink sink) {
    for (int sender = 0; sender < mailboxes.length(); sender++) {
      Mailbox mailbox = mailboxes.get(sender);
      if (mailbox != null) {
        mailbox.reader.forEachUnread(mailbox.written.get(), sink);
      }
    }
  }
}
