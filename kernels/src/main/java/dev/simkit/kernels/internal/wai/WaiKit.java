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
  @Override
  public String name() {
    return "wai";
  }

  @Override
  public String title() {
    return "WaiKit";
  }

  @Override
  public String description() {
    return "conservative: channel safe times and a static list of LPs for each thread";
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  protected ConservativeOptions readOptions(Settings settings) {
    return ConservativeOptions.read(settings, settings.choice("protocol", Protocol.ACCELERATED));
  }

  @Override
  protected KernelOutcome execute(Run run, ConservativeOptions options) {
    WorkerPool crew =
        new WorkerPool(ClusterNetwork.partsFor(run, options, WorkerPool.sizeFor(run.plan())));
    Assignment assignment =
        Assignment.of(new ModelProfile(run.plan()), options.partitioning(), crew.size());
    ClusterNetwork network = new ClusterNetwork(run, options, assignment, crew::wakeAll);
    network.sweeps().forEach(sweep -> sweep.stopWith(crew));
    run.startClock();
    boolean interrupted = crew.run(name(), worker -> work(network, crew, worker));
    return network.sumUp(interrupted, crew.stats());
  }

  private static void work(ClusterNetwork network, WorkerPool crew, int worker) {
    ClusterScheduler sweep = network.sweeps().get(worker);
    WorkerIdleStrategy idler = crew.idler(worker);
    WorkerIdleStrategy[] neighbours =
        sweep.clusters().stream()
            .flatMap(Cluster::neighbours)
            .map(cluster -> crew.idler(cluster.part()))
            .distinct()
            .filter(other -> other != idler)
            .toArray(WorkerIdleStrategy[]::new);
    while (!network.gvt().isFinished() && !crew.isStopped()) {
      boolean advanced = sweep.pass();
      sweep.synchronize(!sweep.ranEvents());
      if (advanced) {
        for (WorkerIdleStrategy neighbour : neighbours) {
          neighbour.wake();
        }
      }
      idler.after(advanced);
    }
  }
}
