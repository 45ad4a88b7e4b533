package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Report;
import org.jspecify.annotations.Nullable;

/** One run: what must be the same everywhere and, unless it failed, the kernel's whole report. */
record ObservedRun(Setup setup, Answer answer, @Nullable Report report) {
  long stat(String name) {
    assertThat(answer.error()).as("the error of %s", setup).isNull();
    assertThat(report.kernelStats()).as("%s", setup).containsKey(name);
    return ((Number) report.kernelStats().get(name)).longValue();
  }

  void mustGive(Answer expected) {
    assertThat(answer.error()).as("the error of %s", setup).isEqualTo(expected.error());
    answer.mustHaveTrace(expected.trace(), setup);
    assertThat(answer.withoutTrace()).as("%s", setup).isEqualTo(expected.withoutTrace());
  }

  void mustHaveRolledBack() {
    assertThat(stat("rollbacks")).as("rollbacks of %s", setup).isPositive();
    assertThat(report.processedEvents())
        .as("events processed by %s", setup)
        .isGreaterThan(report.committedEvents());
  }
}
