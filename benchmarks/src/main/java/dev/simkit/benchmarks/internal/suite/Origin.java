package dev.simkit.benchmarks.internal.suite;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.simkit.experiments.internal.timing.Machine;
import java.util.ArrayList;
import java.util.List;

/** What must be the same for runs to belong to one study. */
public record Origin(String commit, Machine machine, @JsonProperty("effort") SuiteOptions options) {
  /** Returns a clause for each way in which this one differs from the present one. */
  public List<String> differencesFrom(Origin now) {
    List<String> differences = new ArrayList<>();
    if (!commit.equals(now.commit)) {
      differences.add("commit " + commit + ", not " + now.commit);
    }
    if (!machine.equals(now.machine)) {
      differences.add("another machine or JVM (" + machine.describe() + ")");
    }
    if (!options.equals(now.options)) {
      differences.add("the options " + options.describe() + ", not " + now.options.describe());
    }
    return differences;
  }
}
