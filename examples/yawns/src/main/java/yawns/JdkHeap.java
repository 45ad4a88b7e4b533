package yawns;

import dev.simkit.spi.CustomEventList;
import java.util.PriorityQueue;

/** An event list plugged in alone: the JDK's binary heap. */
public final class JdkHeap implements CustomEventList {
  public JdkHeap() {}

  @Override
  public String name() {
    return "jdk-heap";
  }

  @Override
  public EventQueue create(EventOrder order) {
    PriorityQueue<Integer> heap =
        new PriorityQueue<>((event, other) -> order.precedes(event, other) ? -1 : 1);
    return new EventQueue() {
      @Override
      public void add(long time, int event) {
        heap.add(event);
      }

      @Override
      public int first() {
        return heap.element();
      }

      @Override
      public int removeFirst() {
        return heap.remove();
      }
    };
  }
}
