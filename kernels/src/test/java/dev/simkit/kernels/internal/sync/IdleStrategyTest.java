package dev.simkit.kernels.internal.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class IdleStrategyTest {
  private final List<Long> pauseTimes = new ArrayList<>();
  private final List<Long> waits = new ArrayList<>();
  private int endedWaits;
  private final IdleStrategy strategy =
      new IdleStrategy() {
        @Override
        protected void pause(long nowNanos, long waitedNanos) {
          pauseTimes.add(nowNanos);
          waits.add(waitedNanos);
        }

        @Override
        protected void endWait() {
          endedWaits++;
        }
      };

  @Test
  void aThreadWithWorkNeverWaits() {
    idle(1, 7);

    assertThat(waits).isEmpty();
    assertThat(endedWaits).isZero();
    assertThat(strategy.idleSeconds()).isZero();
  }

  @Test
  void aWaitRunsFromItsFirstPauseAndWorkEndsItOnce() {
    idle(0, 0, 1, 1, 0);

    assertThat(waits).containsExactly(0L, pauseTimes.get(1) - pauseTimes.get(0), 0L);
    assertThat(endedWaits).isEqualTo(1);
  }

  @Test
  void aWaitIsAddedToTheTotalWhenItEnds() {
    idle(0, 0, 0);
    assertThat(strategy.idleSeconds()).isZero();

    idle(1);
    assertThat(strategy.idleSeconds()).isGreaterThanOrEqualTo((double) waits.get(2) / 1e9);
  }

  @Test
  void theWorkThatEndsAWaitIsNoPartOfIt() throws InterruptedException {
    idle(0, 0);
    long waited = System.nanoTime() - pauseTimes.get(0);

    Thread.sleep(5);
    assertThat(strategy.idleNanosUpTo(System.nanoTime())).isBetween(waits.get(1), waited);
    idle(1);
    assertThat(strategy.idleNanosUpTo(System.nanoTime())).isBetween(waits.get(1), waited);
  }

  private void idle(int... workCounts) {
    Arrays.stream(workCounts).forEach(strategy::idle);
  }
}
