package dev.simkit.federation.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.object.ValueType;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.io.ValueReader;
import dev.simkit.kernels.internal.io.ValueWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private enum Colour {
    RED,
    GREEN {}
  }

  private record Primitives(
      long z, int y, short x, byte w, char v, boolean u, double t, float s, String none) {}

  private record Box<T>(T contents) {}

  private static final Object EVERYTHING =
      List.of(
          new Primitives(
              Long.MIN_VALUE, -1, (short) -2, (byte) -3, '\uD800', true, -0.0, 1.5f, null),
          new Box<>(new Box<>(Map.of(Colour.GREEN, Set.of(1, 2), Colour.RED, Set.of()))),
          "plain, é, \uD83D\uDE00 and half of one: \uD83D",
          Stream.of(1L, null).toList(),
          List.of(Optional.empty(), Optional.of(Double.NaN)),
          List.of(BigInteger.TEN.pow(30), new BigDecimal("1.50"), new UUID(1, 2)),
          List.of(Duration.ofNanos(1), LocalDate.of(2000, 2, 29)));

  private static BinaryWriter written(Object value) {
    BinaryWriter out = new BinaryWriter();
    new ValueWriter().writeAlone(value, out);
    return out;
  }

  private static Object read(byte[] bytes, int length) {
    return new ValueReader(ValuesTest.class.getClassLoader())
        .readAlone(new FrameReader(3, bytes, length));
  }

  @Test
  void everyKindOfValueArrivesEqual() {
    BinaryWriter out = written(EVERYTHING);
    assertThat(read(out.array(), out.length())).isEqualTo(EVERYTHING);
  }

  @Test
  void aClassIsNamedOnlyOnce() {
    ValueWriter writer = new ValueWriter();
    BinaryWriter out = new BinaryWriter();
    writer.writeAlone(new Box<>(1), out);
    writer.writeAlone(new Box<>(2), out.clear());
    // The record and its number each have two tags and an int.
    assertThat(out.length()).isEqualTo(2 * (2 + Integer.BYTES));
  }

  @Test
  void aFrameThatEndsTooSoonIsBlamedOnItsSender() {
    BinaryWriter out = written(EVERYTHING);
    for (int i = 0; i < out.length(); i++) {
      int length = i;
      assertThatThrownBy(() -> read(out.array(), length))
          .isInstanceOf(Failure.class)
          .hasMessageStartingWith("rank 3: it sent a malformed frame");
    }
  }

  @Test
  void aDamagedFrameGivesAValueOrOneOfOurOwnErrors() {
    BinaryWriter out = written(EVERYTHING);
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      byte[] damaged = out.array().clone();
      damaged[random.nextInt(out.length())] = (byte) random.nextInt(-2, 30);
      try {
        read(damaged, out.length());
      } catch (Failure | ModelException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  @Test
  void aFrameCannotNameAClassThatIsNoRecord() {
    BinaryWriter out = new BinaryWriter();
    out.putChoice(ValueWriter.Encoding.VALUE).putChoice(ValueType.RECORD);
    out.putInt(0).putText(StringBuilder.class.getName());
    assertThatThrownBy(() -> read(out.array(), out.length()))
        .hasMessageContaining("java.lang.StringBuilder is neither an enum nor a model's record");
  }
}
