package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.Lps;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.partition.Repartitioner;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  protected KernelOutcome execute(Run run, ModelProfile profile, WarpOptions options) {
    WorkerPool pool = new WorkerPool(WorkerPool.sizeFor(run.plan()));
    Assignment assignment = Assignment.of(profile, options.partitioning(), pool.size());
    int[] workerOf = assignment.partOf();
    Calendar[] pending = new Calendar[pool.size()];
    Arrays.setAll(pending, i -> options.calendar() ? new Calendar() : Calendar.heapOnly());
    long initialEvents =
        run.takeEvents(
            (events, i) -> {
              events.setTag(i, Tags.positive(0));
              pending[workerOf[events.target(i)]].add(events, i);
            });
    Gvt gvt = new Gvt(run, initialEvents, pool::wakeAll);
    WarpContext context = new WarpContext(run, options, pool, gvt, workerOf);
    List<WarpWorker> workers =
        IntStream.range(0, pool.size())
            .mapToObj(i -> new WarpWorker(context, i, pending[i]))
            .toList();
    // Worker by worker, so that what one writes for each event lies together in memory.
    IntStream.range(0, workerOf.length)
        .mapToLong(lp -> (long) workerOf[lp] << 32 | lp)
        .sorted()
        .forEach(pair -> workers.get((int) (pair >> 32)).adopt(run.lps()[(int) pair]));
    run.startClock();
    Optional<Repartitioner> watcher =
        options.repartitions()
            ? Repartitioner.of(run, options.partitioning(), assignment, pool::meanIdleNanos)
            : Optional.empty();
    watcher.ifPresent(each -> gvt.pauseWhen(each::wantsPause));
    pool.watchWith(new StuckHandlerWatch(context, workers));
    pool.run(name(), i -> workers.get(i).run(), run.timeline.deadlineNanos(), gvt::requestPause);
    Map<String, Object> stats = pool.stats();
    gvt.finish(stats);
    workers.forEach(WarpWorker::undoPastStretch);
    workers.forEach(WarpWorker::handBack);
    Arrays.stream(run.lps()).forEach(lp -> workers.get(workerOf[Lps.id(lp)]).release(lp));
    profile.addTo(stats);
    watcher.ifPresent(each -> stats.put("repartitions", each.repartitions()));
    return WarpWorker.outcome(workers, stats);
  }
}
