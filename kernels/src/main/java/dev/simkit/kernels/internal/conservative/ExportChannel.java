package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.kernels.internal.sync.Buffer;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.ChainReader;
import dev.simkit.kernels.internal.sync.ChainWriter;

/** The receiving end of a {@link Channel} to a cluster in another process. */
public final class ExportChannel {
  /** Takes the events that leave. */
  public interface Sink {
    /** Takes one event; {@code inOrder} says which of the channel's two chains it was in. */
    void accept(EventBlock events, int index, boolean inOrder);
  }

  final Cluster sender;
  final Cluster receiver;
  final long lookaheadTicks;
  private final Channel.Counts counts;
  private final ChainReader ordered;
  private final ChainReader outOfOrder;
  private final ChainWriter initialEnd;
  private final ChainReader initial;
  private final BufferPool pool;

  ExportChannel(Channel channel, BufferPool pool) {
    sender = channel.sender();
    receiver = channel.receiver();
    lookaheadTicks = channel.lookaheadTicks();
    this.pool = pool;
    counts = channel.counts();
    ordered = new ChainReader(channel.ordered());
    outOfOrder = new ChainReader(channel.outOfOrder());
    Buffer initialStart = Buffer.start();
    initialEnd = new ChainWriter(initialStart);
    initial = new ChainReader(initialStart);
  }

  /** Keeps an event that an LP sent while it was being initialised. */
  void addInitial(EventBlock events, int index) {
    initialEnd.write(events, index, pool);
  }

  /** Hands over all that has been published since the last call. */
  public void drainTo(Sink sink) {
    drain(initial, initialEnd.written(), false, sink);
    drain(ordered, counts.ordered(), true, sink);
    drain(outOfOrder, counts.outOfOrder(), false, sink);
  }

  private void drain(ChainReader chain, long written, boolean inOrder, Sink sink) {
    for (; chain.hasEvent(written, pool); chain.advance()) {
      sink.accept(chain.events(), chain.index(), inOrder);
    }
  }
}
