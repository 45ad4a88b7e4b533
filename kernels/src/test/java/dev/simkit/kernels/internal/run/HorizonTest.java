package dev.simkit.kernels.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.internal.EventKey;
import org.junit.jupiter.api.Test;

class HorizonTest {
  private static final long SECOND = 1_000_000_000;

  private final Horizon horizon = new Horizon(EventKey.NEVER);

  @Test
  void itSettlesHalfASecondOfRealTimeAhead() {
    long ticksPerSecond = 1L << 40;
    long time = 0;
    long limit = horizon.start(0, 2, 0);
    for (int step = 1; step <= 20; step++) {
      time = limit;
      limit =
          horizon.advance(
              time, 1000L * step, (long) ((double) time / (double) ticksPerSecond * SECOND) + step);
    }
    assertThat((double) (limit - time)).isCloseTo(ticksPerSecond / 2.0, withinPercentage(1));
  }

  @Test
  void itNarrowsWhenTheRunSlowsDown() {
    assertThat(horizon.start(0, 2, 0)).isEqualTo(1024);
    assertThat(horizon.advance(100, 1000, 2 * SECOND)).isEqualTo(100 + 25);
  }

  @Test
  void itHoldsSomeEventsForEachWorkerHoweverSlowTheyAre() {
    horizon.start(0, 2, 0);
    assertThat(horizon.advance(100, 2, 60 * SECOND)).isEqualTo(100 + 400);
  }

  @Test
  void itIsNeverBeyondTheDelayOfAnEndThatAnLpMayAskFor() {
    assertThat(new Horizon(7).start(100, 2, 0)).isEqualTo(108);
  }
}
