package dev.simkit.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventKeyTest {
  private record Key(long time, int depth, int priority, int sender, long count, int kind) {
    long rank() {
      return EventKey.rank(depth, priority, sender);
    }

    long serial() {
      return EventKey.serial(count, kind);
    }
  }

  @Test
  void packedKeysCompareAsTheirPartsDoEvenAtTheExtremes() {
    List<Key> inOrder = new ArrayList<>();
    for (long time : new long[] {0, EventKey.NEVER - 1}) {
      for (int depth : new int[] {0, 1, EventKey.MAX_DEPTH}) {
        for (int priority : new int[] {-128, -1, 0, 127}) {
          for (int sender : new int[] {0, ModelDefinition.MAX_LPS}) {
            inOrder.add(new Key(time, depth, priority, sender, 0, EventKey.MAX_KIND));
            inOrder.add(new Key(time, depth, priority, sender, 1, 0));
            inOrder.add(new Key(time, depth, priority, sender, (1L << 46) - 1, 0));
          }
        }
      }
    }

    assertThat(inOrder)
        .isSortedAccordingTo(
            (x, y) -> EventKey.compare(x.time, x.rank(), x.serial(), y.time, y.rank(), y.serial()))
        .allMatch(key -> EventKey.depth(key.rank()) == key.depth)
        .allMatch(key -> EventKey.priority(key.rank()) == key.priority)
        .allMatch(key -> EventKey.sender(key.rank()) == key.sender)
        .allMatch(key -> EventKey.kind(key.serial()) == key.kind);
  }

  @Test
  void aSumOfTimesThatOverflowsIsNever() {
    assertThat(EventKey.later(2, 3)).isEqualTo(5);
    assertThat(EventKey.later(EventKey.NEVER, EventKey.NEVER)).isEqualTo(EventKey.NEVER);
  }
}
