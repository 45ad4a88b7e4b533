package dev.simkit.ip.internal.packet;

import dev.simkit.api.RandomStream;

/** The random count of idle slots before a transmission. Counting down takes no events. */
final class DcfBackoff {
  private static final long PAUSED = Long.MAX_VALUE;

  private final RandomStream random;
  private int slots;
  private long countingFrom;

  DcfBackoff(RandomStream random) {
    this.random = random;
  }

  /** Draws a new count, from a window that doubles with each failed attempt. */
  void draw(int failures) {
    slots = random.nextInt(Math.min(Dcf.MAX_WINDOW_SLOTS, Dcf.MIN_WINDOW_SLOTS << failures));
  }

  /** Makes a new packet that finds the medium busy wait a random time, unless a count remains. */
  void drawIfBusy(long now) {
    if (slots == 0 && now < countingFrom) {
      draw(0);
    }
  }

  /** Freezes the count, as the medium is busy. A slot that has only begun does not count. */
  void pause(long now) {
    if (now > countingFrom) {
      slots -= (int) Math.min(slots, (now - countingFrom) / Dcf.SLOT);
    }
    countingFrom = PAUSED;
  }

  /** Goes on counting, if paused, once the medium has been idle for a DIFS. */
  void resume(long idleFrom) {
    if (countingFrom == PAUSED) {
      countingFrom = idleFrom + Dcf.DIFS - Dcf.TURNAROUND;
    }
  }

  /** Returns when the count reaches zero if the medium stays idle, which may be in the past. */
  long dueTime() {
    return countingFrom + slots * Dcf.SLOT;
  }
}
