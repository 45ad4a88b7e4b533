package dev.simkit.experiments.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.experiments.internal.workload.Workload;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JvmPoolTest {
  private static final Workload WORKLOAD = Metronomes.WORKLOAD.until("1ms");

  private final List<ProcessHandle> others = ProcessHandle.current().children().toList();
  private JvmPool jvms = new JvmPool(Duration.ofMinutes(1), List.of());

  private static Configuration on(String kernel, Workload workload) {
    return Configuration.of("metronomes", "", workload, KernelSetup.of(kernel, 1));
  }

  private List<ProcessHandle> started() {
    return ProcessHandle.current().children().filter(child -> !others.contains(child)).toList();
  }

  @AfterEach
  void noJvmOutlivesThePool() {
    jvms.endJvms();
    assertThat(started()).isEmpty();
  }

  @Test
  void oneJvmServesManyRunsAndOutlivesABadOneAndWarmingUpChangesNoAnswer() throws Exception {
    assertThatThrownBy(() -> jvms.run(on("cel", WORKLOAD.with("work", "-1"))))
        .isInstanceOf(TrialRunner.Failure.class)
        .hasMessageContaining("work");
    List<ProcessHandle> first = started();
    jvms.warmUp(on("cel", WORKLOAD), new JvmWarmUp(0.05, true));
    Measurement run = jvms.run(on("cel", WORKLOAD));
    assertThat(run.fingerprint()).isEqualTo(WORKLOAD.prepare().simulation().run().fingerprint());
    assertThat(run.warnings()).singleElement().asString().contains("still busy after 0.05 s");
    assertThat(started()).hasSize(1).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({"1000000000000, 2", "1, 1"})
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void eachKernelHasAJvmWhileTheyFitInMemory(long memoryBytes, int kept) throws Exception {
    jvms = new JvmPool(Duration.ofMinutes(1), List.of(), memoryBytes);
    jvms.run(on("cel", WORKLOAD));
    jvms.run(on("wai", WORKLOAD));
    assertThat(started()).hasSize(kept);
  }

  @Test
  void aRunThatOutlastsTheLimitFails() {
    jvms = new JvmPool(Duration.ZERO, List.of());
    assertThatThrownBy(() -> jvms.run(on("cel", WORKLOAD))).hasMessage("stopped after 0 s");
  }
}
