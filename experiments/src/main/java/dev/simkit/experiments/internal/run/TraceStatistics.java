package dev.simkit.experiments.internal.run;

import dev.simkit.api.Report;
import dev.simkit.api.Time;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.view.NetworkView.Delay;
import dev.simkit.api.internal.view.Sample;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** Reduces a network's trace, in bounded memory, to queues' peaks and flows' delays. */
final class TraceStatistics implements Consumer<TraceLine> {
  static final int INTERVALS = 200;

  /** Without an end time, intervals start at this length and double as the run goes on. */
  private static final long FIRST_INTERVAL_TICKS = Time.micros(1);

  private final long endTicks;
  private final long warmUpTicks;
  private final Map<Queue, int[]> peaks = new LinkedHashMap<>();
  private final Map<String, Histogram> delays = new TreeMap<>();
  long intervalTicks;

  private record Queue(String lp, String farEnd) {}

  /** A queue's greatest length in each interval. */
  record History(String queue, List<Integer> peaks) {
    int highest() {
      return Collections.max(peaks);
    }
  }

  TraceStatistics(long endTicks, long warmUpTicks) {
    this.endTicks = endTicks;
    this.warmUpTicks = warmUpTicks;
    intervalTicks =
        endTicks == EventKey.NEVER
            ? FIRST_INTERVAL_TICKS
            : Math.max(1, -Math.floorDiv(-endTicks, INTERVALS));
  }

  @Override
  public void accept(TraceLine line) {
    Sample sample = Sample.parse(line.text()).orElse(null);
    if (sample != null && sample.kind() == Sample.Kind.QUEUE) {
      widenTo(line.time());
      int[] own =
          peaks.computeIfAbsent(
              new Queue(line.lp(), sample.subject()), queue -> new int[INTERVALS]);
      int interval = (int) (line.time() / intervalTicks);
      own[interval] = Math.max(own[interval], (int) sample.value());
    } else if (sample != null && line.time() >= warmUpTicks) {
      delays
          .computeIfAbsent(sample.subject(), flow -> new Histogram(2))
          .recordValue(sample.value());
    }
  }

  private void widenTo(long time) {
    while (time / intervalTicks >= INTERVALS) {
      intervalTicks *= 2;
      for (int[] own : peaks.values()) {
        Arrays.setAll(own, i -> 2 * i < INTERVALS ? Math.max(own[2 * i], own[2 * i + 1]) : 0);
      }
    }
  }

  /** Returns the queues in which anything waited, the longest first, over the time that was run. */
  List<History> queues(Report report) {
    boolean reachedEnd = endTicks != EventKey.NEVER && report.time() == endTicks;
    long lastTime = reachedEnd ? Math.max(0, endTicks - 1) : report.lastEventTime().orElse(0);
    widenTo(lastTime);
    long intervals = lastTime / intervalTicks + 1;
    return peaks.entrySet().stream()
        .map(
            entry ->
                new History(
                    entry.getKey().farEnd.isEmpty()
                        ? entry.getKey().lp
                        : entry.getKey().lp + " to " + entry.getKey().farEnd,
                    Arrays.stream(entry.getValue()).limit(intervals).boxed().toList()))
        .sorted(Comparator.comparingInt(History::highest).reversed())
        .toList();
  }

  Stream<Delay> delays() {
    return delays.entrySet().stream()
        .map(
            flow -> {
              Histogram seen = flow.getValue();
              return new Delay(
                  flow.getKey(),
                  seen.getTotalCount(),
                  seen.getValueAtPercentile(50),
                  seen.getValueAtPercentile(90),
                  seen.getValueAtPercentile(99),
                  seen.getValueAtPercentile(99.9));
            });
  }
}
