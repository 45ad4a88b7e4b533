package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.state.LongArray;
import dev.simkit.api.state.ObjectList;
import dev.simkit.kernels.internal.state.HoldingLp.Box;
import dev.simkit.kernels.internal.sync.RunFixture;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** A test changes the LP as an event would, and then saves or forgets the changes. */
class LpStateTest {
  private final long[] array = {1, 2};
  private final LongArray container = new LongArray(1);
  private final Object[] original = {array, container};
  private final RunFixture run = HoldingLp.runOf(List.of(() -> HoldingLp.of(original)));
  private final HoldingLp lp = (HoldingLp) run.lp(0);
  private final StateSaver saver = run.newSaver(false);
  private final Journal journal = saver.journal();
  private final LpState state = new LpState(lp, saver);

  @Test
  void fieldsArraysAndContainersGoBackToAnyEarlierEvent() {
    long[] starts = new long[3];
    for (int event = 0; event < 3; event++) {
      starts[event] =
          save(
              () -> {
                lp.count += 1;
                array[1] += 10;
                container.add(0, 100);
              });
    }

    undoTo(starts[2]);
    assertThat(new long[] {lp.count, array[1], container.get(0)}).containsExactly(2, 22, 200);
    undoTo(starts[0]);
    assertThat(new long[] {lp.count, array[1], container.get(0)}).containsExactly(0, 2, 0);
  }

  @Test
  void anEventThatChangesNothingLogsNothingUnlessAllFieldsAreCopied() {
    state.saveChanges(saver);
    assertThat(journal.position()).isZero();

    StateSaver copier = run.newSaver(true);
    new LpState(lp, copier).saveChanges(copier);
    assertThat(copier.journal().position()).isEqualTo(6); // two fields, and two arrays of two
  }

  @Test
  void aNewObjectIsSavedFromTheEventThatStoresIt() {
    Box box = new Box();
    box.value = 5;
    save(() -> lp.held = box);

    undoTo(save(() -> box.value = 6));

    assertThat(box.value).isEqualTo(5);
  }

  @Test
  void undoingAReplacementBringsBackTheOldObjectsWhichAreThenSavedAgain() {
    undoTo(
        save(
            () -> {
              array[0] = 8;
              lp.held = new Object[] {container}; // which changes the container's part number
            }));
    assertThat(lp.held).isSameAs(original);

    undoTo(
        save(
            () -> {
              array[1] = 9;
              container.set(0, 9);
            }));
    assertThat(array).containsExactly(1, 2);
    assertThat(container.get(0)).isZero();
  }

  @Test
  void storingAKnownObjectLogsOnlyTheField() {
    save(() -> lp.held = array);

    assertThat(journal.position()).isEqualTo(1);
  }

  @Test
  void anEventThatStoresSomethingUnsavableIsRefusedButCanBeUndone() {
    lp.count = 4;
    lp.held = new CopyOnWriteArrayList<String>();

    assertThatThrownBy(() -> state.saveChanges(saver)).isInstanceOf(ModelException.class);

    undoTo(0);
    assertThat(lp.count).isZero();
    assertThat(lp.held).isSameAs(original);
  }

  @Test
  void aForgottenEventLeavesNoLogAndOutlastsTheUndoingOfLaterOnes() {
    lp.count = 4;
    container.set(0, 4);
    state.forgetChanges(saver, 0);
    state.refreshShadows(saver);
    assertThat(journal.position()).isZero();

    undoTo(save(() -> lp.count = 5));

    assertThat(lp.count).isEqualTo(4);
    assertThat(container.get(0)).isEqualTo(4);
  }

  @Test
  void anUnsavableObjectThatAForgottenEventPutsInAContainerIsRefusedAtOnce() {
    ObjectList<Object> list = new ObjectList<>();
    save(() -> lp.held = list);
    long start = journal.position();
    list.add(new CopyOnWriteArrayList<String>());

    assertThatThrownBy(() -> state.forgetChanges(saver, start)).isInstanceOf(ModelException.class);
    assertThat(journal.position()).isEqualTo(start);
  }

  /** Returns the journal's position before the event. */
  private long save(Runnable event) {
    long start = journal.position();
    event.run();
    state.saveChanges(saver);
    return start;
  }

  private void undoTo(long position) {
    state.undo(journal, position, journal.position());
    journal.rewind(position);
  }
}
