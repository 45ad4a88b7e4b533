package dev.simkit.kernels.internal.elp;

/**
 * Chooses how many threads are active, from what the last few milliseconds achieved. The measure is
 * the <i>gain</i>: the time spent inside events, over all threads, for each unit of time that
 * passed. Without a gain, one thread carries on alone. It tries the others again if events cost
 * enough, and waits twice as long after each try that fails. Each success lengthens the next epoch,
 * so that a run that gains is not stopped by a core that is taken away for a moment.
 */
final class ThreadCountTuner {
  static final long EPOCH_NANOS = 2_000_000;

  private static final long LONGEST_EPOCH_NANOS = 32 * EPOCH_NANOS;
  private static final int LEAST_EVENTS_PER_THREAD = 16;
  private static final double LEAST_GAIN = 1.1;
  private static final double CLEAR_LOSS = 0.75;
  private static final long LONGEST_DOUBT_NANOS = 16 * EPOCH_NANOS;
  private static final int LONGEST_REST_EPOCHS = 128;

  /** Threads for each unit of gain: spare ones find out whether there is more to be had. */
  private static final double HEADROOM = 1.5;

  /** A mean cost this many times below that of a heavy event may still hide some. */
  private static final int DILUTION = 4;

  private final int most;
  private final long heavyNanos;
  private int active;
  private long epochNanos = EPOCH_NANOS;
  private long elapsedNanos;
  private long workNanos;
  private long events;
  private int restEpochs = 1;
  private int epochsToRest;

  /** Starts with every thread active, as the first events may be the heavy ones. */
  ThreadCountTuner(int most, long heavyNanos) {
    this.most = most;
    this.heavyNanos = heavyNanos;
    active = most;
  }

  int active() {
    return active;
  }

  /** Notes that some time has passed, and the events that finished in it. */
  void observe(long passedNanos, int finishedEvents, long nanosInEvents) {
    elapsedNanos += passedNanos;
    events += finishedEvents;
    workNanos += nanosInEvents;
    if (elapsedNanos >= epochNanos
        && events >= (long) LEAST_EVENTS_PER_THREAD * active
        && !isInDoubt()) {
      active = active == 1 ? afterSequentialEpoch() : afterParallelEpoch();
      elapsedNanos = 0;
      events = 0;
      workNanos = 0;
    }
  }

  private double gain() {
    return (double) workNanos / (double) elapsedNanos;
  }

  /** Threads take time to wake and work comes in bursts, so a try that loses little goes on. */
  private boolean isInDoubt() {
    return active > 1
        && elapsedNanos < LONGEST_DOUBT_NANOS
        && gain() >= CLEAR_LOSS
        && gain() < LEAST_GAIN;
  }

  private int afterSequentialEpoch() {
    epochsToRest = Math.max(0, epochsToRest - 1);
    return epochsToRest == 0 && workNanos / events >= heavyNanos / DILUTION ? most : 1;
  }

  private int afterParallelEpoch() {
    if (gain() < LEAST_GAIN) {
      epochNanos = EPOCH_NANOS;
      epochsToRest = restEpochs;
      restEpochs = Math.min(LONGEST_REST_EPOCHS, 2 * restEpochs);
      return 1;
    }
    epochNanos = Math.min(LONGEST_EPOCH_NANOS, 2 * epochNanos);
    restEpochs = Math.max(1, restEpochs / 2);
    return Math.min(most, (int) (HEADROOM * gain()) + 1);
  }
}
