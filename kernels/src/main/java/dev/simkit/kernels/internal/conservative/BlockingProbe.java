package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.Channels;
import dev.simkit.kernels.internal.sync.WorkerPool;
import dev.simkit.kernels.internal.sync.WorkerProbe;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.ObjLongConsumer;

/**
 * Finds the LPs that keep conservative workers waiting. A scheduler that can run no event waits for
 * its <i>critical</i> input, the one from another scheduler with the least time. Of the LP channels
 * that make up that input, the one with the least lookahead is to blame.
 */
final class BlockingProbe extends WorkerProbe {
  private record Ends(Cluster sender, Cluster receiver) {}

  private final ClusterNetwork network;
  private final IdentityHashMap<InputChannel, Long> samples = new IdentityHashMap<>();

  BlockingProbe(WorkerPool pool, ClusterNetwork network) {
    super(pool);
    this.network = network;
  }

  @Override
  public void sampleBlocking() {
    if (isAnyIdle()) {
      for (ClusterScheduler scheduler : network.schedulers()) {
        InputChannel input = scheduler.ranEvents() ? null : scheduler.criticalInput();
        if (input != null) {
          samples.merge(input, 1L, Long::sum);
        }
      }
    }
  }

  /** Where any LP may send to any, the lookahead is no one LP's, and none is named. */
  @Override
  public void forEachBlockingLp(ObjLongConsumer<Integer> action) {
    Map<Ends, InputChannel> unnamed = new HashMap<>();
    samples.keySet().forEach(input -> unnamed.put(new Ends(input.sender, input.receiver), input));
    Channels channels = network.run.plan().channels();
    for (int lp = 0; lp < channels.lps() && !unnamed.isEmpty(); lp++) {
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        Ends ends = new Ends(network.clusterOf(lp), network.clusterOf(channels.target(channel)));
        InputChannel input = unnamed.get(ends);
        if (input != null && input.lookaheadTicks == channels.lookahead(channel)) {
          action.accept(lp, samples.getOrDefault(input, 0L));
          unnamed.remove(ends);
        }
      }
    }
  }
}
