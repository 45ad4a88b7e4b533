package dev.simkit.kernels.internal.tas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.kernels.internal.sync.PublishedLong;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The hand-shake between a task that goes to sleep and one that advances its critical clock. */
class WakeUpTest {
  private final PublishedLong clock = new PublishedLong();
  private final TaskState state = new TaskState();
  private final AtomicInteger queued = new AtomicInteger();
  private final CriticalMark mark = new CriticalMark(clock::get, this::wake);

  private void wake() {
    if (state.wake()) {
      queued.incrementAndGet();
    }
  }

  /** Puts each step of the clock's owner at every point among the sleeper's steps. */
  @Test
  void inEveryInterleavingTheTaskIsQueuedExactlyOnce() {
    long time = 0;
    wake();
    for (int setAt = 0; setAt <= 3; setAt++) {
      for (int checkAt = setAt; checkAt <= 3; checkAt++) {
        long awaited = ++time;
        queued.set(0);
        state.start();
        boolean[] blocked = {false};
        List<Runnable> steps = new ArrayList<>();
        steps.add(() -> blocked[0] = clock.get() < awaited);
        steps.add(() -> mark.await(awaited));
        steps.add(() -> queued.addAndGet(state.stop(blocked[0]) ? 1 : 0));
        steps.add(checkAt, mark::check);
        steps.add(setAt, () -> clock.set(awaited));

        steps.forEach(Runnable::run);

        assertThat(queued).as("set at %d, checked at %d", setAt, checkAt).hasValue(1);
      }
    }
  }

  @Test
  void aClockShortOfTheAwaitedValueWakesNobody() {
    mark.await(10);
    clock.set(9);
    mark.check();

    assertThat(state.isAsleep()).isTrue();
  }

  /** No GVT round comes to the rescue here: one lost wake-up would hang the test. */
  @Test
  @Timeout(60)
  void noWakeUpIsLostBetweenTwoThreads() throws InterruptedException {
    int rounds = 20_000;
    PublishedLong seen = new PublishedLong();
    Thread owner =
        new Thread(
            () -> {
              for (long time = 1; time <= rounds; time++) {
                clock.set(time);
                VarHandle.fullFence();
                mark.check();
                long published = time;
                await(() -> seen.get() >= published);
              }
            });
    owner.setDaemon(true);
    owner.start();
    wake();
    for (int taken = 0; seen.get() < rounds; taken++) {
      int before = taken;
      await(() -> queued.get() > before);
      state.start();
      long now = clock.get();
      seen.set(now);
      mark.await(now + 1);
      queued.addAndGet(state.stop(true) ? 1 : 0);
    }
    owner.join();

    assertThat(seen.get()).isEqualTo(rounds);
  }

  private static void await(BooleanSupplier condition) {
    for (int spins = 0; !condition.getAsBoolean(); spins++) {
      assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
      if (spins > 1000) {
        LockSupport.parkNanos(1000);
      }
    }
  }
}
