package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Stretch;
import dev.simkit.api.internal.KernelProbe;
import dev.simkit.api.internal.RunObserver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a kernel's time goes, in runs that are not timed. Workers measure their own waits,
 * since a parked thread gives no samples. The rest of their time is divided as JDK Flight
 * Recorder's samples of their stacks are. So no kernel has any code for this, and other people's
 * need none. The waits and the undone events are those of runs without the recorder, as its thread
 * takes a core from one worker and so holds up the others.
 */
final class TimeSampler implements RunObserver {
  private static final Duration PERIOD = Duration.ofMillis(1);

  /** About 500 samples for each thread, which puts a share within about four points. */
  private static final Duration ENOUGH = Duration.ofMillis(600);

  private static final int MOST_RUNS = 6;

  private record Period(Instant start, Instant end) {}

  private final int threads;
  private final List<Period> periods = new ArrayList<>();
  private final String caller = Thread.currentThread().getName();
  private @Nullable KernelProbe probe;
  private Instant start = Instant.EPOCH;
  private long startNanos;
  private long nanos;
  private long busyNanos;
  private long committed;
  private long undone;

  private TimeSampler(int threads) {
    this.threads = threads;
  }

  /**
   * Returns the shares; none if this JVM has no recorder, or the runs were not a kernel's or too
   * short.
   */
  static Map<Activity, Double> sample(int threads, Function<RunObserver, Measurement> run)
      throws IOException {
    if (ModuleLayer.boot().findModule("jdk.jfr").isEmpty()) {
      return Map.of();
    }
    TimeSampler undisturbed = new TimeSampler(threads);
    undisturbed.observe(run);
    if (undisturbed.periods.isEmpty()) {
      return Map.of();
    }
    Path file = Files.createTempFile("simkit-samples", ".jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.ExecutionSample").withPeriod(PERIOD);
      recording.start();
      TimeSampler sampled = new TimeSampler(threads);
      sampled.observe(run);
      recording.stop();
      recording.dump(file);
      return undisturbed.shares(sampled.count(file));
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private void observe(Function<RunObserver, Measurement> run) {
    int runs = 0;
    do {
      Measurement made = run.apply(this);
      committed += made.timedEvents();
      undone += made.processedEvents() - made.committedEvents();
    } while (++runs < MOST_RUNS && !periods.isEmpty() && nanos < ENOUGH.toNanos());
  }

  @Override
  public void stretchStarted(String kernel, KernelProbe view) {
    probe = kernel.equals(Stretch.PILOT) ? null : view;
    start = Instant.now();
    startNanos = System.nanoTime();
  }

  @Override
  public void stretchEnded() {
    KernelProbe ended = probe;
    if (ended != null) {
      long now = System.nanoTime();
      periods.add(new Period(start, Instant.now()));
      nanos += now - startNanos;
      for (int worker = 0; worker < ended.workers(); worker++) {
        busyNanos += Math.max(0, now - startNanos - ended.idleNanos(worker, now));
      }
    }
    probe = null;
  }

  private Map<Activity, Long> count(Path file) throws IOException {
    Map<Activity, Long> counts = new EnumMap<>(Activity.class);
    Map<List<String>, Activity> known = new HashMap<>();
    for (RecordedEvent sample : RecordingFile.readAllEvents(file)) {
      if (isOfKernel(sample)) {
        List<String> methods =
            sample.getStackTrace().getFrames().stream()
                .map(RecordedFrame::getMethod)
                .map(method -> method.getType().getName() + "." + method.getName())
                .toList();
        counts.merge(known.computeIfAbsent(methods, Activity::of), 1L, Long::sum);
      }
    }
    counts.remove(Activity.IDLE);
    return counts;
  }

  private boolean isOfKernel(RecordedEvent sample) {
    String thread = String.valueOf(sample.getThread("sampledThread").getJavaName());
    Instant time = sample.getStartTime();
    return (thread.equals(caller) || thread.matches("simkit-.*-\\d+"))
        && periods.stream().anyMatch(each -> time.isAfter(each.start) && time.isBefore(each.end));
  }

  private Map<Activity, Double> shares(Map<Activity, Long> counts) {
    long samples = counts.values().stream().mapToLong(Long::longValue).sum();
    if (samples == 0) {
      return Map.of();
    }
    double busy = Math.min(1, (double) busyNanos / (double) nanos / threads);
    Map<Activity, Double> shares = new EnumMap<>(Activity.class);
    for (Activity activity : Activity.values()) {
      shares.put(activity, busy * (double) counts.getOrDefault(activity, 0L) / (double) samples);
    }
    double undoneShare = (double) undone / (double) Math.max(1, committed + undone);
    double wasted = shares.getOrDefault(Activity.USEFUL, 0.0) * undoneShare;
    shares.merge(Activity.USEFUL, -wasted, Double::sum);
    shares.merge(Activity.UNDONE, wasted, Double::sum);
    shares.put(Activity.IDLE, 1 - busy);
    return shares;
  }
}
