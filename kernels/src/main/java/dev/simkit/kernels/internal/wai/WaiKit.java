package dev.simkit.kernels.internal.wai;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.conservative.Cluster;
import dev.simkit.kernels.internal.conservative.ClusterNetwork;
import dev.simkit.kernels.internal.conservative.ClusterScheduler;
import dev.simkit.kernels.internal.conservative.ConservativeOptions;
import dev.simkit.kernels.internal.conservative.Protocol;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.partition.Repartitioner;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Optional;

/** The conservative kernel in which each thread has its own LPs. */
public final class WaiKit extends AbstractKernel<WaiKit.Options> {
  /** WaiKit's options: whether it may change an automatic partition, and those that it shares. */
  record Options(ConservativeOptions conservative, boolean repartitions) {}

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
        settings.flag("repartition", true));
  }

  @Override
  protected KernelOutcome execute(Run run, ModelProfile profile, Options all) {
    ConservativeOptions options = all.conservative;
    int parts = ClusterNetwork.partsFor(run, options, WorkerPool.sizeFor(run.plan()));
    for (ClusterNetwork earlier = null; ; ) {
      WorkerPool pool = new WorkerPool(parts);
      Assignment assignment = Assignment.of(profile, options.partitioning(), parts);
      ClusterNetwork network = new ClusterNetwork(run, options, assignment, pool::wakeAll);
      if (earlier != null) {
        network.inherit(earlier);
      }
      network.schedulers().forEach(scheduler -> scheduler.stopWith(pool));
      run.startClock();
      Optional<Repartitioner> watcher =
          all.repartitions
              ? Repartitioner.of(run, options.partitioning(), assignment, pool::meanIdleNanos)
              : Optional.empty();
      // Idle LPs may be far ahead, and a pause would keep the old partition until all had caught
      // up.
      watcher.ifPresent(each -> network.gvt().abandonWhen(each::wantsPause));
      pool.run(
          name(),
          worker -> work(network, pool, worker),
          run.timeline.deadlineNanos(),
          network.gvt()::requestPause);
      KernelOutcome outcome = network.finish(pool.stats());
      watcher.ifPresent(each -> outcome.stats().put("repartitions", each.repartitions()));
      if (!network.gvt().isAbandoned()) {
        return outcome;
      }
      run.timeline.stopBefore(network.gvt().value().time());
      run.endStretch(outcome);
      earlier = network;
    }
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
