package dev.simkit.lab.targets;

import dev.simkit.experiments.internal.workload.Workload;

/**
 * What a target is measured on.
 *
 * @param length how many times the usual events a shortened run has: fewer where events are heavy,
 *     more where the model takes long to fill
 * @param wholeProcess whether the time is that from the command's start to its exit
 */
record TargetWorkload(Workload workload, double length, boolean wholeProcess) {
  static TargetWorkload of(String scenario) {
    return new TargetWorkload(Workload.of(scenario), 1, false);
  }

  String name() {
    StringBuilder name = new StringBuilder(workload.scenario());
    workload.settings().forEach((key, value) -> name.append(" " + key + "=" + value));
    return name + (wholeProcess ? " whole process" : "");
  }
}
