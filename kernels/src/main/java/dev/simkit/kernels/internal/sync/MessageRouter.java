package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.EventSink;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends and receives one worker's messages. A mailbox is made on the first send to a worker. */
public final class MessageRouter extends Padded {
  private final Mailboxes mailboxes;
  private final int self;
  private final int[] workerOf;
  private final EventSink pending;
  private final EventSink onSend;
  private final BufferPool pool;
  private final @Nullable Mailbox[] outgoing;
  private final List<Mailbox> unpublished = new ArrayList<>();

  /** The sends of this batch to other workers; {@code ChainWriter} says why they wait here. */
  private final Outbox buffered = new Outbox(4);

  // What it has done to memory that other workers use: the costs that must not grow with their
  // number.
  public long polls;
  public long sharedWrites;
  public long wakeUps;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  /**
   * Makes one worker's router.
   *
   * @param pending takes the messages for this worker
   * @param onSend sees each message for another as it leaves, so that GVT can count it
   */
  public MessageRouter(
      Mailboxes mailboxes, int self, EventSink pending, EventSink onSend, BufferPool pool) {
    this.mailboxes = mailboxes;
    this.self = self;
    this.pending = pending;
    this.onSend = onSend;
    this.pool = pool;
    workerOf = mailboxes.workerOf;
    outgoing = new Mailbox[mailboxes.inboxes.length];
  }

  /** Sends an event or anti-message. Another worker sees it after the next {@link #flush}. */
  public void send(EventBlock events, int index) {
    if (isLocal(events.target(index))) {
      pending.add(events, index);
    } else {
      sendAway(events, index);
    }
  }

  public boolean isLocal(int lp) {
    return workerOf[lp] == self;
  }

  /** Sends one whose LP is known to be another worker's. */
  public void sendAway(EventBlock events, int index) {
    buffered.append(events, index);
  }

  /** Publishes all that has been sent, and wakes its receivers. */
  public void flush() {
    if (buffered.size() == 0) {
      return;
    }
    for (int i = 0; i < buffered.size(); i++) {
      Mailbox mailbox = mailboxTo(workerOf[buffered.target(i)]);
      if (!mailbox.writer.hasUnpublished) {
        mailbox.writer.hasUnpublished = true;
        unpublished.add(mailbox);
      }
      mailbox.writer.write(buffered, i, pool);
      onSend.add(buffered, i);
    }
    sharedWrites += buffered.size() + unpublished.size();
    buffered.truncate(0);
    for (int i = 0; i < unpublished.size(); i++) {
      Mailbox mailbox = unpublished.get(i);
      mailbox.writer.hasUnpublished = false;
      mailbox.written.set(mailbox.writer.written());
      sharedWrites += mailboxes.inboxes[mailbox.receiver].signal(self);
    }
    VarHandle.fullFence(); // before reading the receivers' park flags
    for (int i = 0; i < unpublished.size(); i++) {
      mailboxes.wake.accept(unpublished.get(i).receiver);
    }
    wakeUps += unpublished.size();
    unpublished.clear();
  }

  private Mailbox mailboxTo(int worker) {
    Mailbox mailbox = outgoing[worker];
    if (mailbox == null) {
      mailbox = new Mailbox(worker);
      outgoing[worker] = mailbox;
      mailboxes.inboxes[worker].open(self, mailbox);
    }
    return mailbox;
  }

  /** Moves the messages that have been published into the pending list. */
  public void receive() {
    polls += mailboxes.inboxes[self].drainTo(pending, pool);
  }

  /** Shows the messages that wait in the mailboxes, and leaves them there. */
  public void forEachUnread(EventSink sink) {
    mailboxes.inboxes[self].forEachUnread(sink);
  }
}
