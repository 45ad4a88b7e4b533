package dev.simkit.kernels.internal.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.simkit.api.Simulation;
import dev.simkit.kernels.internal.partition.Models;
import dev.simkit.kernels.internal.run.Timeline;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

// A pool outwaits an interrupt, so only a timeout on another thread can end a test that hangs.
@Timeout(value = 10, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkerPoolTest {
  private final WorkerPool pool = new WorkerPool(3);
  private final AtomicInteger pauses = new AtomicInteger();
  private final AtomicInteger stoppedWorkers = new AtomicInteger();

  @Test
  void eachWorkerRunsOnItsOwnThreadWhichHasEndedOnReturn() {
    Thread[] threads = new Thread[3];

    run(worker -> threads[worker] = Thread.currentThread());
    assertThat(pauses).hasValue(0);

    assertThat(threads)
        .extracting(Thread::getName)
        .containsExactly("simkit-test-0", "simkit-test-1", "simkit-test-2");
    assertThat(threads).noneMatch(Thread::isAlive);
    assertThat(pool.isStopped()).isFalse();
    assertThat(pool.stats()).containsExactly(entry("workers", 3L), entry("blockedSeconds", 0.0));
  }

  @Test
  void aFailureStopsTheOtherWorkersAndOnlyTheFirstIsRethrown() {
    RuntimeException first = new IllegalArgumentException("first");
    IntConsumer work =
        worker -> {
          if (worker == 1) {
            throw first;
          }
          awaitStop(worker);
          throw new IllegalStateException("later");
        };

    assertThatThrownBy(() -> run(work)).isSameAs(first);
    assertThat(stoppedWorkers).hasValue(2);
  }

  @Test
  void anErrorIsRethrownUnwrapped() {
    Error error = new OutOfMemoryError("pretended");
    IntConsumer work =
        worker -> {
          throw error;
        };

    assertThatThrownBy(() -> run(work)).isSameAs(error);
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "3, 3", "8, 3"})
  void threeLpsGetAtMostThreeWorkers(int threads, int workers) {
    RunFixture run = new RunFixture(Simulation.of(Models.tickers(1, 1, 1)).threads(threads));

    assertThat(run.workerPoolSize()).isEqualTo(workers);
  }

  @Test
  void itIsOversubscribedWithMoreWorkersThanCores() {
    int cores = Runtime.getRuntime().availableProcessors();

    assertThat(new WorkerPool(cores).isOversubscribed()).isFalse();
    assertThat(new WorkerPool(cores + 1).isOversubscribed()).isTrue();
  }

  private void awaitStop(int worker) {
    while (!pool.isStopped()) {
      pool.idleStrategy(worker).idle(0);
    }
    stoppedWorkers.incrementAndGet();
  }

  @Test
  void anInterruptAsksForAPauseAndStaysSet() {
    Thread caller = Thread.currentThread();
    run(
        worker -> {
          if (worker == 0) {
            caller.interrupt();
          }
          awaitPause(worker);
        });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(pool.isStopped()).isFalse();
  }

  @Test
  void afterAnEarlierInterruptThePauseIsAskedForBeforeTheWorkersStart() {
    int[] pausesAtStart = new int[3];
    Thread.currentThread().interrupt();
    run(worker -> pausesAtStart[worker] = pauses.get());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(pausesAtStart).containsOnly(1);
  }

  @Test
  void theDeadlineAsksForAPause() {
    pool.run("test", this::awaitPause, System.nanoTime() + 1_000_000, pauses::incrementAndGet);
    assertThat(pauses).hasValue(1);
    assertThat(Thread.interrupted()).isFalse();
  }

  private void run(IntConsumer work) {
    pool.run("test", work, Timeline.NO_DEADLINE, pauses::incrementAndGet);
  }

  private void awaitPause(int worker) {
    while (pauses.get() == 0) {
      pool.idleStrategy(worker).idle(0);
    }
  }
}
