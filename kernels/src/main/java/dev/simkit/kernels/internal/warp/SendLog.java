package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.Padded;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to cancel each send: its key, receiver and tag. Sends have ever-growing positions
 * in a ring.
 */
final class SendLog extends Padded {
  private static final int TIME = 0;
  private static final int RANK =
      1; // with the receiver in place of the sender, whom the caller knows
  private static final int SERIAL = 2;
  private static final int TAG = 3;
  private static final int WORDS = 4;
  private static final long LP_BITS = 0xFFFF_FFFFL;

  private long[] words = new long[256 * WORDS];
  private long end = words.length / WORDS; // the position that would overwrite the oldest
  private long next;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  long position() {
    return next;
  }

  void add(long time, long rank, long serial, int target, long tag) {
    if (next == end) {
      end += words.length / WORDS;
      words = Journal.doubled(words);
    }
    long[] ring = words;
    int at = at(next++);
    ring[at + TIME] = time;
    ring[at + RANK] = (rank & ~LP_BITS) | target;
    ring[at + SERIAL] = serial;
    ring[at + TAG] = tag;
  }

  /** Writes the anti-message of a send as the first event of a block. */
  void writeAntiMessage(long position, int sender, EventBlock to) {
    int at = at(position);
    long rank = words[at + RANK];
    to.write(
        0,
        words[at + TIME],
        (rank & ~LP_BITS) | sender,
        words[at + SERIAL],
        (int) rank,
        0,
        0,
        0,
        Tags.anti(words[at + TAG]));
  }

  void dropBefore(long position) {
    end = position + words.length / WORDS;
  }

  private int at(long position) {
    return (int) position * WORDS & (words.length - 1);
  }
}
