package dev.simkit.kernels.internal.run;

import dev.simkit.api.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What has run on which kernel, and the real time that it took. All the time that a caller waits
 * for the run goes either to a stretch or to the set-up; writing checkpoints goes to neither.
 */
public final class StretchLog {
  private final List<Stretch> stretches = new ArrayList<>();
  private KernelStats stats = new KernelStats();
  private String kernel = "";
  private int threads = 1;
  private int threadsInUse = 1;

  /** The stretches before this index are not extended by later ones. */
  private int closed;

  private long committedEvents;
  private long processedEvents;
  private long setupNanos;
  private long sinceNanos = System.nanoTime();
  private boolean ticking;

  /** Names the kernel that runs next. Another one's figures start afresh. */
  public void select(String newKernel, int newThreads) {
    if (!kernel.equals(newKernel) || threads != newThreads) {
      stats = new KernelStats();
    }
    kernel = newKernel;
    threads = newThreads;
    threadsInUse = newThreads;
  }

  /** Notes that the kernel runs its next stretch on this many of its threads. */
  void useThreads(int count) {
    threadsInUse = count;
  }

  /** Goes on after a pause, whose time counts for nothing. */
  public void resume() {
    ticking = false;
    sinceNanos = System.nanoTime();
  }

  /** Counts the time so far as set-up. */
  public void endSetUp() {
    setupNanos += lap();
  }

  /** Returns whether time counts for a stretch. It still does while a kernel partitions again. */
  boolean isTicking() {
    return ticking;
  }

  public void startClock() {
    endSetUp();
    ticking = true;
  }

  public long nanosOnClock() {
    return System.nanoTime() - sinceNanos;
  }

  /** Adds what the selected kernel has run between two times. */
  void add(KernelOutcome outcome, long startTime, long endTime) {
    double seconds = (double) lap() / 1e9;
    stats.add(outcome.stats());
    processedEvents += outcome.processedEvents();
    append(
        new Stretch(kernel, threadsInUse, startTime, endTime, outcome.committedEvents(), seconds));
  }

  void addPilot(long events, long startTime, long endTime) {
    processedEvents += events;
    append(new Stretch(Stretch.PILOT, 1, startTime, endTime, events, (double) lap() / 1e9));
    ticking = false;
  }

  /** Starts with the stretches of a checkpoint. */
  public void restore(List<Stretch> earlier, long processed) {
    earlier.forEach(this::append);
    processedEvents = processed;
    closeStretch();
  }

  /** Has the next events start a new stretch, even on the same kernel. */
  public void closeStretch() {
    closed = stretches.size();
  }

  private void append(Stretch next) {
    committedEvents += next.events();
    Stretch last = stretches.size() > closed ? stretches.get(stretches.size() - 1) : null;
    if (last != null && last.kernel().equals(next.kernel()) && last.threads() == next.threads()) {
      stretches.set(
          stretches.size() - 1,
          new Stretch(
              last.kernel(),
              last.threads(),
              last.startTime(),
              next.endTime(),
              last.events() + next.events(),
              last.wallSeconds() + next.wallSeconds()));
    } else if (next.events() > 0) {
      stretches.add(next);
    }
  }

  private long lap() {
    long before = sinceNanos;
    sinceNanos = System.nanoTime();
    return sinceNanos - before;
  }

  /**
   * Returns a figure for the selected kernel's next outcome: a count, with its earlier ones added.
   */
  public long total(String name, long count) {
    return stats.total(name, count);
  }

  public List<Stretch> stretches() {
    return List.copyOf(stretches);
  }

  public long committedEvents() {
    return committedEvents;
  }

  public long processedEvents() {
    return processedEvents;
  }

  String kernel() {
    return kernel;
  }

  int threads() {
    return threads;
  }

  Map<String, Object> stats() {
    return stats.toMap();
  }

  double wallSeconds() {
    return stretches.stream().mapToDouble(Stretch::wallSeconds).sum();
  }

  double setupSeconds() {
    return (double) setupNanos / 1e9;
  }
}
