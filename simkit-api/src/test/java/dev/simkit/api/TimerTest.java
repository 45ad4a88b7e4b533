package dev.simkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TimerTest {
  private static final int KIND = 9;
  private final SingleLpFixture fixture = new SingleLpFixture();
  private final Timer timer = fixture.lp.timer(KIND, -3);

  private List<String> drain() {
    List<String> events = new ArrayList<>();
    while (fixture.pending() > 0) {
      fixture.step(
          e -> events.add("%s %s %s %s".formatted(e.time(), e.kind(), e.priority(), e.a())));
    }
    return events;
  }

  @Test
  void aTimerFiresOnceAsItWasLastSet() {
    timer.set(5, 1);
    timer.set(50, 2);
    timer.set(20, 3);
    assertThat(timer.dueTime()).isEqualTo(20);

    assertThat(drain()).containsExactly("20 9 -3 3");
    assertThat(timer.isSet()).isFalse();
  }

  @Test
  void aCancelledTimerIsNoEvent() {
    timer.set(5);
    timer.cancel();

    assertThat(drain()).isEmpty();
    assertThat(timer.dueTime()).isEqualTo(Long.MAX_VALUE);
    assertThat(fixture.fingerprint()).isEqualTo(new SingleLpFixture().fingerprint());
  }

  @Test
  void aTimerWhoseDelayNeverEndsRunsUntilItIsCancelledOrMoved() {
    UndoLog log = new UndoLog(timer);
    fixture.advanceTo(3);
    timer.set(5);
    timer.set(Long.MAX_VALUE);
    assertThat(drain()).isEmpty();
    assertThat(timer.isSet()).isTrue();
    assertThat(timer.dueTime()).isEqualTo(Long.MAX_VALUE);

    long mark = log.mark();
    timer.cancel();
    assertThat(timer.isSet()).isFalse();
    log.undoTo(mark);
    assertThat(timer.isSet()).isTrue();

    timer.set(2, 1);
    assertThat(drain()).containsExactly("10 9 -3 1");
    assertThat(timer.isSet()).isFalse();
  }

  @Test
  void movingATimerEverEarlierKeepsOnlyALogarithmicNumberOfWakeUps() {
    for (long delay = 1 << 16; delay > 0; delay--) {
      timer.set(delay);
    }

    assertThat(fixture.pending()).isLessThanOrEqualTo(18);
    assertThat(drain()).containsExactly("1 9 -3 0");
  }

  @Test
  void aTimerFollowsASingleDueTimeUnderRandomUse() {
    SplittableRandom random = new SplittableRandom(1);
    AtomicLong due = new AtomicLong(Long.MAX_VALUE);
    AtomicInteger fired = new AtomicInteger();
    for (int i = 0; i < 5000; i++) {
      long next = fixture.lp.now() + 1 + random.nextInt(20);
      fixture.lp.send(0, next - fixture.lp.now(), 0);
      AtomicBoolean arrived = new AtomicBoolean();
      while (!arrived.get()) {
        fixture.step(
            event -> {
              arrived.set(event.kind() != KIND);
              if (event.kind() == KIND) {
                assertThat(event.time()).isEqualTo(due.getAndSet(Long.MAX_VALUE));
                fired.incrementAndGet();
              }
            });
      }
      assertThat(timer.dueTime()).isEqualTo(due.get()).isGreaterThan(next);
      if (random.nextInt(4) == 0) {
        timer.cancel();
        due.set(Long.MAX_VALUE);
      } else if (random.nextBoolean()) {
        due.set(next + random.nextInt(1 << random.nextInt(10)));
        timer.set(due.get() - next);
      }
    }
    assertThat(fired).hasValueGreaterThan(500);
  }

  @Test
  void aRefusedSetLeavesTheTimerAsItWas() {
    timer.set(5, 1);

    assertThatThrownBy(() -> timer.set(-1)).hasMessageContaining("in the past");
    assertThat(drain()).containsExactly("5 9 -3 1");
  }
}
