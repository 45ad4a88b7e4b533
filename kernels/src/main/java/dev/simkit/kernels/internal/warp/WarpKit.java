package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.AbstractKernel;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.StateRules;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The optimistic kernel: runs events without knowing that they are safe, and undoes mistakes. */
public final class WarpKit extends AbstractKernel<WarpOptions> {
  public WarpKit() {
    super(
        "warp",
        "WarpKit",
        "optimistic: Time Warp with incremental state saving; needs no lookahead");
  }

  @Override
  protected WarpOptions readOptions(Settings settings) {
    return WarpOptions.read(settings);
  }

  @Override
  protected KernelOutcome execute(Run run, WarpOptions options) {
    WorkerPool pool = new WorkerPool(WorkerPool.sizeFor(run.plan()));
    ModelProfile profile = new ModelProfile(run.plan());
    int[] workerOf = options.partitioning().assign(profile, pool.size());
    Calendar[] pending = new Calendar[pool.size()];
    Arrays.setAll(pending, i -> options.waitQueue() ? new Calendar() : Calendar.heapOnly());
    long initialEvents =
        run.initialize(
            (events, i) -> {
              events.setTag(i, Tags.positive(0));
              pending[workerOf[events.target(i)]].add(events, i);
            });
    StateRules.check(run.plan(), run.lps(), true);

    Gvt gvt = new Gvt(run, initialEvents, pool::wakeAll);
    WarpContext context = new WarpContext(run, options, pool, gvt, workerOf);
    List<WarpWorker> workers =
        IntStream.range(0, pool.size())
            .mapToObj(i -> new WarpWorker(context, i, pending[i]))
            .toList();
    for (LpCore lp : run.lps()) {
      Interruption.check();
      workers.get(workerOf[Lps.id(lp)]).adopt(lp);
    }

    run.startClock();
    boolean interrupted = pool.run(name(), i -> workers.get(i).run());
    Map<String, Object> stats = pool.stats();
    gvt.finish(stats);
    // Whether a model is refused must not depend on which events happened to be saved.
    Arrays.stream(run.lps()).forEach(lp -> workers.get(workerOf[Lps.id(lp)]).checkSavable(lp));
    profile.addTo(stats);
    return WarpWorker.outcome(workers, interrupted, stats);
  }
}
