package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.simkit.api.internal.object.ReachedObject;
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
        arguments(new long[1], true),
        arguments(new long[0], false),
        arguments(new Box(), true),
        arguments(new LongArray(1), true),
        arguments(new Wrapper(new long[1]), false),
        arguments(List.of(new long[1]), false),
        arguments(new ArrayList<String>(), true));
  }

  @ParameterizedTest
  @MethodSource("objects")
  void anObjectIsJudgedWithoutWhatItRefersTo(Object object, boolean mutable) {
    ReachedObject reached = ReachedObject.root(object);

    assertThat(reached.canChange()).isEqualTo(mutable);
  }

  @ParameterizedTest
  @CsvSource({"0, .held", "2, .held[][]", "12, [][][][][][][][][][][][]"})
  void aPathNamesTheLpsClassAndTheLastTwelveSteps(int items, String steps)
      throws NoSuchFieldException {
    ReachedObject lp = ReachedObject.root(new HoldingLp());
    ReachedObject reached =
        new ReachedObject("", lp.type(), lp, HoldingLp.class.getDeclaredField("held"), -1);
    for (int i = 0; i < items; i++) {
      reached = new ReachedObject("", lp.type(), reached, null, -1);
    }

    assertThat(reached.path()).isEqualTo("HoldingLp" + steps);
  }
}
