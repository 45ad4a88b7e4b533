package dev.simkit.lab.targets;

import dev.simkit.benchmarks.internal.suite.Testbed;
import java.util.List;
import java.util.Optional;

/**
 * A row of the table: on this workload, the subject should be this many times as fast as the
 * baseline.
 */
record Target(TargetWorkload workload, Side subject, Side baseline, double goal) {
  String name() {
    return workload.name() + ": " + subject.name() + " vs " + baseline.name();
  }

  /** Returns the simulator that it needs and that is not here, if there is one. */
  Optional<String> absent(Testbed testbed) {
    return sides().stream()
        .flatMap(side -> side.setups().stream())
        .map(setup -> setup.kernel().name())
        .filter(name -> !testbed.has(name))
        .findFirst();
  }

  List<Side> sides() {
    return List.of(subject, baseline);
  }
}
