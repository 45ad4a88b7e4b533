package dev.simkit.kernels.internal.elp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.kernels.internal.run.Ratio;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ElpStatisticsTest {
  @Test
  void thePredictionIsEquationThreeAndTheMeasurementIsWorkOverWallTime() {
    ElpStatistics statistics = new ElpStatistics(0);
    statistics.ranInParallel(10, 10, 6_000_000_000L, 8);
    statistics.searches = 8;
    statistics.successfulSearches = 6;
    statistics.searchNanos = 500_000_000;
    Map<String, Object> stats = statistics.outcome(new WorkerPool(8), 2_000_000_000).stats();
    stats.replaceAll((name, figure) -> figure instanceof Ratio ratio ? ratio.value() : figure);
    assertThat(stats)
        .containsEntry("safeEventProbability", 0.75)
        .containsEntry("searchSeconds", 0.5)
        .containsEntry("predictedSpeedup", 6 / (6 / (8 * 0.75) + 0.5))
        .containsEntry("measuredSpeedup", 3.0);
  }
}
