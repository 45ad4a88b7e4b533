package dev.simkit.kernels.internal.run;

import dev.simkit.api.scenario.Settings;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Chooses how many workers a kernel uses. If they spend much of their time waiting or undoing, it
 * tries half as many for a moment, and keeps whichever number commits events faster. It later tries
 * more again, and waits longer after each try that fails. A change ends the kernel's stretch, so
 * its periods are several times as long as a new set-up takes. Whoever completes a GVT round calls
 * it.
 */
public final class WorkerCountTuner {
  /** Shorter periods would measure the operating system's time slices. */
  private static final long MIN_PERIOD_NANOS = 12_000_000;

  private static final int SET_UPS_PER_PERIOD = 4;

  /** About what a set-up takes for each LP, channel and pending event. */
  private static final long SET_UP_NANOS_PER_ITEM = 150;

  private static final int MIN_EVENTS_PER_WORKER = 32;

  /** Workers that spend at least this share of their time on events that commit are left alone. */
  private static final double GOOD_EFFICIENCY = 0.7;

  /** Fewer workers must be this much faster, as the machine's own speed varies. */
  private static final double MARGIN = 1.1;

  private static final int BACKOFF = 4;
  private static final int MAX_PATIENCE = 256;

  private final int most;
  private final boolean adaptive;
  private final long periodNanos;
  private int active;

  /** The number before the present try, or 0 if this is no try. */
  private int beforeTry;

  private double rateBeforeTry;
  private boolean lastTriedFewer;

  /** The periods between two tries. */
  private int patience = 1;

  private LongSupplier meanIdleNanos = () -> 0;

  // Where the present period began.
  private long startNanos;
  private long startIdleNanos;
  private long startProcessed;
  private long startUndone;

  WorkerCountTuner(int most, boolean adaptive, long items) {
    this.most = most;
    this.adaptive = adaptive && most > 1;
    periodNanos = Math.max(MIN_PERIOD_NANOS, SET_UPS_PER_PERIOD * SET_UP_NANOS_PER_ITEM * items);
    active = most;
  }

  /** Reads the option, and returns whether the kernel may use fewer workers than it has. */
  public static boolean isAdaptive(Settings settings, boolean byDefault) {
    return settings
        .choice("active-workers", byDefault ? "adaptive" : "all", List.of("adaptive", "all"))
        .equals("adaptive");
  }

  /**
   * Returns a run's tuner, which stays the same over its stretches until the kernel or an option
   * changes.
   */
  public static WorkerCountTuner of(Run run, int most, boolean adaptive) {
    if (run.tuner == null || run.tuner.most != most) {
      long lps = run.lps().length;
      run.tuner =
          new WorkerCountTuner(
              most,
              adaptive,
              lps + run.plan().channels().count() + Math.max(lps, run.pending.size()));
    }
    run.log.useThreads(run.tuner.active < most ? run.tuner.active : run.plan().threads());
    return run.tuner;
  }

  public int active() {
    return active;
  }

  /** Starts a stretch, whose counts begin at 0. */
  public void start(long nowNanos, LongSupplier idleNanos) {
    meanIdleNanos = idleNanos;
    startPeriod(nowNanos, 0, 0);
  }

  /**
   * Notes how far the stretch has got, and returns whether the next should begin now, with another
   * number.
   */
  public boolean wantsChange(long nowNanos, long processed, long undone) {
    long nanos = nowNanos - startNanos;
    if (!adaptive
        || nanos < (beforeTry > 0 ? 1 : patience) * periodNanos
        || processed - startProcessed < (long) MIN_EVENTS_PER_WORKER * active) {
      return false;
    }
    double committed = (double) (processed - startProcessed - (undone - startUndone));
    double busyShare = 1 - (double) (meanIdleNanos.getAsLong() - startIdleNanos) / (double) nanos;
    double rate = committed / (double) nanos;
    int before = active;
    if (beforeTry > 0) {
      endTry(rate);
    } else {
      considerTry(rate, busyShare * committed / (double) (processed - startProcessed));
    }
    startPeriod(nowNanos, processed, undone);
    return active != before;
  }

  private void considerTry(double rate, double efficiency) {
    boolean fewer =
        active > 1 && efficiency < GOOD_EFFICIENCY && !(lastTriedFewer && active < most);
    if (fewer || active < most) {
      beforeTry = active;
      rateBeforeTry = rate;
      lastTriedFewer = fewer;
      active = fewer ? active / 2 : Math.min(most, 2 * active);
    }
  }

  private void endTry(double rate) {
    if (rate > (lastTriedFewer ? MARGIN : 1) * rateBeforeTry) {
      patience = active == 1 || active == most ? BACKOFF : 1;
      lastTriedFewer = false;
    } else {
      active = beforeTry;
      patience = Math.min(MAX_PATIENCE, BACKOFF * Math.max(patience, 2));
    }
    beforeTry = 0;
  }

  private void startPeriod(long nowNanos, long processed, long undone) {
    startNanos = nowNanos;
    startIdleNanos = meanIdleNanos.getAsLong();
    startProcessed = processed;
    startUndone = undone;
  }
}
