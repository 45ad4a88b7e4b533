package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.Journal;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FieldSaverTest {
  private final Journal journal = new Journal();

  @SuppressWarnings("UnusedVariable") // read by the saver
  private static final class Primitives {
    boolean a = true;
    byte b = -2;
    short c = -3;
    char d = Character.MAX_VALUE;
    int e = -5;
    long f = Long.MIN_VALUE;
    float g = 1.0f;
    double h = -0.0;
  }

  @SuppressWarnings("UnusedVariable") // read by the saver
  private static final class References {
    long[] mutable = {1};
    @ReadOnly long[] readOnly = {2};
    String text = "text";
  }

  private record Constant(long value) {}

  @Test
  void everyPrimitiveFieldIsComparedByItsBitsInItsOwnSlot() {
    StatePart part = FieldSaver.partFor(new Primitives());
    part.logChanges(new Journal(), false); // fills the shadows

    part.logChanges(journal, true);

    assertThat(LongStream.range(0, journal.position()).map(journal::slot))
        .containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 6L, 7L);
    assertThat(LongStream.range(0, 8).map(journal::value))
        .containsExactly(1L, -2L, -3L, 65_535L, -5L, Long.MIN_VALUE, 127L << 23, 1L << 63);
  }

  @Test
  void everyReferenceIsLoggedButAReadOnlyOneLeadsToNoMoreState() {
    References object = new References();

    FieldSaver.partFor(object).logChanges(journal, false);

    assertThat(journal.position()).isEqualTo(3);
    assertThat(journal.storedMutables()).singleElement().isSameAs(object.mutable);
  }

  @Test
  void anObjectWithOnlyFinalFieldsHasNothingToCompare() {
    StatePart part = FieldSaver.partFor(new Constant(1));

    part.logChanges(journal, true);

    assertThat(part.needsComparing()).isFalse();
    assertThat(journal.position()).isZero();
  }

  @Test
  void aClassIsCompiledOnlyOnce() {
    assertThat(FieldSaver.partFor(new Primitives()))
        .hasSameClassAs(FieldSaver.partFor(new Primitives()));
  }
}
