package dev.simkit.federation.internal;

import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.RunReport;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.io.ValueReader;
import dev.simkit.kernels.internal.io.ValueWriter;
import dev.simkit.kernels.internal.run.StatisticMerger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Merges the processes' partial reports, on rank 0. */
final class ReportMerger {
  /** The engine's figures that add up over processes. The others are rank 0's. */
  private static final Set<String> SUMMED =
      Set.of(
          "workers",
          "blockedSeconds",
          "passes",
          "visits",
          "nullMessages",
          "remoteEvents",
          "eventFrames",
          "clockFrames",
          "roundFrames",
          "rejectedFrames");

  private record Figures(int lp, Map<String, Number> byName) {}

  private final ModelDefinition model;
  private final Map<String, String> names = new HashMap<>(); // one copy of each
  private final List<Figures> figures = new ArrayList<>();
  private final List<StatisticRelay.Call> statistics = new ArrayList<>();
  private final Map<String, Long> totals = new LinkedHashMap<>();
  private final Map<String, Number> stats = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean workLeft;
  private long fingerprint;

  private int processes;

  ReportMerger(ModelDefinition model) {
    this.model = model;
  }

  static BinaryWriter toFrame(Report share, StatisticRelay relay, ModelDefinition model) {
    BinaryWriter out = relay.toFrame().putFlag(share.stopReason() == StopReason.END_TIME);
    out.putLong(HexFormat.fromHexDigitsToLong(share.fingerprint()));
    out.putInt(share.warnings().size());
    share.warnings().forEach(out::putText);
    ValueWriter values = new ValueWriter();
    Map<String, Object> summed = new HashMap<>(share.kernelStats());
    summed.keySet().retainAll(SUMMED);
    write(summed, out, values);
    write(share.totals(), out, values);
    out.putInt(share.results().size());
    share.results().forEach((lp, byName) -> write(byName, out.putInt(model.find(lp)), values));
    return out;
  }

  private static void write(Map<String, ?> numbers, BinaryWriter out, ValueWriter values) {
    out.putInt(numbers.size());
    numbers.forEach((name, number) -> values.writeAlone(number, out.putText(name)));
  }

  void add(FrameReader in) {
    processes++;
    statistics.addAll(StatisticRelay.read(in, model.size()));
    workLeft |= in.getFlag();
    fingerprint += in.getLong();

    for (int left = in.getCount(); left > 0; left--) {
      warnings.add(in.getText());
    }
    ValueReader values = new ValueReader(ClassLoader.getPlatformClassLoader());
    read(in, values).forEach((name, number) -> stats.merge(name, number, ReportMerger::sum));
    read(in, values).forEach((name, sum) -> totals.merge(name, sum.longValue(), Math::addExact));
    for (int left = in.getCount(); left > 0; left--) {
      figures.add(new Figures(in.getIndex(model.size()), read(in, values)));
    }
  }

  private Map<String, Number> read(FrameReader in, ValueReader values) {
    Map<String, Number> numbers = new LinkedHashMap<>();
    for (int left = in.getCount(); left > 0; left--) {
      String name = names.computeIfAbsent(in.getText(), same -> same);
      if (!(values.readAlone(in) instanceof Number number)) {
        throw in.malformed(name + " is not a number");
      }
      numbers.put(name, number);
    }
    return numbers.size() == 1 ? Map.copyOf(numbers) : Collections.unmodifiableMap(numbers);
  }

  private static Number sum(Number one, Number other) {
    if (one instanceof Double) {
      return one.doubleValue() + other.doubleValue();
    }
    return one.longValue() + other.longValue();
  }

  /** Returns the whole report; what is not a sum comes from rank 0's own share. */
  Report merged(Report own, double setupSeconds) {
    figures.sort(Comparator.comparingInt(Figures::lp));
    Map<String, Map<String, Number>> results = new LinkedHashMap<>();
    figures.forEach(of -> results.put(model.name(of.lp), of.byName));
    Map<String, Object> allStats = new LinkedHashMap<>();
    allStats.put("processes", (long) processes);
    allStats.putAll(own.kernelStats());
    allStats.putAll(stats);
    StatisticMerger merger = new StatisticMerger(model);
    StatisticRelay.replay(statistics, merger);
    StopReason reason = workLeft ? StopReason.END_TIME : own.stopReason();
    return new RunReport(
        own.kernel(),
        own.threads(),
        own.seed(),
        own.tick(),
        reason,
        own.isFinished(),
        own.time(),
        own.endedBy(),
        own.lastEventTime(),
        HexFormat.of().toHexDigits(fingerprint),
        own.committedEvents(),
        own.processedEvents(),
        own.wallSeconds(),
        setupSeconds,
        own.stretches(),
        own.model(),
        Collections.unmodifiableMap(totals),
        Collections.unmodifiableMap(results),
        merger.merged(),
        merger.allSeries(),
        Collections.unmodifiableMap(allStats),
        merger.warningsAfter(warnings, reason));
  }
}
