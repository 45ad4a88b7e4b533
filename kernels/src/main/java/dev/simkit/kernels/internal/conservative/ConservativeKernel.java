package dev.simkit.kernels.internal.conservative;

import dev.simkit.kernels.internal.partition.LoadWatch;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * The base of the conservative kernels. To change its partition or its workers, one stops at once
 * and hands its LPs to a new network of clusters. Idle LPs may be far ahead, and a pause would wait
 * until all had caught up.
 *
 * @param <O> its options
 */
public abstract class ConservativeKernel<O> extends AbstractKernel<O> {
  protected ConservativeKernel(String name, String title, String description) {
    super(name, title, description);
  }

  /**
   * A network that is ready to run.
   *
   * @param work what each worker of the pool does
   * @param watch makes what ends the stretch early
   * @param figures adds the kernel's own
   */
  public record Deployment(
      ClusterNetwork network,
      WorkerPool pool,
      IntConsumer work,
      Supplier<LoadWatch> watch,
      Consumer<Map<String, Object>> figures) {}

  protected abstract Deployment setUp(Run run, ModelProfile profile, O options);

  @Override
  protected final KernelOutcome execute(Run run, ModelProfile profile, O options) {
    for (ClusterNetwork.Remainder earlier = ClusterNetwork.Remainder.NONE; ; ) {
      Deployment deployment = setUp(run, profile, options);
      ClusterNetwork network = deployment.network;
      network.inherit(earlier);
      network.schedulers().forEach(scheduler -> scheduler.stopWith(deployment.pool));

      run.startClock(new BlockingProbe(deployment.pool, network));
      LoadWatch watch = deployment.watch.get();
      network.gvt().abandonWhen(watch);
      deployment.pool.run(
          name(), deployment.work, run.timeline.deadlineNanos(), network.gvt()::requestPause);

      Map<String, Object> stats = deployment.pool.stats();
      watch.finish(stats);
      deployment.figures.accept(stats);
      KernelOutcome outcome = network.finish(stats);
      if (!network.gvt().isAbandoned()) {
        return outcome;
      }
      run.timeline.stopBefore(network.gvt().value().time());
      run.endStretch(outcome);
      profile.forgoPilot();
      earlier = network.remainder();
    }
  }
}
