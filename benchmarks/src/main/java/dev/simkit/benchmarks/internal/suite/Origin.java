package dev.simkit.benchmarks.internal.suite;

import dev.simkit.benchmarks.internal.compare.Machine;
import java.util.ArrayList;
import java.util.List;

/** What must be the same for runs to belong to one study. */
public record Origin(String commit, Machine machine, Effort effort) {
  /** Returns a clause for each way in which this one differs from the present one. */
  public List<String> differencesFrom(Origin now) {
    List<String> differences = new ArrayList<>();
    if (!commit.equals(now.commit)) {
      differences.add("commit " + commit + ", not " + now.commit);
    }
    if (!machine.equals(now.machine)) {
      differences.add("another machine or JVM (" + machine.describe() + ")");
    }
    if (!effort.equals(now.effort)) {
      differences.add("the options " + effort.describe() + ", not " + now.effort.describe());
    }
    return differences;
  }
}
