package dev.simkit.kernels.internal.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.EventKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VirtualTimeTest {
  @ParameterizedTest
  @CsvSource({
    "9, 7, false, true",
    "10, 1, false, true",
    "10, 2, false, false",
    "10, 3, true, false",
    "11, 0, true, false"
  })
  void timeDecidesTheOrderAndDepthBreaksATie(long time, int depth, boolean before, boolean after) {
    VirtualTime point = new VirtualTime(10, 2);

    assertThat(point.isBefore(time, depth)).isEqualTo(before);
    assertThat(point.isAfter(time, depth)).isEqualTo(after);
  }

  @Test
  void everyEventIsBetweenStartAndNever() {
    assertThat(VirtualTime.START.isBefore(0, 0)).isTrue();
    assertThat(VirtualTime.NEVER.isAfter(Long.MAX_VALUE - 1, EventKey.MAX_DEPTH)).isTrue();
  }
}
