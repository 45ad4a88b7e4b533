package dev.simkit.experiments.internal.analysis;

import dev.simkit.api.Tick;
import dev.simkit.api.internal.EventKey;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.kernels.internal.analysis.Advice;
import dev.simkit.kernels.internal.analysis.Analysis;
import dev.simkit.kernels.internal.analysis.Loops;
import dev.simkit.kernels.internal.partition.Quality;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An analysis as the fields of a JSON object. */
public final class AnalysisJson {
  private static final int FORMAT_VERSION = 1;

  private AnalysisJson() {}

  public static Map<String, @Nullable Object> fields(
      Experiment experiment,
      Analysis analysis,
      Optional<MeasuredSpeedup> measured,
      List<String> warnings) {
    Tick tick = experiment.model().tick();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("formatVersion", FORMAT_VERSION);
    fields.put("scenario", experiment.scenario().name());
    fields.put("settings", experiment.settingsInForce());
    fields.put("seed", experiment.workload().seed());
    fields.put("end", experiment.end().orElse(null));
    fields.put("complete", analysis.complete());
    fields.put("lps", experiment.model().size());
    fields.put("committedEvents", analysis.events());
    fields.put("criticalPathEvents", analysis.criticalPathEvents());
    fields.put("potentialParallelism", analysis.potentialParallelism());
    fields.put("hottestLps", analysis.hottest().stream().map(AnalysisJson::hotLp).toList());
    fields.put(
        "shortestLoops", analysis.loops().shortest().stream().map(l -> loop(l, tick)).toList());
    fields.put("loopSearchComplete", analysis.loops().exhaustive());
    fields.put("partition", partition(analysis, tick));
    fields.put("projections", analysis.projections().stream().map(AnalysisJson::bound).toList());
    fields.put("measured", measured.map(AnalysisJson::measurement).orElse(null));
    fields.put("advice", Advice.on(analysis, tick));
    fields.put("warnings", warnings);
    return fields;
  }

  private static Map<String, Object> hotLp(Analysis.HotLp lp) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", lp.name());
    fields.put("events", lp.events());
    return fields;
  }

  private static Map<String, Object> loop(Loops.Loop loop, Tick tick) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("lookahead", tick.format(loop.lookaheadTicks()));
    fields.put("lps", loop.lps());
    return fields;
  }

  private static Map<String, @Nullable Object> partition(Analysis analysis, Tick tick) {
    Quality quality = analysis.partition().quality();
    long lookahead = quality.cutLookaheadTicks();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("method", analysis.partition().method());
    fields.put("parts", quality.parts());
    fields.put("imbalance", quality.imbalance());
    fields.put("pilotImbalance", analysis.partition().pilotImbalance().orElse(Double.NaN));
    fields.put("cutChannels", quality.cutChannels());
    fields.put("cutShare", analysis.chosen().crossingShare());
    fields.put("cutLookahead", lookahead == EventKey.NEVER ? null : tick.format(lookahead));
    return fields;
  }

  private static Map<String, Object> measurement(MeasuredSpeedup measured) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kernel", measured.kernel());
    fields.put("threads", measured.threads());
    fields.put("oneThreadSeconds", measured.oneThreadSeconds());
    fields.put("wallSeconds", measured.seconds());
    fields.put("speedup", measured.speedup());
    return fields;
  }

  private static Map<String, Object> bound(Analysis.Projection projection) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("workers", projection.workers());
    fields.put("projectedSpeedupBound", projection.speedup());
    fields.put("imbalance", projection.imbalance());
    fields.put("cutShare", projection.crossingShare());
    return fields;
  }
}
