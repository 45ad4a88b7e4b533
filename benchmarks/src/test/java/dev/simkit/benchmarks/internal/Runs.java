package dev.simkit.benchmarks.internal;

import dev.simkit.api.Report;
import dev.simkit.experiments.internal.workload.Workload;

/** Sequential runs for the tests of workloads. */
public final class Runs {
  private Runs() {}

  public static Report run(Workload workload) {
    return workload.prepare().simulation().option("event-list", "calendar").run();
  }

  /** Returns one total divided by another. */
  public static double ratio(Report report, String part, String whole) {
    return report.totals().get(part).doubleValue() / report.totals().get(whole).doubleValue();
  }
}
