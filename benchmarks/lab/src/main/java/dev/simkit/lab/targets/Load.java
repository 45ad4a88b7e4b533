package dev.simkit.lab.targets;

import dev.simkit.benchmarks.internal.run.Workload;

/**
 * What a target is measured on.
 *
 * @param length how many times the usual events a shortened run has: fewer where the slowest
 *     entrant is very slow, more where the model takes long to fill
 * @param wholeProcess whether the time is that from the command's start to its exit
 */
record Load(Workload workload, double length, boolean wholeProcess) {
  static Load of(String scenario) {
    return new Load(Workload.of(scenario), 1, false);
  }

  String name() {
    StringBuilder name = new StringBuilder(workload.scenario());
    workload.settings().forEach((key, value) -> name.append(" " + key + "=" + value));
    return name + (wholeProcess ? " whole process" : "");
  }
}
