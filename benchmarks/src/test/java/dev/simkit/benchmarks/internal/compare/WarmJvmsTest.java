package dev.simkit.benchmarks.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.benchmarks.internal.run.KernelChoice;
import dev.simkit.benchmarks.internal.run.Workload;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarmJvmsTest {
  @Test
  void oneJvmServesManyRunsOutlivesABadOneAndEndsOnClosing() throws Exception {
    Workload workload = Workload.of("phold-small").until("1ms");
    Trial good = new Trial(workload, KernelChoice.parse("cel"), 1, 0);
    Trial bad = new Trial(workload.with("lps", "0"), good.kernel(), 1, 0);
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    try (WarmJvms jvms = new WarmJvms(Duration.ofMinutes(1))) {
      assertThatThrownBy(() -> jvms.run(bad))
          .isInstanceOf(Bench.Failure.class)
          .hasMessageContaining("lps");
      assertThat(jvms.run(good).fingerprint()).isEqualTo(good.runHere().fingerprint());
      assertThat(ProcessHandle.current().children()).hasSize(others.size() + 1);
    }
    assertThat(ProcessHandle.current().children()).isSubsetOf(others);
  }

  @Test
  void aRunThatOutlastsTheLimitFails() {
    Trial trial = new Trial(Workload.of("phold-small"), KernelChoice.parse("cel"), 1, 0);
    try (WarmJvms jvms = new WarmJvms(Duration.ZERO)) {
      assertThatThrownBy(() -> jvms.run(trial)).hasMessage("stopped after 0 s");
    }
  }
}
