package dev.simkit.kernels.internal.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests say how long the worker has waited, so no result depends on the machine's speed. */
class WorkerIdleStrategyTest {
  private static final long SPIN_NANOS = 50_000;
  private static final long YIELD_NANOS = 3_000_000;

  private final WorkerIdleStrategy strategy = new WorkerIdleStrategy(false);

  @ParameterizedTest
  @CsvSource({"0, false", "50000, false", "2999999, false", "3000000, true"})
  void aWorkerPreparesToParkAfterThreeMilliseconds(long waitedNanos, boolean flagRaised) {
    strategy.pause(System.nanoTime(), waitedNanos);

    assertFlagRaised(flagRaised);
  }

  @Test
  void afterASlowYieldItParksInsteadOfYielding() throws InterruptedException {
    long beforeYield = System.nanoTime();
    Thread.sleep(2); // The yield then seems to have lasted at least this long.
    strategy.pause(beforeYield, SPIN_NANOS);
    assertFlagRaised(false);

    strategy.pause(beforeYield, SPIN_NANOS);
    assertFlagRaised(true);
  }

  @Test
  @Timeout(10)
  void aWakeUpBetweenRaisingTheFlagAndParkingIsNotLost() {
    LockSupport.unpark(Thread.currentThread());
    LockSupport.park(); // uses up any earlier permit
    strategy.pause(System.nanoTime(), YIELD_NANOS);

    strategy.wake();

    LockSupport.park(); // lasts until the timeout unless the wake-up left a permit
    assertFlagRaised(false);
  }

  @Test
  @Timeout(10)
  void aParkedWorkerReturnsEvenIfNobodyWakesIt() {
    for (int pauses = 0; pauses < 3; pauses++) {
      strategy.pause(System.nanoTime(), YIELD_NANOS);
    }

    assertFlagRaised(true);
  }

  @Test
  void findingWorkLowersTheFlag() {
    strategy.pause(System.nanoTime(), YIELD_NANOS);

    strategy.endWait();

    assertFlagRaised(false);
  }

  private void assertFlagRaised(boolean raised) {
    assertThat(strategy)
        .extracting("flag.parkedThread")
        .isSameAs(raised ? Thread.currentThread() : null);
  }
}
