package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.ModelException;
import dev.simkit.api.state.LongArray;
import dev.simkit.kernels.internal.sync.RunFixture;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class StateSaverTest {
  private static final StatePart[] NO_PARTS = {};

  private final RunFixture run = HoldingLp.runOf(List.of(HoldingLp::new));
  private final HoldingLp lp = (HoldingLp) run.lp(0);
  private final StateSaver saver = run.newSaver(false);

  @Test
  void eachObjectThatCanItselfChangeGetsAPartOfItsKind() {
    lp.held = List.of(new long[1], new LongArray(1), new long[0]);

    assertThat(saver.findParts(lp, NO_PARTS))
        .satisfiesExactly(
            part -> assertThat(part).isInstanceOf(FieldsPart.class),
            part -> assertThat(part).isInstanceOf(ArrayPart.class),
            part -> assertThat(part).isInstanceOf(ContainerPart.class));
  }

  @Test
  void aNewPartStartsFromTheCurrentValuesAndLogsNothing() {
    lp.count = 7;
    lp.held = new long[] {1};

    for (StatePart part : saver.findParts(lp, NO_PARTS)) {
      part.logChanges(saver.journal(), false);
    }

    assertThat(saver.journal().position()).isZero();
    assertThat(saver.journal().storedMutables()).isEmpty();
  }

  @Test
  void knownPartsAreKeptOnlyWhileTheLpCanReachThem() {
    lp.held = new long[1];
    StatePart[] known = saver.findParts(lp, NO_PARTS);
    assertThat(saver.findParts(lp, known)).containsExactly(known);

    lp.held = null;
    assertThat(saver.findParts(lp, known)).containsExactly(known[0]);
  }

  @Test
  void stateThatCannotBeRolledBackIsRefusedWithTheLpsName() {
    lp.held = new CopyOnWriteArrayList<String>();

    assertThatThrownBy(() -> saver.requireSavable(lp))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("lp0 holds a java.util.concurrent.CopyOnWriteArrayList");
  }
}
