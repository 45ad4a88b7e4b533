package dev.simkit.experiments.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.StopReason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JvmWarmUpTest {
  /** Runs a thousand ticks a second, and compiles without a pause until some time. */
  private static final class MadeUpJvm {
    private final double busyUntil;
    private final List<Long> ends = new ArrayList<>();
    private double clock;

    MadeUpJvm(double busyUntil) {
      this.busyUntil = busyUntil;
    }

    Measurement runUntil(long ticks) {
      ends.add(ticks);
      double seconds = (double) ticks / 1000;
      clock += seconds;
      return new Measurement(
          "", StopReason.END_TIME, ticks, ticks, seconds, 0, Map.of(), List.of());
    }

    boolean warmUp(JvmWarmUp method, long endTicks) {
      return method.run(this::runUntil, () -> clock, () -> Math.min(clock, busyUntil), 1, endTicks);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 7})
  void itEndsSoonAfterTheCompilerHasGoneQuiet(double busyUntil) {
    MadeUpJvm jvm = new MadeUpJvm(busyUntil);
    assertThat(jvm.warmUp(JvmWarmUp.UNTIL_QUIET, 200)).isTrue();
    assertThat(jvm.clock).isBetween(busyUntil + 0.7, busyUntil + 1.7);
    assertThat(jvm.ends).isSorted().endsWith(200L);
  }

  @Test
  void aCompilerThatNeverGoesQuietIsGivenUpOnAndReported() {
    MadeUpJvm jvm = new MadeUpJvm(1e9);
    assertThat(jvm.warmUp(JvmWarmUp.UNTIL_QUIET, 200)).isFalse();
    assertThat(jvm.clock).isBetween(15.0, 15.2);
  }

  @Test
  void aGivenTimeIsKeptWhateverTheCompilerDoes() {
    for (double busyUntil : List.of(0.0, 1e9)) {
      MadeUpJvm jvm = new MadeUpJvm(busyUntil);
      assertThat(jvm.warmUp(new JvmWarmUp(4, false), 200)).isTrue();
      assertThat(jvm.clock).isBetween(4.0, 4.2);
    }
  }

  @Test
  void aLongModelIsWarmedUpOnItsStart() {
    MadeUpJvm jvm = new MadeUpJvm(3);
    assertThat(jvm.warmUp(JvmWarmUp.UNTIL_QUIET, Long.MAX_VALUE)).isTrue();
    assertThat(jvm.ends).allMatch(ticks -> ticks <= 2000);
  }
}
