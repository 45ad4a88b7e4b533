package dev.simkit.kernels.internal.run;

import dev.simkit.api.scenario.Settings;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Chooses how many workers a kernel uses. If they spend much of their time waiting, undoing or
 * copying state, or lack cores, and seldom otherwise, it tries half as many for a moment, and keeps
 * whichever number commits events faster. It later tries more again, and waits longer after each
 * try that fails. A change ends the kernel's stretch, so its periods are several times as long as a
 * new set-up takes. Whoever completes a GVT round calls it.
 *
 * <p>ELP changes its number <i>in place</i>, with no set-up, and calls it from its scheduler. As
 * its tries cost little, it makes one as soon as some workers are idle or events have become
 * slower, and fewer workers win a tie.
 */
public final class WorkerCountTuner {
  /** Shorter periods would measure the operating system's time slices. */
  private static final long MIN_PERIOD_NANOS = 12_000_000;

  private static final int SET_UPS_PER_PERIOD = 4;

  /** About what a set-up takes for each LP, channel and pending event. */
  private static final long SET_UP_NANOS_PER_ITEM = 150;

  private static final int MIN_EVENTS_PER_WORKER = 32;

  /**
   * Fewer workers are tried soon once the share of time spent on events that commit has stayed
   * below this. The JIT compiler halves that share for the first half second, and a change then
   * would only give it more to do.
   */
  private static final double POOR_EFFICIENCY = 0.25;

  /**
   * A try of more workers that reach this share need only come near the rate to beat, as they are
   * not yet up to speed.
   */
  private static final double GOOD_EFFICIENCY = 0.8;

  /** How far below the poor share, summed over the periods. */
  private static final double SHORTFALL_FOR_TRY = 0.2;

  /** They are also tried after this long, as workers that seem busy may be busy with each other. */
  private static final int PERIODS_FOR_TRY = 64;

  /**
   * The same for workers that commit for over half of their time, for which a try is nearly always
   * lost time: it has the JIT compiler start again, too. So each that fails makes the wait longer.
   */
  private static final int FAIR_PERIODS_FOR_TRY = 256;

  private static final int FAIR_BACK_OFF = 4;
  private static final int MAX_FAIR_PERIODS = 16 * FAIR_PERIODS_FOR_TRY;

  private static final double FAIR_EFFICIENCY = 0.5;

  /**
   * Workers that commit fewer events than this each in a GVT round, or in a task's turn, are mostly
   * busy with those.
   */
  private static final double EVENTS_PER_ROUND = 8;

  /** Fewer workers must be this much faster, as the machine's own speed varies. */
  private static final double MARGIN = 1.2;

  /** The periods before the first try of more workers, and the most between two tries. */
  private static final int FIRST_PATIENCE = 8;

  private static final int MAX_PATIENCE = 512;

  /**
   * A try of more workers may last this part of the wait before it, as their code may yet have to
   * be compiled.
   */
  private static final int WAITS_PER_TRY = 8;

  private static final int MAX_TRY_PERIODS = 8;

  /** A rate is steady if it changes by less than this part from one period to the next. */
  private static final double STEADY_CHANGE = 0.03;

  /**
   * In place, more workers must be this much faster, and more than one must be this busy in all.
   */
  private static final double MIN_GAIN = 1.1;

  /** Workers to keep for each that is busy. The spare ones show whether more could be. */
  private static final double HEADROOM = 1.5;

  /** After the rate has fallen this many times, the last try says nothing of the present events. */
  private static final int SLOWDOWN_FOR_TRY = 4;

  private final int most;
  private final boolean inPlace;
  private final boolean adaptive;
  private final long periodNanos;
  private final ProcessorUse processorUse;
  private int active;

  /** The number before the present try, or 0 if this is no try. */
  private int beforeTry;

  private double rateBeforeTry;
  private double rateBeforeLastTry;
  private double rateInTry;
  private boolean lastTriedFewer;
  private boolean fewerWereSteady;

  /** The periods between two tries. */
  private int patience;

  private int fairPeriods = FAIR_PERIODS_FOR_TRY;

  /** The periods since the last try began or ended. */
  private int periods;

  private double shortfall;
  private double meanEfficiency;

  private LongSupplier meanIdleNanos = () -> 0;
  private LongSupplier meanCopyingNanos = () -> 0;
  private LongSupplier taskTurns = () -> 0;

  // Where the present period began, and its rounds so far.
  private long startNanos;
  private long startLostNanos;
  private long startProcessed;
  private long startUndone;
  private long startTurns;
  private long rounds;

