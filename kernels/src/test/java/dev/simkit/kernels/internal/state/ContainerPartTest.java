package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.state.LongArray;
import dev.simkit.api.state.ObjectList;
import org.junit.jupiter.api.Test;

class ContainerPartTest {
  private final Journal journal = new Journal();

  @Test
  void anAttachedContainerLogsItsOwnWritesUnderThePartsNumber() {
    LongArray array = new LongArray(4);
    array.set(2, 7);
    ContainerPart part = new ContainerPart(array);
    part.attach(journal, 5);

    array.set(2, 9);
    assertThat(part.needsComparing()).isFalse();
    assertThat(journal.position()).isEqualTo(1);
    assertThat(journal.part(0)).isEqualTo(5);

    part.restore(journal.slot(0), journal.value(0));
    assertThat(array.get(2)).isEqualTo(7);
  }

  @Test
  void aReplacedItemIsRestored() {
    ObjectList<String> list = new ObjectList<>();
    list.add("old");
    Container items =
        (Container) Introspection.read(ClassDescription.of(list).references.get(0), list);
    ContainerPart part = new ContainerPart(items);
    part.attach(journal, 0);
    list.set(0, "new");

    part.restoreReference(journal.slot(0), journal.reference(0));

    assertThat(list.get(0)).isEqualTo("old");
  }
}
