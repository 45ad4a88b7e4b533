package dev.simkit.kernels.internal.auto;

import dev.simkit.api.Report;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.internal.RunReport;
import dev.simkit.api.scenario.Settings;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Picks a kernel, and reports as that kernel with the choice and its reason added. */
public final class Auto extends Kernel {
  public Auto() {
    super(
        "auto",
        "Auto",
        "picks the kernel, the threads (at most --threads) and the partition from a pilot run");
  }

  @Override
  public void checkOptions(Map<String, String> options) {
    Settings.prefixed("kernel.", options).rejectUnknown();
  }

  @Override
  public Report run(RunPlan plan) {
    checkOptions(plan.options());
    long start = System.nanoTime();
    Choice choice;
    try {
      choice = new Chooser(plan, Runtime.getRuntime().availableProcessors()).choose();
    } catch (Interruption e) {
      return e.report(this, plan, start);
    }
    double choosingSeconds = (double) (System.nanoTime() - start) / 1e9;
    Report report =
        Kernel.named(choice.kernel()).run(plan.with(choice.threads(), choice.options()));

    Map<String, Object> stats = new LinkedHashMap<>();
    stats.put("autoChoice", choice.asFlags());
    stats.put("autoReason", choice.reason());
    stats.put("autoSeconds", choosingSeconds);
    stats.putAll(report.kernelStats());
    return new RunReport(
        report.kernel(),
        report.threads(),
        report.seed(),
        report.tick(),
        report.stopReason(),
        report.lastEventTime(),
        report.fingerprint(),
        report.committedEvents(),
        report.processedEvents(),
        report.wallSeconds(),
        report.setupSeconds() + choosingSeconds,
        report.model(),
        report.totals(),
        report.results(),
        Collections.unmodifiableMap(stats),
        report.warnings());
  }
}
