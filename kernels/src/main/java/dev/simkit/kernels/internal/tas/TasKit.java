package dev.simkit.kernels.internal.tas;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.conservative.ClusterNetwork;
import dev.simkit.kernels.internal.conservative.ConservativeOptions;
import dev.simkit.kernels.internal.conservative.Protocol;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.partition.Partitioning;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Map;

/** The conservative kernel that schedules tasks, so that no LP is tied to a thread. */
public final class TasKit extends AbstractKernel<TasKit.Options> {

  /**
   * TasKit's options.
   *
   * @param tasks how many tasks to make; 0 for a few for each worker
   */
  record Options(ConservativeOptions conservative, int tasks) {}

  public TasKit() {
    super("tas", "TasKit", "conservative: tasks woken by their critical channels, on any thread");
  }

  @Override
  protected Options readOptions(Settings settings) {
    return new Options(
        ConservativeOptions.read(settings, Protocol.ACCELERATED),
        settings.integer("tasks", 0, 0, 4096));
  }

  @Override
  protected KernelOutcome execute(Run run, ModelProfile profile, Options options) {
    int workers =
        ClusterNetwork.partsFor(run, options.conservative, WorkerPool.sizeFor(run.plan()));
    Assignment assignment = divide(profile, options, workers);
    WorkerPool pool = new WorkerPool(Math.min(workers, assignment.parts()));
    TaskScheduler scheduler = new TaskScheduler(pool);
    ClusterNetwork network =
        new ClusterNetwork(run, options.conservative, assignment, scheduler::wakeAll);
    scheduler.load(network.schedulers());
    network.schedulers().forEach(each -> each.stopWith(pool));
    run.startClock();
    pool.run(
        name(),
        worker -> scheduler.work(worker, network.gvt()),
        run.timeline.deadlineNanos(),
        network.gvt()::requestPause);
    Map<String, Object> stats = pool.stats();
    scheduler.addTo(stats);
    return network.finish(stats);
  }

  private static Assignment divide(ModelProfile profile, Options options, int workers) {
    Partitioning partitioning = options.conservative.partitioning();
    if (options.tasks == 0 && partitioning.isAutomatic()) {
      return TaskCount.divide(profile, workers);
    }
    int wanted = options.tasks > 0 ? options.tasks : TaskCount.PER_WORKER * workers;
    return Assignment.of(
        profile, partitioning, Math.max(1, Math.min(wanted, profile.plan().model().size())));
  }
}
