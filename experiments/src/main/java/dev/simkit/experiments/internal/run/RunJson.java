package dev.simkit.experiments.internal.run;

import dev.simkit.api.Report;
import dev.simkit.api.Stretch;
import dev.simkit.api.Tick;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A run's report as the fields of a JSON object. */
public final class RunJson {
  private static final int FORMAT_VERSION = 1;

  private RunJson() {}

  public static Map<String, @Nullable Object> fields(
      Experiment experiment, KernelChoice kernel, Report report) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    OptionalLong last = report.lastEventTime();
    fields.put("formatVersion", FORMAT_VERSION);
    fields.putAll(subject(experiment));
    fields.put("kernel", report.kernel());
    fields.put("kernelOptions", kernel.options());
    fields.put("threads", report.threads());
    fields.put("stopReason", report.stopReason().name());
    fields.put("complete", report.isFinished());
    fields.put("time", report.tick().format(report.time()));
    fields.put("endedBy", report.endedBy().orElse(null));
    fields.put("lastEventTime", last.isEmpty() ? null : report.tick().format(last.getAsLong()));
    fields.put("fingerprint", report.fingerprint());
    fields.put("committedEvents", report.committedEvents());
    fields.put("processedEvents", report.processedEvents());
    fields.put("wallSeconds", report.wallSeconds());
    fields.put("setupSeconds", report.setupSeconds());
    fields.put("eventsPerSecond", report.eventsPerSecond());
    fields.put(
        "stretches", report.stretches().stream().map(each -> fields(each, report.tick())).toList());
    fields.put("model", report.model());
    fields.put("totals", report.totals());
    fields.put("results", report.results());
    fields.put("merged", report.merged());
    fields.put("kernelStats", report.kernelStats());
    fields.put("warnings", experiment.warningsWith(report.warnings()));
    return fields;
  }

  /** Returns the fields that say what was run. */
  static Map<String, @Nullable Object> subject(Experiment experiment) {
    RunPlan plan = RunPlan.of(experiment.simulation());
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("scenario", experiment.scenario().name());
    fields.put("settings", experiment.settingsInForce());
    fields.put("seed", plan.seed());
    fields.put("end", experiment.end().orElse(null));
    fields.put("warmUp", plan.model().tick().format(plan.warmUpTime()));
    return fields;
  }

  private static Map<String, Object> fields(Stretch stretch, Tick tick) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kernel", stretch.kernel());
    fields.put("threads", stretch.threads());
    fields.put("from", tick.format(stretch.startTime()));
    fields.put("to", tick.format(stretch.endTime()));
    fields.put("events", stretch.events());
    fields.put("wallSeconds", stretch.wallSeconds());
    return fields;
  }
}
