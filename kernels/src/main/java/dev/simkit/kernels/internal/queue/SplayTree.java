package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;
import java.util.Arrays;

/**
 * A splay tree (Sleator and Tarjan, 1985), splayed top-down on insertion and along the left spine
 * on removal. A node's time and its two links are in arrays of their own, apart from the event
 * itself: a search reads 16 bytes a level, and looks at events only to break ties.
 */
public final class SplayTree implements EventList {
  private static final int NODE_INTS = 2;
  private static final int LEFT = 0;
  private static final int RIGHT = 1;

  // A node is known by its offset. The one at 0 holds no event: it stands for "no child", and its
  // left link is the root.
  private static final int NIL = 0;
  private static final int ROOT = NIL + LEFT;

  private final Slots slots = new Slots();
  private final EventBlock events = slots.events;
  private int[] nodes = new int[NODE_INTS];
  private long[] times = new long[1];

  @Override
  public int size() {
    return slots.size();
  }

  @Override
  public EventBlock events() {
    return events;
  }

  @Override
  public void add(EventBlock source, int index) {
    long time = source.time(index);
    int slot = slots.store(source, index);
    int node = (slot + 1) * NODE_INTS;
    if (node >= nodes.length) {
      nodes = Arrays.copyOf(nodes, (events.capacity() + 1) * NODE_INTS);
      times = Arrays.copyOf(times, events.capacity() + 1);
    }
    int[] n = nodes;
    long[] t = times;
    t[slot + 1] = time;
    int next = n[ROOT];
    n[ROOT] = node;

    // Split the old tree around the new root. The two links are where the next node that is
    // earlier, or later, will be attached.
    int earlierLink = node + LEFT;
    int laterLink = node + RIGHT;
    boolean goLeft = next != NIL && precedes(t, time, slot, next);
    while (next != NIL) {
      if (goLeft) {
        int child = n[next + LEFT];
        goLeft = child != NIL && precedes(t, time, slot, child);
        if (goLeft) {
          n[next + LEFT] = n[child + RIGHT];
          n[child + RIGHT] = next;
          next = child;
          child = n[next + LEFT];
          goLeft = child != NIL && precedes(t, time, slot, child);
        }
        n[laterLink] = next;
        laterLink = next + LEFT;
        next = child;
      } else {
        int child = n[next + RIGHT];
        goLeft = child == NIL || precedes(t, time, slot, child);
        if (!goLeft) {
          n[next + RIGHT] = n[child + LEFT];
          n[child + LEFT] = next;
          next = child;
          child = n[next + RIGHT];
          goLeft = child == NIL || precedes(t, time, slot, child);
        }
        n[earlierLink] = next;
        earlierLink = next + RIGHT;
        next = child;
      }
    }
    n[earlierLink] = NIL;
    n[laterLink] = NIL;
  }

  @Override
  public int peek() {
    int node = nodes[ROOT];
    while (node != NIL && nodes[node + LEFT] != NIL) {
      node = nodes[node + LEFT];
    }
    return node == NIL ? NONE : slotOf(node);
  }

  @Override
  public int poll() {
    int[] n = nodes;
    int link = ROOT;
    int node = n[link];
    if (node == NIL) {
      return NONE;
    }
    for (int child; (child = n[node + LEFT]) != NIL; ) {
      int grandchild = n[child + LEFT];
      if (grandchild == NIL) {
        link = node + LEFT;
        node = child;
        break;
      }
      n[link] = child;
      n[node + LEFT] = n[child + RIGHT];
      n[child + RIGHT] = node;
      link = child + LEFT;
      node = grandchild;
    }
    n[link] = n[node + RIGHT];
    slots.release(slotOf(node));
    return slotOf(node);
  }

  private boolean precedes(long[] t, long time, int slot, int node) {
    long other = t[node >> 1];
    return time < other || (time == other && events.winsTie(slot, events, slotOf(node)));
  }

  private static int slotOf(int node) {
    return (node >> 1) - 1;
  }
}
