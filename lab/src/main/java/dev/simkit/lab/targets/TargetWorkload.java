package dev.simkit.lab.targets;

import dev.simkit.experiments.internal.workload.Workload;
import java.io.File;

/**
 * What a target is measured on.
 *
 * @param length how many times the usual events a timed span has: fewer where events are heavy
 * @param from the simulated time at which the load is steady, or empty to start where a span of
 *     that length would end
 */
record TargetWorkload(Workload workload, double length, String from, Timing timing) {
  /** What is timed. */
  enum Timing {
    /** A span of a run, in a warm JVM. */
    STEADY(""),
    /** A command, from its start to its exit. */
    PROCESS(" whole process"),
    /** The same, while another process keeps a core busy. */
    BUSY(" whole process, beside a busy one");

    private final String suffix;

    Timing(String suffix) {
      this.suffix = suffix;
    }
  }

  static TargetWorkload of(String scenario) {
    return steady(Workload.of(scenario), 1, "");
  }

  static TargetWorkload steady(Workload workload, double length, String from) {
    return new TargetWorkload(workload, length, from, Timing.STEADY);
  }

  static TargetWorkload process(String scenario, Timing timing) {
    return new TargetWorkload(Workload.of(scenario), 1, "", timing);
  }

  boolean wholeProcess() {
    return timing != Timing.STEADY;
  }

  String name() {
    StringBuilder name = new StringBuilder(workload.scenario());
    workload
        .settings()
        .forEach((key, value) -> name.append(" " + key + "=" + new File(value).getName()));
    return name + timing.suffix;
  }
}
