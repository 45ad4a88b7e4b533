package dev.simkit.kernels.internal.elp;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.AbstractKernel;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.StateRules;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.function.IntConsumer;

/** The conservative kernel that runs safe events from one central queue. */
public final class Elp extends AbstractKernel<ElpOptions> {
  public Elp() {
    super("elp", "ELP", "conservative: safe events from one central queue, with no partition");
  }

  @Override
  protected ElpOptions readOptions(Settings settings) {
    return ElpOptions.read(settings);
  }

  @Override
  protected KernelOutcome execute(Run run, ElpOptions options) {
    Calendar queue = new Calendar();
    run.initialize(queue::add);
    StateRules.check(run.plan(), run.lps(), true);
    WorkerPool pool = new WorkerPool(WorkerPool.sizeFor(run.plan()));
    return pool.size() == 1
        ? runSequentially(run, queue, pool)
        : runInParallel(run, queue, pool, options);
  }

  /** One thread needs no lock, no table and no checks. */
  private static KernelOutcome runSequentially(Run run, Calendar queue, WorkerPool pool) {
    ElpStatistics stats = new ElpStatistics(queue.size());
    InOrderLoop loop = new InOrderLoop(run, queue, stats);
    run.startClock();
    long start = System.nanoTime();
    while (queue.size() > 0 && !Thread.currentThread().isInterrupted()) {
      loop.run(InOrderLoop.MAX_EVENTS_PER_CALL);
    }
    long wallNanos = System.nanoTime() - start;
    stats.ranSequentially(wallNanos);
    return stats.outcome(queue.size() > 0, pool, wallNanos);
  }

  private KernelOutcome runInParallel(
      Run run, Calendar queue, WorkerPool pool, ElpOptions options) {
    ElpStatistics stats = new ElpStatistics(queue.size());
    CentralScheduler scheduler = new CentralScheduler(run, queue, options, pool.size(), stats);
    ActiveWorkers workers = new ActiveWorkers(pool, scheduler.activeThreads());
    IntConsumer work =
        switch (options.architecture()) {
          case PEER -> new PeerWorkers(scheduler, workers)::work;
          case MASTER -> new MasterAndWorkers(scheduler, workers)::work;
        };
    run.startClock();
    long start = System.nanoTime();
    pool.run(name(), work);
    if (scheduler.isOverEventLimit()) {
      throw run.tooManyEvents();
    }
    return stats.outcome(!scheduler.isDone(), pool, System.nanoTime() - start);
  }
}
