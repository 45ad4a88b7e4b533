package dev.simkit.kernels.internal.sync;

/**
 * Keeps a producer of events at most two allowances ahead of their consumer. After each allowance
 * it marks the producer's time, and after the next it waits for the consumer to reach that mark.
 */
public final class Throttle {
  private long markTime;
  private long markCount;

  /** Returns whether a producer of this many events in all must now call {@link #tryMoveMark}. */
  public boolean isUsedUp(long count, long allowance) {
    return count - markCount >= allowance;
  }

  /** Starts the next allowance, or returns false if the consumer is still before the mark. */
  public boolean tryMoveMark(long count, long producerTime, long consumerTime) {
    if (consumerTime < markTime) {
      return false;
    }
    markTime = producerTime;
    markCount = count;
    return true;
  }

  public long markTime() {
    return markTime;
  }
}
