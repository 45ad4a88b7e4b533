package dev.simkit.api.internal.object;

import dev.simkit.api.ModelException;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/** A mutable JDK object, and the contents that it is to get. */
public record Refill(JdkAdapter adapter, Object object, Object contents) {
  /**
   * Refills objects, given in the order in which a walk from their LP reached them. All other state
   * must be in place, as sets, maps and priority queues compare their items. Those are filled last,
   * and from the inside out.
   *
   * @throws ModelException if one of them does not keep its items as they were
   */
  public static void applyAll(List<Refill> refills) {
    for (Refill each : refills) {
      if (!comparesItems(each.object)) {
        each.adapter.refill(each.object, each.contents);
      }
    }
    for (int i = refills.size() - 1; i >= 0; i--) {
      if (comparesItems(refills.get(i).object) && !refills.get(i).keepsItems()) {
        throw new ModelException(
            "a %s cannot be restored, as its items are no longer in their order; remove an item before changing what it is compared by"
                .formatted(refills.get(i).object.getClass().getName()));
      }
    }
  }

  public static boolean comparesItems(Object object) {
    return object instanceof Set || object instanceof Map || object instanceof PriorityQueue;
  }

  /** Refills a collection, and returns whether it then has its items as they were. */
  private boolean keepsItems() {
    adapter.refill(object, contents);
    Object[] items = (Object[]) contents;
    Object[] present = (Object[]) adapter.list(object);
    return present.length == items.length
        && (adapter.isHashOrdered()
            || IntStream.range(0, items.length).allMatch(i -> present[i] == items[i]));
  }
}
