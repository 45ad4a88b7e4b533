package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.Journal;
import dev.simkit.kernels.internal.state.HoldingLp.Box;
import org.junit.jupiter.api.Test;

class FieldsPartTest {
  private final Journal journal = new Journal();
  private final Box box = new Box();
  private final StatePart part = FieldSaver.partFor(box);

  private static final class Narrow {
    byte value;
  }

  @Test
  void aChangeIsLoggedOnceWithThePartsNumberAndTheOldValue() {
    part.attach(journal, 3);
    for (long value : new long[] {7, 7, 9}) {
      box.value = value;
      part.logChanges(journal, false);
    }

    assertThat(journal.position()).isEqualTo(2);
    assertThat(journal.part(1)).isEqualTo(3);
    assertThat(journal.value(1)).isEqualTo(7);
  }

  @Test
  void restoringAPrimitiveSetsTheFieldAndItsShadow() {
    Narrow narrow = new Narrow();
    StatePart narrowPart = FieldSaver.partFor(narrow);

    narrowPart.restore(0, -5);

    narrowPart.logChanges(journal, false);
    assertThat(narrow.value).isEqualTo((byte) -5);
    assertThat(journal.position()).isZero();
  }

  @Test
  void restoringAReferenceSetsTheFieldAndItsShadow() {
    box.next = "new";
    part.logChanges(journal, false);

    part.restoreReference(journal.slot(0), journal.reference(0));

    part.logChanges(journal, false);
    assertThat(box.next).isNull();
    assertThat(journal.position()).isEqualTo(1);
  }

  @Test
  void fullCopyingLogsUnchangedFieldsToo() {
    part.logChanges(journal, true);

    assertThat(journal.position()).isEqualTo(2);
  }
}
