package dev.simkit.kernels.internal.sync;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Lets any worker send to any other, with memory only for the pairs that do. Each uses it through a
 * {@link MessageRouter}.
 */
public final class Mailboxes {
  /** By receiver. */
  final Inbox[] inboxes;

  final int[] workerOf;
  final IntConsumer wake;

  /**
   * Makes them for some workers.
   *
   * @param workerOf by LP
   * @param wake wakes a worker that has been sent something
   */
  public Mailboxes(int workers, int[] workerOf, IntConsumer wake) {
    this.workerOf = workerOf;
    this.wake = wake;
    inboxes = new Inbox[workers];
    Arrays.setAll(inboxes, worker -> new Inbox(workers));
  }
}
