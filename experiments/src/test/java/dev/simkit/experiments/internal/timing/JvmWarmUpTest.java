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
  private static final class MadeUpJvm implements JvmWarmUp.Jvm {
    private final double busyUntil;
    private final List<Long> ends = new ArrayList<>();
    private double clock;

    MadeUpJvm(double busyUntil) {
      this.busyUntil = busyUntil;
    }

    @Override
    public Measurement runUntil(long ticks) {
      ends.add(ticks);
      double seconds = (double) ticks / 1000;
      clock += seconds;
      return new Measurement(
          "", StopReason.END_TIME, ticks, ticks, seconds, 0, Map.of(), List.of());
    }

    @Override
    public double clockSeconds() {
      return clock;
    }

    @Override
    public double compilerSeconds() {
      return Math.min(clock, busyUntil);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 7})
  void itEndsSoonAfterTheCompilerHasGoneQuiet(double busyUntil) {
    MadeUpJvm jvm = new MadeUpJvm(busyUntil);
    assertThat(JvmWarmUp.UNTIL_QUIET.run(jvm, 1, 200)).isTrue();
    assertThat(jvm.clock).isBetween(busyUntil + 0.7, busyUntil + 1.7);
    assertThat(jvm.ends).isSorted().endsWith(200L);
  }

  @Test
  void aCompilerThatNeverGoesQuietIsGivenUpOnAndReported() {
    MadeUpJvm jvm = new MadeUpJvm(1e9);
    assertThat(JvmWarmUp.UNTIL_QUIET.run(jvm, 1, 200)).isFalse();
    assertThat(jvm.clock).isBetween(15.0, 15.2);
  }

  @Test
  void aGivenTimeIsKeptWhateverTheCompilerDoes() {
    for (double busyUntil : List.of(0.0, 1e9)) {
      MadeUpJvm jvm = new MadeUpJvm(busyUntil);
      assertThat(new JvmWarmUp(4, false).run(jvm, 1, 200)).isTrue();
      assertThat(jvm.clock).isBetween(4.0, 4.2);
    }
  }

  @Test
  void aLongModelIsWarmedUpOnItsStart() {
    MadeUpJvm jvm = new MadeUpJvm(3);
    assertThat(JvmWarmUp.UNTIL_QUIET.run(jvm, 1, Long.MAX_VALUE)).isTrue();
    assertThat(jvm.ends).allMatch(ticks -> ticks <= 2000);
  }
}
