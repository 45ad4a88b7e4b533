package dev.simkit.kernels.internal.run;

import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.Results;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.internal.RunReport;
import dev.simkit.api.internal.StatisticSink;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the LPs' report phase, in order of id, and makes the report and its fingerprint. */
public final class ResultCollector implements Results {
  private final Run run;
  private final Guard guard;
  private final ResultsByLp results;
  private final StatisticMerger merger;
  private final StatisticSink sink;
  private final Map<String, Long> totals = new LinkedHashMap<>();
  private final Map<String, String> metricNames = new HashMap<>(); // one copy of each
  private Map<String, Number> figures = new LinkedHashMap<>();
  private long lpHash;

  /** Has one LP report, and can see to it that this leaves no mark. */
  public interface Guard {
    void around(LpCore lp, Runnable reporting);
  }

  private ResultCollector(Run run, Guard guard, @Nullable StatisticSink elsewhere) {
    this.run = run;
    this.guard = guard;
    results = new ResultsByLp(run.plan().model());
    merger = new StatisticMerger(run.plan().model());
    sink = elsewhere == null ? merger : elsewhere;
  }

  /** Makes the last report, which may use up the LPs' state and add to the trace. */
  public static Report last(Run run, RunState state) {
    return last(run, state, null);
  }

  /**
   * Makes the last report of one process of several.
   *
   * @param elsewhere takes what must be merged with the other processes', which the report then
   *     lacks
   */
  public static Report last(Run run, RunState state, @Nullable StatisticSink elsewhere) {
    return new ResultCollector(run, (lp, reporting) -> reporting.run(), elsewhere)
        .report(state, state.finished());
  }

  /** Makes a report of a run that may go on. */
  public static Report interim(Run run, RunState state, Guard guard) {
    return new ResultCollector(run, guard, null).report(state, false);
  }

  private Report report(RunState state, boolean traced) {
    RunPlan plan = run.plan();
    StretchLog log = run.log;
    Output request = run.timeline.endRequest();
    Optional<String> endedBy =
        request != null && state.finished() && run.timeline.end() < plan.endTime()
            ? Optional.of(plan.model().name(request.lp()))
            : Optional.empty();
    StopReason reason = reasonFor(state, endedBy.isPresent());
    long time = timeOf(state, endedBy.isPresent());
    long fingerprint = collect(time, traced);
    Map<String, Long> facts = new LinkedHashMap<>();
    facts.put("lps", (long) plan.model().size());
    plan.model().facts().forEach(facts::putIfAbsent);
    return new RunReport(
        log.kernel(),
        log.threads(),
        plan.seed(),
        plan.model().tick(),
        reason,
        state.finished(),
        time,
        endedBy,
        state.lastEventTime(),
        String.format("%016x", fingerprint),
        log.committedEvents(),
        log.processedEvents(),
        log.wallSeconds(),
        log.setupSeconds() + (double) plan.buildNanos() / 1e9,
        log.stretches(),
        Collections.unmodifiableMap(facts),
        Collections.unmodifiableMap(totals),
        results.complete(),
        merger.merged(),
        merger.allSeries(),
        log.stats(),
        merger.warningsAfter(run.warnings(), reason));
  }

  private StopReason reasonFor(RunState state, boolean endedByLp) {
    if (!state.finished()) {
      return state.interrupted() ? StopReason.INTERRUPTED : StopReason.PAUSED;
    }
    if (endedByLp) {
      return StopReason.ENDED_BY_LP;
    }
    return hasWorkLeft() ? StopReason.END_TIME : StopReason.DRAINED;
  }

  private long timeOf(RunState state, boolean endedByLp) {
    if (!state.finished()) {
      return run.timeline.time();
    }
    long end = run.timeline.end();
    return endedByLp ? end - 1 : end != EventKey.NEVER ? end : state.lastEventTime().orElse(0);
  }

  private boolean hasWorkLeft() {
    boolean[] left = {run.pastEnd.size() > 0};
    // A run that was resumed to an earlier end may hold events beyond it.
    run.pending.forEach((events, index) -> left[0] |= !events.copy(index).isWakeUp());
    return left[0] || Arrays.stream(run.ownLps()).anyMatch(Lps::leftWorkPastEnd);
  }

  /** Returns the fingerprint: a sum, so that parts of a model can be hashed apart and added. */
  private long collect(long time, boolean traced) {
    Executor executor = new Executor(run.plan());
    long fingerprint = 0;
    for (LpCore lp : run.ownLps()) {
      run.lpInPhase = Lps.id(lp);
      lpHash = Hashing.extend(Lps.fingerprint(lp), Lps.id(lp));
      try {
        guard.around(lp, () -> Lps.report(lp, executor, time, this, sink));
      } finally {
        executor.outputs().removeIf(output -> !traced);
        run.commitAll(executor.outputs());
      }
      fingerprint += lpHash;
      if (!figures.isEmpty()) {
        results.add(Lps.id(lp), takeFigures());
      }
    }
    return fingerprint;
  }

  // In a model of a million LPs with one figure each, full maps would outweigh the LPs.
  private Map<String, Number> takeFigures() {
    Map<String, Number> taken =
        figures.size() == 1 ? Map.copyOf(figures) : Collections.unmodifiableMap(figures);
    figures = new LinkedHashMap<>();
    return taken;
  }

  @Override
  public void count(String name, long value) {
    put(name, value, value);
  }

  @Override
  public void value(String name, double value) {
    put(name, value, Double.doubleToLongBits(value));
  }

  @Override
  public void total(String name, long amount) {
    totals.merge(name, amount, Math::addExact);
    hash(name, amount);
  }

  private void put(String name, Number value, long bits) {
    if (figures.put(metricNames.computeIfAbsent(name, same -> same), value) != null) {
      throw new ModelException("it reported '" + name + "' twice");
    }
    hash(name, bits);
  }

  private void hash(String name, long bits) {
    lpHash = Hashing.extend(Hashing.extend(lpHash, name), bits);
  }
}
