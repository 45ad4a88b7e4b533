package dev.simkit.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JournalTest {
  private final Journal journal = new Journal();

  @Test
  void entriesSurviveGrowthWhereverTheRingHasWrapped() {
    for (int i = 0; i < 10_000; i++) {
      if (i % 3 == 0) {
        journal.addReference(Integer.MAX_VALUE - i, -i, i, null);
      } else {
        journal.add(Integer.MAX_VALUE - i, -i, ~i);
      }
      journal.dropBefore(Math.min(i, 1500));
    }

    for (int i = 1500; i < 10_000; i++) {
      Object old = journal.isReference(i) ? journal.reference(i) : "word " + journal.value(i);
      assertThat(List.of(journal.part(i), journal.slot(i), old))
          .isEqualTo(List.of(Integer.MAX_VALUE - i, -i, i % 3 == 0 ? i : "word " + ~i));
    }
  }

  @Test
  void onlyMutableObjectsAreListedAsStored() {
    int[] mutable = {1};
    journal.addReference(0, 0, new int[0], "text");
    journal.addReference(0, 0, null, mutable);

    assertThat(journal.storedMutables()).containsExactly((Object) mutable);
  }
}
