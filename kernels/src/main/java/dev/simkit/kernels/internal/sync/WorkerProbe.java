package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.KernelProbe;
import java.util.stream.IntStream;

/** The view of a kernel whose workers are a {@link WorkerPool}. */
public class WorkerProbe implements KernelProbe {
  private final WorkerPool pool;

  public WorkerProbe(WorkerPool pool) {
    this.pool = pool;
  }

  @Override
  public final int workers() {
    return pool.size();
  }

  @Override
  public final long idleNanos(int worker, long nowNanos) {
    return pool.idleStrategy(worker).idleNanosUpTo(nowNanos);
  }

  protected final boolean isAnyIdle() {
    return IntStream.range(0, pool.size()).anyMatch(worker -> pool.idleStrategy(worker).isIdle());
  }
}
