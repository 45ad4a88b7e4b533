package dev.simkit.api.internal;

/**
 * Packs the event order (time, depth, priority, sender, send count) into three non-negative words
 * that compare as plain numbers: the time, the <i>rank</i> and the <i>serial</i>.
 *
 * <pre>
 * rank   = depth:23 | priority + 128:8 | sender:32
 * serial = send count:46 | wake-up flag:1 | kind:16
 * </pre>
 */
public final class EventKey {
  /** Later than any event. */
  public static final long NEVER = Long.MAX_VALUE;

  /** The longest chain of zero-delay sends; one more is taken for an endless loop. */
  public static final int MAX_DEPTH = 1_000_000;

  /** The greatest event kind. */
  public static final int MAX_KIND = 0xFFFF;

  /** The greatest send count that a serial holds. */
  static final long MAX_SEND_COUNT = (1L << 46) - 1;

  /** Marks a timer's wake-up, which becomes an event only if the timer is still due then. */
  static final long WAKE_UP = 1L << 16;

  private EventKey() {}

  static long rank(int depth, int priority, int sender) {
    return (long) depth << 40 | (long) (priority + 128) << 32 | sender;
  }

  static long serial(long sendCount, int kind) {
    return sendCount << 17 | kind;
  }

  public static int depth(long rank) {
    return (int) (rank >> 40);
  }

  static int priority(long rank) {
    return (int) (rank >> 32 & 0xFF) - 128;
  }

  public static int sender(long rank) {
    return (int) rank;
  }

  public static long sendCount(long serial) {
    return serial >> 17;
  }

  static int kind(long serial) {
    return (int) serial & MAX_KIND;
  }

  public static int compare(
      long time, long rank, long serial, long otherTime, long otherRank, long otherSerial) {
    if (time != otherTime) {
      return Long.compare(time, otherTime);
    }
    return rank != otherRank ? Long.compare(rank, otherRank) : Long.compare(serial, otherSerial);
  }

  /** Returns the sum of two non-negative times, or {@link #NEVER} if it overflows. */
  public static long later(long time, long delayTicks) {
    long sum = time + delayTicks;
    return sum < 0 ? NEVER : sum;
  }
}
