package dev.simkit.kernels.internal.warp;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.LoadWatch;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.WorkerCountTuner;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Map;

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
  protected KernelOutcome execute(Run run, ModelProfile profile, WarpOptions options) {
    Assignment assignment =
        Assignment.of(profile, options.partitioning(), WorkerPool.sizeFor(run.plan()));
    WorkerCountTuner tuner = WorkerCountTuner.of(run, assignment.parts(), options.adaptsWorkers());
    WorkerPool pool = new WorkerPool(tuner.active());
    WarpStretch stretch =
        new WarpStretch(
            run,
            options,
            pool,
            assignment.mergedInto(pool.size()).partOf(),
            profile.windowTicks,
            pool::wakeAll);

    tuner.countCopying(stretch::meanCopyingNanos);
    run.startClock(new WarpProbe(pool, stretch.workers));
    LoadWatch watch =
        new LoadWatch(
            run, tuner, pool, assignment, options.repartitions() ? options.partitioning() : null);
    Gvt gvt = stretch.context.gvt;
    gvt.pauseWhen(watch);
    pool.watchWith(new StuckHandlerWatch(stretch.context, stretch.workers));
    pool.run(
        name(), i -> stretch.workers.get(i).run(), run.timeline.deadlineNanos(), gvt::requestPause);

    if (pool.size() > 1) {
      profile.windowTicks = stretch.windowTicks();
    }
    Map<String, Object> stats = pool.stats();
    watch.finish(stats);
    profile.addTo(stats);
    return stretch.finish(stats);
  }
}
