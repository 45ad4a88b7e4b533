package dev.simkit.kernels.internal.warp;

import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** What the workers of a run have in common. It is filled in before they start. */
final class WarpContext {
  final Run run;
  final WarpOptions options;
  final WorkerPool workerPool;
  final Gvt gvt;
  final int[] workerOf;
  final List<BufferPool> pools;

  /** By LP: the width of its safe zone. */
  final long[] safeTicks;

  /** By LP. Each entry is used only by the LP's worker. */
  final WarpLp[] warpLps;

  /** By receiver: the mailboxes that other workers have opened to it, newest first. */
  final AtomicReferenceArray<@Nullable Mailbox> incoming;

  WarpContext(Run run, WarpOptions options, WorkerPool workerPool, Gvt gvt, int[] workerOf) {
    this.run = run;
    this.options = options;
    this.workerPool = workerPool;
    this.gvt = gvt;
    this.workerOf = workerOf;
    pools = BufferPool.create(workerPool.size(), options.bufferPools());
    safeTicks =
        options.skipsSafe()
            ? SafeDistances.of(run.plan().channels(), workerOf, workerPool.size())
            : new long[workerOf.length];
    warpLps = new WarpLp[workerOf.length];
    incoming = new AtomicReferenceArray<>(workerPool.size());
  }
}
