package dev.simkit.kernels.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The calendar as the parallel kernels use it: with events earlier than those already taken. */
class CalendarTest {
  private final Calendar calendar = new Calendar();

  private final EventBlock block = new EventBlock(1);
  private final PriorityQueue<Long> expected = new PriorityQueue<>();

  @ParameterizedTest
  @ValueSource(longs = {100, 20_000, 1_000_000, 100_000_000})
  void stragglersComeOutFirstHoweverLateTheyAre(long latestTicks) {
    SplittableRandom random = new SplittableRandom(latestTicks);
    long front = 1L << 30;
    for (int i = 0; i < 1_000; i++) {
      add(front + random.nextLong(1_000_000));
    }
    for (int step = 0; step < 50_000; step++) {
      long time = calendar.events().time(calendar.poll());
      assertThat(time).isEqualTo(expected.remove());
      front = Math.max(front, time);
      add(front + random.nextLong(1_000_000));
      if (random.nextInt(200) == 0) {
        for (int burst = random.nextInt(100); burst > 0; burst--) {
          assertThat(calendar.events().time(calendar.poll())).isEqualTo(expected.remove());
          add(front + 50_000 - random.nextLong(latestTicks + 50_000));
        }
      }
    }
  }

  private void add(long time) {
    new EventCopy(time, 0, 0, 0, 0, 0, 0, 0, null).writeTo(block, 0);
    calendar.add(block, 0);
    expected.add(time);
  }

  @Test
  void burstsOfSimultaneousEventsComeOutByRankAndSerialInWhateverOrderTheyWentIn() {
    SplittableRandom random = new SplittableRandom(3);
    PriorityQueue<long[]> expected = new PriorityQueue<>(Arrays::compare);
    Calendar calendar = new Calendar();
    EventBlock one = new EventBlock(1);
    long now = 0;
    for (int burst = 0; burst < 300; burst++) {
      int senders = 1 << random.nextInt(12);
      for (int i = 1 << random.nextInt(11); i > 0; i--) {
        long[] key = {
          now + 7L * random.nextInt(4),
          (long) random.nextInt(2) << 40 | random.nextInt(senders),
          random.nextLong(1L << 60)
        };
        one.write(0, key[0], key[1], key[2], 0, 0, 0, 0, 0);
        calendar.add(one, 0);
        expected.add(key);
      }
      for (int i = expected.size() * 2 / 3; i > 0; i--) {
        int slot = calendar.poll();
        now = calendar.events().time(slot);
        assertThat(new long[] {now, calendar.events().rank(slot), calendar.events().serial(slot)})
            .isEqualTo(expected.remove());
      }
    }
  }
}
