package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.simkit.api.state.LongArray;
import dev.simkit.kernels.internal.state.HoldingLp.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReachedObjectTest {
  private record Wrapper(Object content) {}

  static Stream<Arguments> objects() {
    return Stream.of(
        arguments(new long[1], true, false),
        arguments(new long[0], false, false),
        arguments(new Box(), true, false),
        arguments(new LongArray(1), true, false),
        arguments(new Wrapper(new long[1]), false, false),
        arguments(List.of(new long[1]), false, false),
        arguments(new ArrayList<String>(), true, true));
  }

  @ParameterizedTest
  @MethodSource("objects")
  void anObjectIsJudgedWithoutWhatItRefersTo(Object object, boolean mutable, boolean opaque) {
    ReachedObject reached = new ReachedObject(object, null, null);

    assertThat(reached.isMutable()).isEqualTo(mutable);
    assertThat(reached.isOpaque()).isEqualTo(opaque);
  }

  @ParameterizedTest
  @CsvSource({"0, .held", "2, .held[][]", "12, [][][][][][][][][][][][]"})
  void aPathNamesTheLpsClassAndTheLastTwelveSteps(int items, String steps)
      throws NoSuchFieldException {
    ReachedObject lp =
        new ReachedObject(HoldingLp.runOf(List.of(HoldingLp::new)).lp(0), null, null);
    ReachedObject reached =
        new ReachedObject(new Object[1], lp, HoldingLp.class.getDeclaredField("held"));
    for (int i = 0; i < items; i++) {
      reached = new ReachedObject(new Object[1], reached, null);
    }

    assertThat(reached.path()).isEqualTo("HoldingLp" + steps);
  }
}
