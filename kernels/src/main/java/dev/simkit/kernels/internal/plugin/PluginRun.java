package dev.simkit.kernels.internal.plugin;

import dev.simkit.api.internal.Channels;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.Mailboxes;
import dev.simkit.kernels.internal.sync.WorkerPool;
import dev.simkit.kernels.internal.sync.WorkerProbe;
import dev.simkit.spi.EventHandle;
import dev.simkit.spi.KernelRun;
import dev.simkit.spi.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;

/** One stretch of a run, lent to a plugged-in kernel. */
final class PluginRun implements KernelRun {
  final Run run;
  final WorkerPool pool;
  final WorkerBarrier barrier;

  private final String kernel;
  private final int[] workerOf;
  private final Channels channels;
  private final long lookaheadTicks;
  private final List<PluginWorker> workers = new ArrayList<>();
  private final CommitState commits;
  private final Map<String, Long> counts = new ConcurrentSkipListMap<>();
  private boolean hasEvents;

  /** It publishes nothing else. */
  private volatile boolean pauseDue;

  PluginRun(String kernel, Run run, Assignment assignment) {
    this.kernel = kernel;
    this.run = run;
    workerOf = assignment.partOf();
    channels = run.plan().channels();
    lookaheadTicks = assignment.cutLookaheadTicks();
    pool = new WorkerPool(assignment.parts());
    barrier = new WorkerBarrier(pool);
    Mailboxes mailboxes =
        new Mailboxes(pool.size(), workerOf, worker -> pool.idleStrategy(worker).wake());
    for (BufferPool buffers : BufferPool.create(pool.size(), true)) {
      workers.add(new PluginWorker(this, workers.size(), mailboxes, buffers));
    }
    commits = new CommitState(run, workers);
  }

  @Override
  public int lps() {
    return workerOf.length;
  }

  @Override
  public int workers() {
    return pool.size();
  }

  @Override
  public int workerOf(int lp) {
    return workerOf[lp];
  }

  @Override
  public long lookaheadBetweenWorkers() {
    return lookaheadTicks;
  }

  @Override
  public long lookaheadBetweenAll() {
    return channels.hasAllPairs() ? channels.lookaheadOrAllPairs(Channels.NONE) : NEVER;
  }

  @Override
  public void forEachChannel(ChannelVisitor visitor) {
    for (int lp = 0; lp < lps(); lp++) {
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        visitor.visit(lp, channels.target(channel), channels.lookahead(channel));
      }
    }
  }

  @Override
  public void takeEvents(Consumer<EventHandle> receiver) {
    if (hasEvents) {
      throw mistake("took the events twice");
    }
    hasEvents = true;
    BlockEvent lent = new BlockEvent();
    commits.start(
        run.takeEvents(
            (events, index) -> {
              events.setTag(index, 0);
              receiver.accept(lent.at(events, index));
            }));
  }

  @Override
  public void runWorkers(Consumer<Worker> work) {
    requireEvents();
    run.startClock(new WorkerProbe(pool));
    try {
      pool.run(
          kernel,
          worker -> work.accept(workers.get(worker)),
          run.timeline.deadlineNanos(),
          () -> pauseDue = true);
    } catch (CommitState.OverEventLimit e) {
      throw run.tooManyEvents();
    }
  }

  @Override
  public long commit(long time, int depth) {
    requireEvents();
    return commits.commit(time, depth);
  }

  private void requireEvents() {
    if (!hasEvents) {
      throw mistake("must first call takeEvents");
    }
  }

  @Override
  public boolean isFinished() {
    return commits.isFinished();
  }

  @Override
  public long until() {
    return commits.until();
  }

  @Override
  public boolean isPauseDue() {
    return pauseDue;
  }

  @Override
  public void stopAfter(long time) {
    commits.stopAfter(time);
  }

  @Override
  public void putBack(EventHandle event) {
    if (event.time() < until()) {
      throw mistake(
          "put back an event of time %s, though the stretch ends at %s"
              .formatted(event.time(), until()));
    }
    run.pending.add(BlockEvent.of(event).block, BlockEvent.of(event).index);
  }

  @Override
  public void count(String name, long amount) {
    counts.merge(name, amount, Long::sum);
  }

  /** Checks that the kernel has left a true paused run, and returns its figures. */
  KernelOutcome finish(ModelProfile profile) {
    if (!isFinished()) {
      throw mistake("returned before it had committed the whole stretch");
    }
    if (run.pending.size() != commits.pendingEvents()) {
      throw mistake(
          "put back %s events, but %s were sent and have not run"
              .formatted(run.pending.size(), commits.pendingEvents()));
    }
    long lastTime = run.lastEventTime().orElse(-1);
    if (lastTime >= until()) {
      throw mistake(
          "ran an event of time %s, though the stretch ends at %s".formatted(lastTime, until()));
    }
    Map<String, Object> stats = pool.stats();
    stats.put("peakEvents", commits.peakEvents());
    long processed = sum(PluginWorker::events);
    long undone = sum(worker -> worker.undoneEvents);
    long rollbacks = sum(worker -> worker.rollbacks);
    if (rollbacks > 0) {
      stats.put("rollbacks", rollbacks);
      stats.put("rolledBackEvents", undone);
    }
    profile.addTo(stats);
    counts.forEach((name, count) -> stats.put(name, run.log.total(name, count)));
    return new KernelOutcome(processed - undone, processed, stats);
  }

  private long sum(ToLongFunction<PluginWorker> figure) {
    return workers.stream().mapToLong(figure).sum();
  }

  /** Returns the error for a kernel that has broken its side of the interface. */
  IllegalStateException mistake(String what) {
    return new IllegalStateException("the kernel '" + kernel + "' " + what);
  }
}
