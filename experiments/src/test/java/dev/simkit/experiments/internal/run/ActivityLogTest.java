package dev.simkit.experiments.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.KernelProbe;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import org.junit.jupiter.api.Test;

class ActivityLogTest {
  @Test
  void aLongRunKeepsFewSamplesAndAllItsTotals() {
    KernelProbe threeRollbacks =
        new KernelProbe() {
          @Override
          public int workers() {
            return 64;
          }

          @Override
          public long rollbacks() {
            return 3;
          }

          @Override
          public void forEachRollbackCause(ObjLongConsumer<Integer> action) {
            action.accept(7, 3);
          }
        };
    ActivityLog log = ActivityLog.of(Simulation.of(new Model()));

    try (log) {
      for (int stretch = 0; stretch < 5000; stretch++) {
        log.stretchStarted("warp", threeRollbacks);
        log.stretchEnded();
      }
    }

    List<ActivityLog.Sample> samples = log.samples();
    assertThat(samples).hasSizeBetween(250, 500).extracting(ActivityLog.Sample::nanos).isSorted();
    assertThat(samples.get(samples.size() - 1).rollbacks()).isEqualTo(15_000);
    assertThat(log.rollbackCauses()).isEqualTo(Map.of(7, 15_000L));
  }
}
