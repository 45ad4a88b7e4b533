package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.ChainWriter;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The sending end of a {@link Channel} from a cluster in another process. */
public final class ImportChannel {
  final Cluster sender;
  final Cluster receiver;
  private final long lookaheadTicks;
  private final Channel.Counts counts;
  private final ChainWriter ordered;
  private final ChainWriter outOfOrder;
  private final IntFunction<@Nullable Cluster> clusterOfLp;
  private final BufferPool pool;

  ImportChannel(Channel channel, IntFunction<@Nullable Cluster> clusterOfLp, BufferPool pool) {
    sender = channel.sender();
    receiver = channel.receiver();
    lookaheadTicks = channel.lookaheadTicks();
    this.clusterOfLp = clusterOfLp;
    this.pool = pool;
    receiver.connect(new InputChannel(channel));
    counts = channel.counts();
    ordered = new ChainWriter(channel.ordered());
    outOfOrder = new ChainWriter(channel.outOfOrder());
  }

  /** Returns whether an event is for the receiver, and obeys the sender's clock and lookahead. */
  public boolean accepts(EventCopy event) {
    return clusterOfLp.apply(event.target()) == receiver
        && event.time() >= EventKey.later(sender.publishedClock(), lookaheadTicks);
  }

  /** Adds an event, which the receiver will see after {@link #publish}. */
  public void add(EventBlock events, int index, boolean inOrder) {
    (inOrder ? ordered : outOfOrder).write(events, index, pool);
  }

  public void publish() {
    counts.publish(ordered.written(), outOfOrder.written());
  }
}
