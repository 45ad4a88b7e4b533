package dev.simkit.kernels.internal.plugin;

import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.spi.EventHandle;
import dev.simkit.spi.PendingEventSet;
import org.jspecify.annotations.Nullable;

/** An event list that lends handles on its events. */
public final class PluginEventSet implements PendingEventSet {
  private final EventList list;
  private final BlockEvent lent = new BlockEvent();

  public PluginEventSet(EventList list) {
    this.list = list;
  }

  @Override
  public void add(EventHandle event) {
    list.add(BlockEvent.of(event).block, BlockEvent.of(event).index);
  }

  @Override
  public @Nullable EventHandle peek() {
    return lend(list.peek());
  }

  @Override
  public @Nullable EventHandle poll() {
    return lend(list.poll());
  }

  @Override
  public int size() {
    return list.size();
  }

  private @Nullable EventHandle lend(int slot) {
    return slot == EventList.NONE ? null : lent.at(list.events(), slot);
  }
}
