package dev.simkit.kernels.internal.sync;

import static dev.simkit.api.internal.EventKey.NEVER;
import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.EventKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeBoundTest {
  private final TimeBound bound = new TimeBound();

  @ParameterizedTest
  @CsvSource({"9, 7, true", "10, 2, true", "10, 3, false", "11, 0, false"})
  void itAllowsTheEventsAtOrBeforeIt(long time, int depth, boolean allowed) {
    bound.set(10, 2);

    assertThat(bound.allows(eventAt(time, depth), 0)).isEqualTo(allowed);
  }

  @ParameterizedTest
  @CsvSource({"9, 7, true", "10, 1, true", "10, 3, false", "11, 0, false"})
  void loweringKeepsTheEarlierPointAndRaisingTheLater(long time, int depth, boolean earlier) {
    VirtualTime own = new VirtualTime(10, 2);
    VirtualTime other = new VirtualTime(time, depth);

    bound.set(10, 2);
    bound.lowerTo(time, depth);
    assertThat(new VirtualTime(bound.time(), bound.depth())).isEqualTo(earlier ? other : own);

    bound.set(10, 2);
    bound.raiseTo(other);
    assertThat(new VirtualTime(bound.time(), bound.depth())).isEqualTo(earlier ? own : other);
  }

  @Test
  void aClearedBoundAllowsTheLastPossibleEvent() {
    bound.set(10, 2);
    bound.clear();

    assertThat(bound.allows(eventAt(NEVER - 1, EventKey.MAX_DEPTH), 0)).isTrue();
  }
}
