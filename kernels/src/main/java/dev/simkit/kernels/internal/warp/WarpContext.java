package dev.simkit.kernels.internal.warp;

import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.Mailboxes;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the workers of a run have in common. It is filled in before they start. */
final class WarpContext {
  final Run run;
  final WarpOptions options;
  final WorkerPool workerPool;
  final Gvt gvt;
  final WorkerClocks clocks;
  final int[] workerOf;
  final List<BufferPool> pools;

  /** By LP: the width of its safe zone. */
  final long[] safeTicks;

  /** Where an adaptive window starts. */
  final long learntWindowTicks;

  /**
   * By LP. Each entry is used only by the LP's worker, which fetches it beside the LP and not
   * through it.
   */
  final WarpLp[] warpLps;

  final Mailboxes mailboxes;

  /**
   * The latest time at which a worker is stuck in a speculative event, or -1. Only speed depends on
   * when it is seen.
   */
  volatile long stuckTime = -1;

  /**
   * Dropped when an event has filled the heap, to make room for undoing it. It fills a region of
   * G1's.
   */
  @SuppressWarnings("UnusedVariable")
  private volatile byte @Nullable [] reserve;

  WarpContext(
      Run run,
      WarpOptions options,
      WorkerPool workerPool,
      Gvt gvt,
      int[] workerOf,
      long learntWindowTicks) {
    this.learntWindowTicks = learntWindowTicks;
    this.run = run;
    this.options = options;
    this.workerPool = workerPool;
    this.gvt = gvt;
    clocks = new WorkerClocks(workerPool);
    this.workerOf = workerOf;
    pools = BufferPool.create(workerPool.size(), options.bufferPools());
    safeTicks =
        options.skipsSafe()
            ? SafeDistances.of(run.plan().channels(), workerOf, workerPool.size())
            : new long[workerOf.length];

    warpLps = new WarpLp[workerOf.length];
    mailboxes =
        new Mailboxes(
            workerPool.size(), workerOf, worker -> workerPool.idleStrategy(worker).wake());
    if (workerPool.size() > 1 || !options.skipsSafe()) {
      takeReserve();
    }
  }

  void takeReserve() {
    reserve =
        new byte
            [(int)
                Math.min(32 << 20, Math.max(512 << 10, Runtime.getRuntime().maxMemory() / 2048))];
  }

  void dropReserve() {
    reserve = null;
  }
}
