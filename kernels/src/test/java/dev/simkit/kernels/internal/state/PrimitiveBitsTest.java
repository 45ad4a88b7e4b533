package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.lang.reflect.Array;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PrimitiveBitsTest {
  static Stream<Arguments> extremeValues() {
    return Stream.of(
        arguments(new boolean[] {true}, 1L),
        arguments(new byte[] {Byte.MIN_VALUE}, -128L),
        arguments(new short[] {Short.MIN_VALUE}, -32_768L),
        arguments(new char[] {Character.MAX_VALUE}, 65_535L),
        arguments(new int[] {Integer.MIN_VALUE}, -(1L << 31)),
        arguments(new long[] {Long.MAX_VALUE}, Long.MAX_VALUE),
        arguments(new float[] {1.0f}, 127L << 23),
        arguments(new double[] {-0.0}, 1L << 63));
  }

  @ParameterizedTest
  @MethodSource("extremeValues")
  void everyPrimitiveBecomesItsBitsAndComesBack(Object array, long bits) {
    assertThat(PrimitiveBits.ofItem(array, 0)).isEqualTo(bits);
    assertThat(PrimitiveBits.boxed(array.getClass().getComponentType(), bits))
        .isEqualTo(Array.get(array, 0));
  }

  @Test
  void aNanKeepsItsOwnBits() {
    assertThat(PrimitiveBits.of(Double.longBitsToDouble(0x7ff8_0000_0000_0123L)))
        .isEqualTo(0x7ff8_0000_0000_0123L);
    assertThat(PrimitiveBits.of(Float.intBitsToFloat(0x7fc0_0123))).isEqualTo(0x7fc0_0123L);
  }
}
