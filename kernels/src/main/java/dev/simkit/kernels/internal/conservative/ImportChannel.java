package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventFields;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.Buffer;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.ChainWriter;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The sending end of a {@link Channel} from a cluster in another process. */
public final class ImportChannel {
  final Cluster sender;
  final Cluster receiver;
  private final long lookaheadTicks;
  private final Channel.Counts counts = new Channel.Counts();
  private final ChainWriter ordered;
  private final ChainWriter outOfOrder;
  private final IntFunction<@Nullable Cluster> clusterOfLp;
  private final BufferPool pool;

  ImportChannel(
      Cluster sender,
      Cluster receiver,
      long lookaheadTicks,
      IntFunction<@Nullable Cluster> clusterOfLp,
      BufferPool pool) {
    this.sender = sender;
    this.receiver = receiver;
    this.lookaheadTicks = lookaheadTicks;
    this.clusterOfLp = clusterOfLp;
    this.pool = pool;
    Buffer orderedStart = Buffer.start();
    Buffer outOfOrderStart = Buffer.start();
    receiver.connect(
        new InputChannel(orderedStart, outOfOrderStart, counts, sender, receiver, lookaheadTicks));
    ordered = new ChainWriter(orderedStart);
    outOfOrder = new ChainWriter(outOfOrderStart);
  }

  /**
   * Returns whether an event is for this channel's receiver, and no earlier than the sender's clock
   * plus the lookahead.
   */
  public boolean accepts(EventFields event) {
    return clusterOfLp.apply(event.target) == receiver
        && event.time >= EventKey.later(sender.publishedClock(), lookaheadTicks);
  }

  /** Adds an event, which the receiver will see after {@link #publish}. */
  public void add(EventBlock events, int index, boolean inOrder) {
    (inOrder ? ordered : outOfOrder).write(events, index, pool);
  }

  public void publish() {
    counts.publish(ordered.written(), outOfOrder.written());
  }
}
