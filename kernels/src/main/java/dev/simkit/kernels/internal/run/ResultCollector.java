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
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.internal.RunReport;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;

/** Runs the LPs' report phase, in order of id, and makes the report and its fingerprint. */
final class ResultCollector implements Results {
  private final Run run;
  private final Map<String, Map<String, Number>> results = new LinkedHashMap<>();
  private final Map<String, Long> totals = new LinkedHashMap<>();
  private final Map<String, String> metricNames = new HashMap<>(); // one copy of each
  private Map<String, Number> figures = new LinkedHashMap<>();
  private long lpHash;

  ResultCollector(Run run) {
    this.run = run;
  }

  Report report(
      String kernel, int threads, KernelOutcome outcome, double wallSeconds, OptionalLong last) {
    RunPlan plan = run.plan();
    boolean reachedEnd = plan.endTime() != EventKey.NEVER && !outcome.interrupted();
    StopReason reason = stopReason(outcome);
    long fingerprint = collect(reachedEnd ? plan.endTime() : last.orElse(0));
    Map<String, Long> facts = new LinkedHashMap<>();
    facts.put("lps", (long) plan.model().size());
    plan.model().facts().forEach(facts::putIfAbsent);
    return new RunReport(
        kernel,
        threads,
        plan.seed(),
        plan.model().tick(),
        reason,
        last,
        String.format("%016x", fingerprint),
        outcome.committedEvents(),
        outcome.processedEvents(),
        wallSeconds,
        run.setupSeconds(),
        Collections.unmodifiableMap(facts),
        Collections.unmodifiableMap(totals),
        Collections.unmodifiableMap(results),
        Collections.unmodifiableMap(outcome.stats()),
        run.warnings());
  }

  private StopReason stopReason(KernelOutcome outcome) {
    if (outcome.interrupted()) {
      return StopReason.INTERRUPTED;
    }
    boolean workLeft = Arrays.stream(run.ownLps()).anyMatch(Lps::leftWorkPastEnd);
    return workLeft ? StopReason.END_TIME : StopReason.DRAINED;
  }

  /** Returns the fingerprint: a sum, so that parts of a model can be hashed apart and added. */
  private long collect(long time) {
    Executor executor = new Executor(run.plan());
    long fingerprint = 0;
    for (LpCore lp : run.ownLps()) {
      run.lpInPhase = Lps.id(lp);
      lpHash = Hashing.extend(Lps.fingerprint(lp), Lps.id(lp));
      try {
        Lps.report(lp, executor, time, this);
      } finally {
        run.commitAll(executor.outputs());
      }
      fingerprint += lpHash;
      if (!figures.isEmpty()) {
        results.put(run.plan().model().name(Lps.id(lp)), takeFigures());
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