  WorkerCountTuner(
      int most, boolean adaptive, boolean inPlace, long items, ProcessorUse processorUse) {
    this.inPlace = inPlace;
    this.processorUse = processorUse;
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
              /* inPlace= */ false,
              lps + run.plan().channels().count() + Math.max(lps, run.pending.size()),
              new ProcessorUse());
    }
    run.log.useThreads(run.tuner.active < most ? run.tuner.active : run.plan().threads());
    return run.tuner;
  }

  /** Returns a tuner for one stretch of a kernel that changes its number in place. */
  public static WorkerCountTuner inPlace(int most, boolean adaptive) {
    return new WorkerCountTuner(most, adaptive, /* inPlace= */ true, 0, new ProcessorUse());
  }

  public int active() {
    return active;
  }

  /**
   * Takes the count of the next stretch's turns, for a kernel whose workers take turns at tasks.
   */
  public void countTurns(LongSupplier turns) {
    taskTurns = turns;
  }

  /** Takes the time for which the next stretch's workers copy whole LPs, as one alone need not. */
  public void countCopying(LongSupplier meanNanos) {
    meanCopyingNanos = meanNanos;
  }

  /** Starts a stretch, whose counts begin at 0. */
  public void start(long nowNanos, LongSupplier idleNanos) {
    meanIdleNanos = idleNanos;
    processorUse.reset();
    startPeriod(nowNanos, 0, 0);
  }

  /**
   * Ends a stretch, and lets go of its tasks or workers, whose lists have room for all the events.
   */
  public void stop() {
    meanCopyingNanos = () -> 0;
    taskTurns = () -> 0;
  }

  /**
   * Notes how far the stretch has got, and returns whether the next should begin now, with another
   * number.
   */
  public boolean wantsChange(long nowNanos, long processed, long undone) {
    long nanos = nowNanos - startNanos;
    rounds += inPlace ? 0 : 1;
    if (!adaptive
        || nanos < periodNanos
        || processed - startProcessed < (long) MIN_EVENTS_PER_WORKER * active) {
      return false;
    }
    double committed = (double) (processed - startProcessed - (undone - startUndone));
    double busyShare = 1 - (double) (lostNanos() - startLostNanos) / (double) nanos;
    double efficiency = busyShare * committed / (double) (processed - startProcessed);
    long exchanges = Math.max(rounds * active, taskTurns.getAsLong() - startTurns);
    efficiency = Math.min(efficiency, committed / (EVENTS_PER_ROUND * (double) exchanges));
    if (active > 1 && processorUse.lacksCores(nowNanos, active)) {
      // What seemed busy time, in the earlier periods too, included waiting for a core.
      efficiency = 0;
      meanEfficiency = 0;
    }
    double rate = committed / (double) nanos;
    int before = active;
    periods++;
    if (beforeTry > 0) {
      judgeTry(rate, efficiency);
    } else {
      considerTry(rate, efficiency, busyShare * active);
    }
    startPeriod(nowNanos, processed, undone);
    return active != before;
  }

  private void considerTry(double rate, double efficiency, double busyWorkers) {
    if (inPlace && SLOWDOWN_FOR_TRY * rate < rateBeforeLastTry) {
      rateBeforeLastTry = rate;
      periods = 1;
      patience = 0;
    }
    shortfall = Math.max(0, Math.min(1, shortfall + POOR_EFFICIENCY - efficiency));
    // One period may be untypical, so these are moving averages.
    meanEfficiency += (efficiency - meanEfficiency) / Math.min(periods, FIRST_PATIENCE);
    rateBeforeTry = periods == 1 ? rate : (rateBeforeTry + rate) / 2;
    boolean due = periods >= (meanEfficiency > FAIR_EFFICIENCY ? fairPeriods : PERIODS_FOR_TRY);
    int enough =
        !inPlace ? active : busyWorkers < MIN_GAIN ? 1 : (int) (HEADROOM * busyWorkers) + 1;
    boolean fewer =
        active > 1
            && (enough < active || shortfall >= SHORTFALL_FOR_TRY || due)
            && !(lastTriedFewer && active < most);
    if (periods >= patience && (fewer || active < most)) {
      beforeTry = active;
      rateBeforeLastTry = rateBeforeTry;
      lastTriedFewer = fewer;
      if (fewer) {
        active = enough < active ? enough : active / 2;
      } else {
        // ELP's master runs no events, so a second thread alone may gain nothing.
        active = inPlace && active == 1 ? most : Math.min(most, 2 * active);
      }
      periods = 0;
      shortfall = 0;
    }
  }

  private void judgeTry(double rate, double efficiency) {
    if (rate > neededGain(efficiency) * rateBeforeTry) {
      patience = active == 1 || active == most ? FIRST_PATIENCE : 2;
      lastTriedFewer = false;
      fairPeriods = FAIR_PERIODS_FOR_TRY;
    } else if (!tryGoesOn(rate)) {
      active = beforeTry;
      if (lastTriedFewer && meanEfficiency > FAIR_EFFICIENCY) {
        fairPeriods = Math.min(MAX_FAIR_PERIODS, FAIR_BACK_OFF * fairPeriods);
      }
      patience = Math.min(MAX_PATIENCE, Math.max(2 * FIRST_PATIENCE, 3 * patience));
    } else {
      return;
    }
    beforeTry = 0;
    periods = 0;
  }

  private double neededGain(double efficiency) {
    if (inPlace) {
      return lastTriedFewer ? 1 / MIN_GAIN : MIN_GAIN;
    }
    return lastTriedFewer ? MARGIN : efficiency >= GOOD_EFFICIENCY ? 1 / MARGIN : 1;
  }

  /**
   * Returns whether a try that has not yet succeeded gets another period. Its first ones are slow
   * while the JIT compiler starts again. So fewer workers, if they are likely to win, go on until
   * their rate has once been steady.
   */
  private boolean tryGoesOn(double rate) {
    if (!lastTriedFewer) {
      return periods < Math.min(MAX_TRY_PERIODS, patience / WAITS_PER_TRY);
    }
    fewerWereSteady |= periods > 1 && Math.abs(rate - rateInTry) < STEADY_CHANGE * rate;
    rateInTry = rate;
    return !fewerWereSteady && meanEfficiency <= FAIR_EFFICIENCY && periods < MAX_TRY_PERIODS;
  }

  private long lostNanos() {
    return meanIdleNanos.getAsLong() + meanCopyingNanos.getAsLong();
  }

  private void startPeriod(long nowNanos, long processed, long undone) {
    startNanos = nowNanos;
    startLostNanos = lostNanos();
    startProcessed = processed;
    startUndone = undone;
    startTurns = taskTurns.getAsLong();
    rounds = 0;
  }
}
