package dev.simkit.kernels.internal.elp;

/**
 * Chooses how many threads are active, from what the last few milliseconds achieved. The measure is
 * the <i>gain</i>: the time spent inside events, over all threads, for each unit of time that
 * passed. If more threads bring no gain, it drops to one thread. It tries them all again if events
 * cost enough, and waits twice as long after each try that fails. Each success lengthens the next
 * <i>epoch</i>, the period measured, so that a run that gains is not stopped by a core that is
 * taken away for a moment.
 */
final class ThreadCountTuner {
  static final long EPOCH_NANOS = 2_000_000;

  private static final long MAX_EPOCH_NANOS = 32 * EPOCH_NANOS;
  private static final int MIN_EVENTS_PER_THREAD = 16;
  private static final double MIN_GAIN = 1.1;
  private static final double CLEAR_LOSS = 0.75;
  private static final long MAX_UNDECIDED_NANOS = 16 * EPOCH_NANOS;
  private static final int MAX_BACKOFF_EPOCHS = 128;

  /** Threads for each unit of gain. The spare ones show whether a greater gain is possible. */
  private static final double HEADROOM = 1.5;

  /** Some events may be heavy even if the mean cost is this many times below a heavy event's. */
  private static final int HEAVY_TO_MEAN_RATIO = 4;

  private final int maxThreads;
  private final long heavyNanos;
  private int active;
  private long epochNanos = EPOCH_NANOS;
  private long elapsedNanos;
  private long workNanos;
  private long events;
  private int backoffEpochs = 1;
  private int epochsUntilRetry;

  /** Starts with every thread active, as the first events may be the heavy ones. */
  ThreadCountTuner(int maxThreads, long heavyNanos) {
    this.maxThreads = maxThreads;
    this.heavyNanos = heavyNanos;
    active = maxThreads;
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
        && events >= (long) MIN_EVENTS_PER_THREAD * active
        && !isUndecided()) {
      active = active == 1 ? afterSequentialEpoch() : afterParallelEpoch();
      elapsedNanos = 0;
      events = 0;
      workNanos = 0;
    }
  }

  private double gain() {
    return (double) workNanos / (double) elapsedNanos;
  }

  /** Threads take time to wake and work comes in bursts, so a try with a small loss is extended. */
  private boolean isUndecided() {
    return active > 1
        && elapsedNanos < MAX_UNDECIDED_NANOS
        && gain() >= CLEAR_LOSS
        && gain() < MIN_GAIN;
  }

  private int afterSequentialEpoch() {
    epochsUntilRetry = Math.max(0, epochsUntilRetry - 1);
    return epochsUntilRetry == 0 && workNanos / events >= heavyNanos / HEAVY_TO_MEAN_RATIO
        ? maxThreads
        : 1;
  }

  private int afterParallelEpoch() {
    if (gain() < MIN_GAIN) {
      epochNanos = EPOCH_NANOS;
      epochsUntilRetry = backoffEpochs;
      backoffEpochs = Math.min(MAX_BACKOFF_EPOCHS, 2 * backoffEpochs);
      return 1;
    }
    epochNanos = Math.min(MAX_EPOCH_NANOS, 2 * epochNanos);
    backoffEpochs = Math.max(1, backoffEpochs / 2);
    return Math.min(maxThreads, (int) (HEADROOM * gain()) + 1);
  }
}
