package dev.simkit.lab.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.benchmarks.internal.suite.SpeedTarget;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.timing.Simulator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Only the lab has all that the table names. */
class SpeedTargetTest {
  @Test
  void everyScenarioHasItsSettingsAndAnEnd() {
    assertThat(SpeedTarget.all().stream().map(SpeedTarget::workload).distinct())
        .allSatisfy(workload -> assertThat(workload.prepare().model().endTime()).isPresent());
  }

  @Test
  void everyKernelAndOptionExists() {
    SpeedTarget.all().stream()
        .flatMap(target -> Stream.of(target.subject(), target.baseline()))
        .map(KernelSetup::kernel)
        .filter(kernel -> !kernel.name().equals(ProcessTimer.NS2))
        .forEach(kernel -> Simulator.named(kernel.name()).checkOptions(kernel.options()));
  }
}
