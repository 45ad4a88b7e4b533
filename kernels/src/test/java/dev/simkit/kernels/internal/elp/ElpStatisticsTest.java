package dev.simkit.kernels.internal.elp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.kernels.internal.sync.WorkerPool;
import org.junit.jupiter.api.Test;

class ElpStatisticsTest {
  @Test
  void thePredictionIsEquationThreeAndTheMeasurementIsWorkOverWallTime() {
    ElpStatistics meter = new ElpStatistics(0);
    meter.ranInParallel(10, 10, 6_000_000_000L, 8);
    for (int search = 0; search < 6; search++) {
      meter.foundSafeEvent();
    }
    meter.foundNoSafeEvent(2);
    meter.scheduled(500_000_000);
    assertThat(meter.outcome(false, new WorkerPool(8), 2_000_000_000).stats())
        .containsEntry("safeEventProbability", 0.75)
        .containsEntry("searchSeconds", 0.5)
        .containsEntry("predictedSpeedup", 6 / (6 / (8 * 0.75) + 0.5))
        .containsEntry("measuredSpeedup", 3.0);
  }
}
