package dev.simkit.kernels.internal.sync;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ThrottleTest {
  private final Throttle throttle = new Throttle();

  @Test
  void anAllowanceIsCountedFromTheLastMark() {
    assertThat(throttle.isUsedUp(9, 10)).isFalse();
    assertThat(throttle.isUsedUp(10, 10)).isTrue();

    assertThat(throttle.tryMoveMark(12, 500, 0)).isTrue();

    assertThat(throttle.isUsedUp(21, 10)).isFalse();
    assertThat(throttle.isUsedUp(22, 10)).isTrue();
  }

  @Test
  void theMarkStaysUntilTheConsumerHasReachedIt() {
    throttle.tryMoveMark(10, 500, 0);

    assertThat(throttle.tryMoveMark(20, 900, 499)).isFalse();
    assertThat(throttle.markTime()).isEqualTo(500);
    assertThat(throttle.isUsedUp(20, 10)).isTrue();

    assertThat(throttle.tryMoveMark(20, 900, 500)).isTrue();
    assertThat(throttle.markTime()).isEqualTo(900);
  }
}
