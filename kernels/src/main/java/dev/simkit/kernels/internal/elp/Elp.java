package dev.simkit.kernels.internal.elp;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import dev.simkit.kernels.internal.sync.WorkerPool;
import dev.simkit.kernels.internal.sync.WorkerProbe;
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
  protected KernelOutcome execute(Run run, ModelProfile profile, ElpOptions options) {
    Calendar queue = (Calendar) run.eventList("elp", Calendar::new);
    WorkerPool pool = new WorkerPool(WorkerPool.sizeFor(run.plan()));
    ElpStatistics stats = new ElpStatistics(queue.size());
    if (pool.size() == 1) { // One thread needs no lock, no table and no checks.
      SequentialLoop loop = new SequentialLoop(run, queue);
      run.startClock();
      loop.runStretch();
      stats.sequentialNanos = run.log.nanosOnClock();
      stats.sequentialEvents = loop.events();
      stats.notePending(loop.peakEvents());
      return stats.outcome(pool, stats.sequentialNanos);
    }
    CentralScheduler scheduler = new CentralScheduler(run, queue, options, pool.size(), stats);
    ActiveWorkers workers = new ActiveWorkers(pool, scheduler.activeThreads());
    IntConsumer work =
        switch (options.architecture()) {
          case PEER -> new PeerWorkers(scheduler, workers)::work;
          case MASTER -> new MasterAndWorkers(scheduler, workers)::work;
        };
    run.startClock(new WorkerProbe(pool));
    pool.run(name(), work, run.timeline.deadlineNanos(), scheduler::requestPause);
    if (scheduler.isOverEventLimit()) {
      throw run.tooManyEvents();
    }
    return stats.outcome(pool, run.log.nanosOnClock());
  }
}
