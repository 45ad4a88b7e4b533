package dev.simkit.kernels.internal.tas;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.conservative.ClusterNetwork;
import dev.simkit.kernels.internal.conservative.ConservativeKernel;
import dev.simkit.kernels.internal.conservative.ConservativeOptions;
import dev.simkit.kernels.internal.conservative.Protocol;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.LoadWatch;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.partition.Partitioning;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.WorkerCountTuner;
import dev.simkit.kernels.internal.sync.WorkerPool;

/** The conservative kernel that schedules tasks, so that no LP is tied to a thread. */
public final class TasKit extends ConservativeKernel<TasKit.Options> {

  /**
   * TasKit's options.
   *
   * @param tasks how many tasks to make; 0 for a few for each worker
   */
  record Options(ConservativeOptions conservative, int tasks, boolean adaptsWorkers) {}

  public TasKit() {
    super("tas", "TasKit", "conservative: tasks woken by their critical channels, on any thread");
  }

  @Override
  protected Options readOptions(Settings settings) {
    return new Options(
        ConservativeOptions.read(settings, Protocol.ACCELERATED),
        settings.integer("tasks", 0, 0, 4096),
        WorkerCountTuner.isAdaptive(settings, true));
  }

  @Override
  protected Deployment setUp(Run run, ModelProfile profile, Options options) {
    int workers =
        ClusterNetwork.partsFor(run, options.conservative, WorkerPool.sizeFor(run.plan()));
    Assignment assignment = divide(profile, options, workers);
    WorkerCountTuner tuner =
        WorkerCountTuner.of(run, Math.min(workers, assignment.parts()), options.adaptsWorkers);
    WorkerPool pool = new WorkerPool(tuner.active());
    TaskScheduler scheduler = new TaskScheduler(pool);
    // A worker on its own would gain nothing from tasks that wait for each other.
    Assignment tasks = pool.size() == 1 && workers > 1 ? assignment.mergedInto(1) : assignment;
    ClusterNetwork network =
        new ClusterNetwork(run, options.conservative, tasks, scheduler::wakeAll);
    scheduler.load(network.schedulers());
    tuner.countTurns(scheduler::turns);
    return new Deployment(
        network,
        pool,
        worker -> scheduler.work(worker, network.gvt()),
        () -> new LoadWatch(run, tuner, pool, assignment, null),
        scheduler::addTo);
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
