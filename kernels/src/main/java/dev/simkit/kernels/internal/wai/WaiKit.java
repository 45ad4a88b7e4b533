package dev.simkit.kernels.internal.wai;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.conservative.Cluster;
import dev.simkit.kernels.internal.conservative.ClusterNetwork;
import dev.simkit.kernels.internal.conservative.ClusterScheduler;
import dev.simkit.kernels.internal.conservative.ConservativeOptions;
import dev.simkit.kernels.internal.conservative.Protocol;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.AbstractKernel;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import dev.simkit.kernels.internal.sync.WorkerPool;

/** The conservative kernel with a static partition. */
public final class WaiKit extends AbstractKernel<ConservativeOptions> {
  public WaiKit() {
    super(
        "wai",
        "WaiKit",
        "conservative: channel safe times and a static list of LPs for each thread");
  }

  @Override
  protected ConservativeOptions readOptions(Settings settings) {
    return ConservativeOptions.read(settings, settings.choice("protocol", Protocol.ACCELERATED));
  }

  @Override
  protected KernelOutcome execute(Run run, ConservativeOptions options) {
    WorkerPool pool =
        new WorkerPool(ClusterNetwork.partsFor(run, options, WorkerPool.sizeFor(run.plan())));
    Assignment assignment =
        Assignment.of(new ModelProfile(run.plan()), options.partitioning(), pool.size());
    ClusterNetwork network = new ClusterNetwork(run, options, assignment, pool::wakeAll);
    network.schedulers().forEach(scheduler -> scheduler.stopWith(pool));
    run.startClock();
    boolean interrupted = pool.run(name(), worker -> work(network, pool, worker));
    return network.outcome(interrupted, pool.stats());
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
