package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.GvtMember;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends and receives one worker's messages. A mailbox is made on the first send to a worker. */
final class MessageRouter extends Padded {
  private final WarpContext context;
  private final int self;
  private final int[] workerOf;
  private final Calendar pending;
  private final GvtMember member;
  private final BufferPool pool;
  private final @Nullable Mailbox[] outgoing;
  private final List<Mailbox> opened = new ArrayList<>();

  /** The sends of this batch to other workers; {@code ChainWriter} says why they wait here. */
  private final Outbox buffered = new Outbox(4);

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  MessageRouter(WarpContext context, int self, Calendar pending, GvtMember member) {
    this.context = context;
    this.self = self;
    this.pending = pending;
    this.member = member;
    workerOf = context.workerOf;
    pool = context.pools.get(self);
    outgoing = new Mailbox[context.workerPool.size()];
  }

  /** Sends an event or anti-message. Another worker sees it after the next {@link #flush}. */
  void send(EventBlock events, int index) {
    if (workerOf[events.target(index)] == self) {
      pending.add(events, index);
    } else {
      buffered.append(events, index);
    }
  }

  private Mailbox open(int worker) {
    Mailbox mailbox = new Mailbox(context.workerPool.idleStrategy(worker));
    do {
      mailbox.next = context.incoming.get(worker);
    } while (!context.incoming.compareAndSet(worker, mailbox.next, mailbox));
    outgoing[worker] = mailbox;
    opened.add(mailbox);
    return mailbox;
  }

  /** Publishes all that has been sent, and wakes its receivers. */
  void flush() {
    for (int i = 0; i < buffered.size(); i++) {
      int worker = workerOf[buffered.target(i)];
      Mailbox mailbox = outgoing[worker];
      (mailbox != null ? mailbox : open(worker)).writer.write(buffered, i, pool);
      member.include(buffered, i);
    }
    buffered.truncate(0);
    for (int i = 0; i < opened.size(); i++) {
      Mailbox mailbox = opened.get(i);
      if (mailbox.written.get() != mailbox.writer.written()) {
        mailbox.written.set(mailbox.writer.written());
        VarHandle.fullFence(); // before reading the receiver's park flag
        mailbox.receiver.wake();
      }
    }
  }

  /** Moves the messages that have been published into the pending list. */
  void receive() {
    for (Mailbox mailbox = context.incoming.get(self); mailbox != null; mailbox = mailbox.next) {
      mailbox.reader.drainTo(pending, mailbox.written.get(), pool);
    }
  }

  /** Shows the messages that wait in the mailboxes, and leaves them there. */
  void forEachUnread(Run.EventSink sink) {
    for (Mailbox mailbox = context.incoming.get(self); mailbox != null; mailbox = mailbox.next) {
      mailbox.reader.forEachUnread(mailbox.written.get(), sink);
    }
  }
}
