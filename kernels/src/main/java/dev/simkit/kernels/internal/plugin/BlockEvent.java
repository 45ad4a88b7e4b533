package dev.simkit.kernels.internal.plugin;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import dev.simkit.spi.EventHandle;
import org.jspecify.annotations.Nullable;

/** A handle on one place in a block of events. Its lender moves it from event to event. */
final class BlockEvent extends Padded implements EventHandle {
  EventBlock block = new EventBlock(0);
  int index;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  static BlockEvent of(EventHandle handle) {
    return (BlockEvent) handle;
  }

  BlockEvent at(EventBlock newBlock, int newIndex) {
    // Storing a reference also writes to the collector's shared card table.
    if (block != newBlock) {
      block = newBlock;
    }
    index = newIndex;
    return this;
  }

  @Override
  public long time() {
    return block.time(index);
  }

  @Override
  public int depth() {
    return block.depth(index);
  }

  @Override
  public int sender() {
    return EventKey.sender(block.rank(index));
  }

  @Override
  public int target() {
    return block.target(index);
  }

  @Override
  public boolean precedes(EventHandle other) {
    return block.precedes(index, of(other).block, of(other).index);
  }

  @Override
  public long tag() {
    return block.tag(index);
  }

  @Override
  public void setTag(long tag) {
    block.setTag(index, tag);
  }

  @Override
  public EventHandle copy() {
    EventBlock own = new EventBlock(1);
    own.set(0, block, index);
    return new BlockEvent().at(own, 0);
  }
}
