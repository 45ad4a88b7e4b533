package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImmutabilityCacheTest {
  private final ImmutabilityCache cache = new ImmutabilityCache();

  @Test
  void askingAgainGivesTheSameAnswer() {
    Object immutable = List.of("a");
    Object mutable = List.of(new long[1]);
    for (int asked = 0; asked < 2; asked++) {
      assertThat(cache.isImmutable(immutable)).isTrue();
      assertThat(cache.isImmutable(mutable)).isFalse();
    }
  }

  @Test
  void aMutableObjectIsNotMistakenForAnEqualImmutableOne() {
    assertThat(cache.isImmutable(List.of("a"))).isTrue();
    assertThat(cache.isImmutable(new ArrayList<>(List.of("a")))).isFalse();
  }
}
