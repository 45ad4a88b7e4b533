package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.simkit.api.internal.Journal;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ArrayPartTest {
  private final Journal journal = new Journal();

  static Stream<Arguments> arraysAndNewItems() {
    return Stream.of(
        arguments(new boolean[5], true),
        arguments(new byte[] {1, -2, 3, 4, 5}, (byte) 9),
        arguments(new short[] {1, -2, 3, 4, 5}, (short) 9),
        arguments(new char[] {'a', 'b', 'c', 'd', 'e'}, 'z'),
        arguments(new int[] {1, -2, 3, 4, 5}, 9),
        arguments(new long[] {1, Long.MIN_VALUE, 3, 4, 5}, 9L),
        arguments(new float[] {1, Float.NaN, Float.NaN, 4, 0}, -0.0f),
        arguments(new double[] {1, Double.NaN, Double.NaN, 4, 0}, -0.0),
        arguments(new String[] {"a", null, "c", "d", "e"}, "z"));
  }

  @ParameterizedTest
  @MethodSource("arraysAndNewItems")
  void changedItemsAreLoggedOnceAndRestored(Object array, Object newItem) {
    List<Object> before = items(array);
    ArrayPart part = new ArrayPart(array);
    IntStream.of(0, 1, 4).forEach(index -> Array.set(array, index, newItem));

    part.logChanges(journal, false);
    part.logChanges(journal, false);
    assertThat(LongStream.range(0, journal.position()).map(journal::slot))
        .containsExactly(0L, 1L, 4L);

    for (int at = 2; at >= 0; at--) {
      if (journal.isReference(at)) {
        part.restoreReference(journal.slot(at), journal.reference(at));
      } else {
        part.restore(journal.slot(at), journal.value(at));
      }
    }
    assertThat(items(array)).isEqualTo(before);
    part.logChanges(journal, false);
    assertThat(journal.position()).as("entries, once the shadow is restored too").isEqualTo(3);
  }

  @Test
  void anEqualButDistinctObjectIsAChange() {
    Object[] array = {new ArrayList<String>()};
    ArrayPart part = new ArrayPart(array);
    array[0] = new ArrayList<String>();

    part.logChanges(journal, false);

    assertThat(journal.storedMutables()).singleElement().isSameAs(array[0]);
  }

  @Test
  void fullCopyingLogsUnchangedItemsToo() {
    new ArrayPart(new long[5]).logChanges(journal, true);

    assertThat(journal.position()).isEqualTo(5);
  }

  private static List<Object> items(Object array) {
    return IntStream.range(0, Array.getLength(array))
        .mapToObj(index -> Array.get(array, index))
        .toList();
  }
}
