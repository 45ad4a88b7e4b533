package dev.simkit.kernels.internal.elp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThreadCountTunerTest {
  private static final long HEAVY_NANOS = 1000;

  private final ThreadCountTuner tuner = new ThreadCountTuner(16, HEAVY_NANOS);

  private int after(int epochs, double gain, long eventNanos) {
    long nanos = epochs * ThreadCountTuner.EPOCH_NANOS;
    long work = Math.round(gain * (double) nanos);
    tuner.observe(nanos, (int) (work / eventNanos), work);
    return tuner.active();
  }

  @Test
  void threadsFollowTheGainDownAndUpAgain() {
    assertThat(after(32, 2, 5000)).isEqualTo(4);
    assertThat(after(32, 3.9, 5000)).isEqualTo(6);
    assertThat(after(32, 5.9, 5000)).isEqualTo(9);
    assertThat(after(32, 8.9, 5000)).isEqualTo(14);
    assertThat(after(32, 13.9, 5000)).isEqualTo(16);
  }

  @Test
  void lightEventsStayOnOneThreadUntilTheyGrowHeavy() {
    for (int epoch = 0; epoch < 500; epoch++) {
      assertThat(after(1, 0.5, 50)).isEqualTo(1);
    }
    assertThat(after(1, 1, 5000)).isEqualTo(16);
  }

  @Test
  void triesThatFailComeHalfAsOftenEachTime() {
    List<Integer> tries = new ArrayList<>();
    for (int epoch = 1; epoch <= 40; epoch++) {
      if (after(1, 0.5, 2000) > 1) {
        tries.add(epoch);
      }
    }
    assertThat(tries).containsExactly(2, 5, 10, 19, 36);
  }

  @Test
  void aTryThatLosesLittleGetsLongerToProveItself() {
    assertThat(after(15, 0.95, 5000)).isEqualTo(16);
    assertThat(after(1, 0.95, 5000)).isEqualTo(1);
  }

  @Test
  void aShortSetbackDoesNotStopARunThatHasBeenGaining() {
    for (int epoch = 0; epoch < 100; epoch++) {
      after(1, 12, 5000);
    }
    assertThat(after(4, 0.1, 5000)).isEqualTo(16);
  }
}
