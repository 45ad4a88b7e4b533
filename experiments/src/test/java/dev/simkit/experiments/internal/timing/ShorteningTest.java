package dev.simkit.experiments.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.experiments.internal.workload.Workload;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShorteningTest {
  @Test
  void aShortenedWorkloadEndsAtItsEventBudgetOrItsOwnEnd() {
    assertThat(Shortening.to(24_000, Metronomes.WORKLOAD).end()).isEqualTo("3ms");
    assertThat(Shortening.to(24_000, Metronomes.WORKLOAD.until("1ms")).end()).isEqualTo("1ms");
  }

  @Test
  void aRunIsNotCutShortWithinTheWarmUpThatWasAskedFor() {
    Workload workload = new Workload(Metronomes.class.getName(), Map.of(), 1, null, "5ms", null);
    assertThat(Shortening.to(24_000, workload).end()).isEqualTo("10ms");
  }
}
