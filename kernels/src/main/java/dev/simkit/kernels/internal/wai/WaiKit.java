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
    WorkerPool workerPool =
        new WorkerPool(ClusterNetwork.partsFor(run, options, WorkerPool.sizeFor(run.plan())));
    Assignment assignment =
        Assignment.of(new ModelProfile(run.plan()), options.partitioning(), workerPool.size());
    ClusterNetwork network = new ClusterNetwork(run, options, assignment, workerPool::wakeAll);
    network.schedulers().forEach(scheduler -> scheduler.stopWith(workerPool));
    run.startClock();
    boolean interrupted = workerPool.run(name(), worker -> work(network, workerPool, worker));
    return network.outcome(interrupted, workerPool.stats());
  }

  private static void work(ClusterNetwork network, WorkerPool workerPool, int worker) {
    ClusterScheduler scheduler = network.schedulers().get(worker);
    WorkerIdleStrategy idleStrategy = workerPool.idleStrategy(worker);
    WorkerIdleStrategy[] neighbours =
        scheduler.clusters().stream()
            .flatMap(Cluster::neighbours)
            .map(cluster -> workerPool.idleStrategy(cluster.part()))
            .distinct()
            .filter(other -> other != idleStrategy)
            .toArray(WorkerIdleStrategy[]::new);
    while (!network.gvt().isFinished() && !workerPool.isStopped()) {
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
