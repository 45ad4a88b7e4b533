package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import dev.simkit.kernels.internal.run.Run;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Watches the load while a kernel runs, and asks for a pause when it has a partition that would
 * pay. It searches only once the imbalance has cost several times what a search does, and waits
 * longer after each search that finds nothing, so a steady model loses next to no time. Whoever
 * completes a GVT round calls it.
 */
public final class Repartitioner {
  private static final long MIN_WINDOW_NANOS = 4_000_000;

  /** Reading the LPs' counts holds the workers up, so windows grow while the load is balanced. */
  private static final long MAX_WINDOW_NANOS = 128_000_000;

  private static final long MIN_WINDOW_EVENTS_PER_LP = 50;
  private static final long MIN_WINDOW_EVENTS = 4_000;
  private static final int MIN_WINDOWS = 2;

  /** With fewer LPs than this for each part, no partition is likely to be even. */
  private static final int MIN_LPS_TO_BALANCE = 16;

  /**
   * In a larger model one window would last a minute, and the counts would take hundreds of
   * megabytes.
   */
  private static final int MAX_LPS = 2_000_000;

  /**
   * A window counts as lost time if its busiest worker is this much further above the mean than was
   * planned.
   */
  private static final double HIGH_IMBALANCE = 0.2;

  private static final double MIN_GAIN = 0.1;
  private static final double FIRST_PATIENCE = 2;

  /** About what a search and a new set-up take for each LP and channel, until that is measured. */
  private static final double NANOS_PER_ITEM = 4_000;

  private final Run run;
  private final ModelProfile profile;
  private final int parts;
  private final LoadHistory history;
  private final EventLoad piloted;
  private int[] partOf;
  private double plannedImbalance;
  private double costNanos;
  private double patience = FIRST_PATIENCE;
  private double lostNanos;
  private long windowNanos = MIN_WINDOW_NANOS;
  private long repartitions;
  private boolean imbalanced;
  private boolean hasSearched;
  private LongSupplier meanIdleNanos = () -> 0;

  // Where the present window began.
  private long startNanos;
  private long startIdleNanos;
  private long startEvents;
  private long startTime;

  private Repartitioner(Run run, Assignment assignment) {
    this.run = run;
    profile = assignment.profile();
    parts = assignment.parts();
    partOf = assignment.partOf();
    history = new LoadHistory(run.lps());
    piloted = profile.weights();
    Channels channels = run.plan().channels();
    plannedImbalance = Quality.of(channels, piloted, partOf, parts).imbalance();
    // The first partition shows how slow the search is in a JVM that has yet to compile it.
    costNanos =
        Math.max(
            1e9 * profile.partitionSeconds,
            NANOS_PER_ITEM * ((double) partOf.length + channels.count()));
  }

  /**
   * Returns the one for an automatic partition, ready for a new stretch; or none if it could change
   * nothing or the model is too large.
   */
  public static Optional<Repartitioner> of(
      Run run, Partitioning partitioning, Assignment assignment, LongSupplier meanIdleNanos) {
    if (!partitioning.isAutomatic()
        || assignment.parts() == 1
        || assignment.partOf().length > MAX_LPS
        || assignment.partOf().length <= assignment.parts()) {
      return Optional.empty();
    }
    Repartitioner watcher =
        assignment.profile().repartitioner(() -> new Repartitioner(run, assignment));
    watcher.meanIdleNanos = meanIdleNanos;
    watcher.history.open();
    watcher.startWindow(run.timeline.time(), 0);
    return Optional.of(watcher);
  }

  /** Returns how often it has changed the partition. */
  public long repartitions() {
    return repartitions;
  }

  /**
   * Returns whether workers may be waiting only for its first search, so that it is too soon to use
   * fewer.
   */
  boolean mayStillHelp() {
    boolean unknown = history.size() == 0 && System.nanoTime() - startNanos < MAX_WINDOW_NANOS;
    return !hasSearched && partOf.length >= MIN_LPS_TO_BALANCE * parts && (imbalanced || unknown);
  }

  /** Notes how far the stretch has got, and returns whether the next one should begin now. */
  public boolean wantsPause(long time, long leadTime, long events) {
    long nanos = System.nanoTime() - startNanos;
    if (events - startEvents < MIN_WINDOW_EVENTS + MIN_WINDOW_EVENTS_PER_LP * partOf.length
        || nanos < windowNanos) {
      return false;
    }
    long spanTicks = Math.max(1, time - startTime);
    history.close(spanTicks);
    LongSummaryStatistics latest =
        Arrays.stream(history.latestByPart(partOf, parts)).summaryStatistics();
    double imbalance = (double) latest.getMax() / Math.max(1, latest.getAverage()) - 1;
    imbalanced = imbalance > plannedImbalance + HIGH_IMBALANCE;
    windowNanos = imbalanced ? MIN_WINDOW_NANOS : Math.min(MAX_WINDOW_NANOS, 2 * windowNanos);
    if (imbalanced) {
      // A worker that has run few events without waiting has lacked a core, and not work.
      double waited = (double) Math.max(0, meanIdleNanos.getAsLong() - startIdleNanos);
      lostNanos +=
          Math.min(waited, (double) nanos * (imbalance - plannedImbalance) / (1 + imbalance));
    }
    // A worker that waits only because it has reached the end first is no reason to move LPs.
    long ticksLeft = run.timeline.until() - Math.max(time, leadTime);
    double nanosLeft = (double) nanos * (double) ticksLeft / (double) spanTicks;
    boolean due =
        history.size() >= MIN_WINDOWS
            && lostNanos > patience * costNanos
            && MIN_GAIN * nanosLeft > costNanos;
    boolean changed = due && search();
    startWindow(time, events);
    return changed;
  }

  private boolean search() {
    long start = System.nanoTime();
    MovingLoadSearch search = new MovingLoadSearch(history, run.plan().channels(), piloted, parts);
    MovingLoadSearch.Candidate present = search.rate(partOf);
    MovingLoadSearch.Candidate best = search.best();
    costNanos = Math.max(costNanos, (double) (System.nanoTime() - start));
    lostNanos = 0;
    hasSearched = true;
    if (present.time() - best.time() < MIN_GAIN * present.busiestEvents()) {
      patience *= 4;
      return false;
    }
    partOf = best.partOf();
    plannedImbalance =
        best.busiestEvents() * parts / (double) Math.max(1, search.whole.events()) - 1;
    profile.replacePartition(parts, partOf, search.whole);
    repartitions++;
    return true;
  }

  private void startWindow(long time, long events) {
    startNanos = System.nanoTime();
    startIdleNanos = meanIdleNanos.getAsLong();
    startEvents = events;
    startTime = time;
  }
}
