package dev.simkit.kernels.internal.run;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Outbox;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.queue.EventSink;
import java.util.ArrayDeque;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The events that wait between two stretches of a run, in no kernel's form. They lie in blocks that
 * are freed as a kernel takes them, so that handing over does not double their memory.
 */
public final class PendingEvents {
  private static final int BLOCK_EVENTS = 4096;

  private final ArrayDeque<Outbox> blocks = new ArrayDeque<>();

  /** A sequential kernel's list stays as it is, in case that kernel goes on. */
  private @Nullable EventList list;

  private String listKind = "";
  private long inBlocks;

  public long size() {
    return inBlocks + (list == null ? 0 : list.size());
  }

  public void add(EventBlock source, int index) {
    if (blocks.isEmpty() || blocks.getLast().size() == BLOCK_EVENTS) {
      blocks.add(new Outbox(blocks.isEmpty() ? 4 : BLOCK_EVENTS));
    }
    blocks.getLast().append(source, index);
    inBlocks++;
  }

  public void add(EventCopy event) {
    EventBlock one = new EventBlock(1);
    event.writeTo(one, 0);
    add(one, 0);
  }

  /** Takes all the events out of a list. */
  public void addAll(EventList source) {
    for (int slot; (slot = source.poll()) != EventList.NONE; ) {
      add(source.events(), slot);
    }
  }

  /** Hands all the events over, and returns how many there were. The sink may add others. */
  public long moveTo(EventSink sink) {
    emptyList();
    long count = inBlocks;
    ArrayDeque<Outbox> taken = blocks.clone();
    clear();
    for (Outbox block; (block = taken.poll()) != null; ) {
      visit(block, sink);
    }
    return count;
  }

  public void forEach(EventSink sink) {
    emptyList();
    blocks.forEach(block -> visit(block, sink));
  }

  /** Puts the events in order of a small number that depends on their receiver. */
  public void groupBy(IntUnaryOperator groupOfLp) {
    SortedMap<Integer, PendingEvents> groups = new TreeMap<>();
    moveTo(
        (events, index) ->
            groups
                .computeIfAbsent(
                    groupOfLp.applyAsInt(events.target(index)), group -> new PendingEvents())
                .add(events, index));
    groups
        .values()
        .forEach(
            group -> {
              blocks.addAll(group.blocks);
              inBlocks += group.inBlocks;
            });
  }

  public void clear() {
    blocks.clear();
    inBlocks = 0;
    list = null;
  }

  /** Keeps only the events for some LPs. */
  void retain(IntPredicate targets) {
    moveTo(
        (events, index) -> {
          if (targets.test(events.target(index))) {
            add(events, index);
          }
        });
  }

  /** Returns the events as a list of some kind, to be run in place until any other call. */
  EventList asList(String kind, Supplier<EventList> maker) {
    if (list == null || !listKind.equals(kind) || inBlocks > 0) {
      EventList made = maker.get();
      moveTo(made);
      list = made;
      listKind = kind;
    }
    return list;
  }

  private void emptyList() {
    if (list != null) {
      addAll(list);
      list = null;
    }
  }

  private static void visit(Outbox block, EventSink sink) {
    for (int i = 0; i < block.size(); i++) {
      sink.add(block, i);
    }
  }
}
