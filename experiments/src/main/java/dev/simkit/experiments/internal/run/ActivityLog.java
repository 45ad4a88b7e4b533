package dev.simkit.experiments.internal.run;

import dev.simkit.api.Simulation;
import dev.simkit.api.internal.KernelProbe;
import dev.simkit.api.internal.RunObserver;
import dev.simkit.api.internal.RunPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a run's workers did, sampled by a thread of its own. Every figure is a running total, so
 * when the log is full it drops every other sample and goes on at half the rate, and nothing is
 * miscounted.
 */
public final class ActivityLog implements RunObserver, AutoCloseable {
  private static final long FIRST_PERIOD_NANOS = 2_000_000;

  /** The most samples times workers, which bounds a timeline to a few megabytes. */
  private static final int MOST_VALUES = 32_000;

  private static final int MOST_SAMPLES = 2000;

  /**
   * The totals at one moment.
   *
   * @param nanos since the log began
   * @param kernel the one that ran just before, or empty outside a stretch
   * @param busyNanos for each worker
   */
  record Sample(
      long nanos,
      String kernel,
      long committedTicks,
      List<Long> busyNanos,
      long rollbacks,
      long undoneEvents) {}

  private final long startNanos = System.nanoTime();
  private final List<Sample> samples = new ArrayList<>();
  private final Map<Integer, Long> rollbackCauses = new HashMap<>();
  private final Map<Integer, Long> blockingLps = new HashMap<>();
  private final Thread sampler = new Thread(this::sampleUntilClosed, "simkit-sampler");

  /** It publishes nothing else. The object's lock guards the other fields. */
  private volatile long committedTicks = -1;

  private long periodNanos = FIRST_PERIOD_NANOS;
  private boolean closed;
  private @Nullable KernelProbe probe;
  private String kernel = "";
  private Sample atStretchStart = new Sample(0, "", -1, List.of(), 0, 0);

  private ActivityLog() {}

  /** Starts one that observes a simulation. The caller passes on its progress to {@link #reach}. */
  public static ActivityLog of(Simulation simulation) {
    ActivityLog log = new ActivityLog();
    RunPlan.setObserver(simulation, log);
    log.sampler.setDaemon(true);
    log.sampler.start();
    return log;
  }

  /** Takes the time up to which the run is committed. */
  public void reach(long ticks) {
    committedTicks = ticks;
  }

  @Override
  public synchronized void stretchStarted(String name, KernelProbe view) {
    atStretchStart = sample();
    kernel = name;
    probe = view;
  }

  @Override
  public synchronized void stretchEnded() {
    atStretchStart = sample();
    if (probe != null) {
      probe.forEachRollbackCause((lp, count) -> rollbackCauses.merge(lp, count, Long::sum));
      probe.forEachBlockingLp((lp, count) -> blockingLps.merge(lp, count, Long::sum));
    }
    probe = null;
    kernel = "";
  }

  private void sampleUntilClosed() {
    for (long wait = FIRST_PERIOD_NANOS; wait > 0; wait = sampleAgain()) {
      LockSupport.parkNanos(wait);
    }
  }

  /** Returns how long to wait for the next sample, or 0 after the last. */
  private synchronized long sampleAgain() {
    if (closed) {
      return 0;
    }
    if (probe != null) {
      probe.sampleBlocking();
    }
    sample();
    return periodNanos;
  }

  private Sample sample() {
    long now = System.nanoTime();
    Sample base = atStretchStart;
    Sample last = samples.isEmpty() ? base : samples.get(samples.size() - 1);
    List<Long> busy = new ArrayList<>(last.busyNanos);
    for (int worker = 0; probe != null && worker < probe.workers(); worker++) {
      if (worker == busy.size()) {
        busy.add(0L);
      }
      long inStretch = now - startNanos - base.nanos - probe.idleNanos(worker, now);
      // The probe may catch a worker between two writes, so keep to what is possible.
      long least = busy.get(worker);
      long most = least + now - startNanos - last.nanos;
      busy.set(worker, Math.max(least, Math.min(most, busyNanos(base, worker) + inStretch)));
    }
    Sample next =
        new Sample(
            now - startNanos,
            kernel,
            committedTicks,
            busy,
            base.rollbacks + (probe == null ? 0 : probe.rollbacks()),
            base.undoneEvents + (probe == null ? 0 : probe.undoneEvents()));
    if (samples.size() >= Math.min(MOST_SAMPLES, MOST_VALUES / Math.max(1, busy.size()))) {
      thinOut();
    }
    samples.add(next);
    return next;
  }

  private void thinOut() {
    List<Sample> all = List.copyOf(samples);
    samples.clear();
    IntStream.iterate(1, i -> i < all.size(), i -> i + 2).mapToObj(all::get).forEach(samples::add);
    periodNanos = Math.max(periodNanos, all.get(all.size() - 1).nanos / samples.size());
  }

  static long busyNanos(Sample sample, int worker) {
    return worker < sample.busyNanos.size() ? sample.busyNanos.get(worker) : 0;
  }

  /** Takes the last sample, and ends the thread. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      sample();
      LockSupport.unpark(sampler);
    }
  }

  synchronized List<Sample> samples() {
    return List.copyOf(samples);
  }

  /** Returns by LP how many rollbacks its messages have caused. */
  synchronized Map<Integer, Long> rollbackCauses() {
    return Map.copyOf(rollbackCauses);
  }

  /** Returns by LP in how many samples it has kept a worker waiting. */
  synchronized Map<Integer, Long> blockingLps() {
    return Map.copyOf(blockingLps);
  }
}
