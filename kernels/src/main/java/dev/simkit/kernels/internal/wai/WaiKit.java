package dev.simkit.kernels.internal.wai;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.conservative.Cluster;
import dev.simkit.kernels.internal.conservative.ClusterNetwork;
import dev.simkit.kernels.internal.conservative.ClusterScheduler;
import dev.simkit.kernels.internal.conservative.ConservativeKernel;
import dev.simkit.kernels.internal.conservative.ConservativeOptions;
import dev.simkit.kernels.internal.conservative.Protocol;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.LoadWatch;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.WorkerCountTuner;
import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import dev.simkit.kernels.internal.sync.WorkerPool;

/** The conservative kernel in which each thread has its own LPs. */
public final class WaiKit extends ConservativeKernel<WaiKit.Options> {
  /**
   * WaiKit's options: those that it shares, and whether it may change an automatic partition or use
   * fewer workers.
   */
  record Options(ConservativeOptions conservative, boolean repartitions, boolean adaptsWorkers) {}

  public WaiKit() {
    super(
        "wai",
        "WaiKit",
        "conservative: channel safe times and a static list of LPs for each thread");
  }

  @Override
  protected Options readOptions(Settings settings) {
    return new Options(
        ConservativeOptions.read(settings, settings.choice("protocol", Protocol.ACCELERATED)),
        settings.flag("repartition", true),
        WorkerCountTuner.isAdaptive(settings, true));
  }

  @Override
  protected Deployment setUp(Run run, ModelProfile profile, Options all) {
    ConservativeOptions options = all.conservative;
    int parts = ClusterNetwork.partsFor(run, options, WorkerPool.sizeFor(run.plan()));
    Assignment assignment = Assignment.of(profile, options.partitioning(), parts);
    WorkerCountTuner tuner = WorkerCountTuner.of(run, parts, all.adaptsWorkers);
    WorkerPool pool = new WorkerPool(tuner.active());
    ClusterNetwork network =
        new ClusterNetwork(run, options, assignment.mergedInto(pool.size()), pool::wakeAll);
    return new Deployment(
        network,
        pool,
        worker -> work(network, pool, worker),
        () ->
            new LoadWatch(
                run, tuner, pool, assignment, all.repartitions ? options.partitioning() : null),
        stats -> {});
  }

  private static void work(ClusterNetwork network, WorkerPool pool, int worker) {
    ClusterScheduler scheduler = network.schedulers().get(worker);
    WorkerIdleStrategy idleStrategy = pool.idleStrategy(worker);
    WorkerIdleStrategy[] neighbours =
        scheduler.clusters().stream()
            .flatMap(Cluster::neighbours)
            .map(cluster -> pool.idleStrategy(cluster.part()))
            .distinct()
            .filter(other -> other != idleStrategy)
            .toArray(WorkerIdleStrategy[]::new);
    while (!network.gvt().isFinished() && !pool.isStopped()) {
      boolean advanced = scheduler.pass();
      scheduler.joinGvtRound(!scheduler.ranEvents());
      if (advanced) {
        for (WorkerIdleStrategy neighbour : neighbours) {
          neighbour.wake();
        }
      }
      idleStrategy.idle(advanced ? 1 : 0);
    }
  }
}
