package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.internal.Journal;
import java.lang.reflect.Field;
import java.util.List;
import org.junit.jupiter.api.Test;

class FieldCopierTest {
  private final Journal journal = new Journal();

  private static final class Helper {
    int count;
    double level;
  }

  private static final class Small extends Lp {
    final Helper helper = new Helper();
    final Helper absent = null;
    long total;
    float share;
    boolean busy;
    char letter;
    String label = "old";

    @Override
    protected void process(Event event) {}

    List<Object> values() {
      return List.of(helper.count, helper.level, total, share, busy, letter, label);
    }
  }

  private static final class Linked extends Lp {
    @SuppressWarnings("unused") // The layout reads them.
    final Helper helper = new Helper();

    @SuppressWarnings("unused")
    Helper current = new Helper();

    @Override
    protected void process(Event event) {}
  }

  @Test
  void aCopyRestoresEveryFieldOfTheLpAndItsHelpersWhereverItLiesInTheRing() {
    Small lp = new Small();
    FieldCopier copier = FieldSaver.copierFor(lp);
    for (int event = 1; event <= 3000; event++) {
      journal.add(0, 0, 0);
      List<Object> before = lp.values();
      long block = journal.position();
      copier.save(lp, journal);
      change(lp, -event);
      copier.restore(lp, journal, block);
      assertThat(lp.values()).isEqualTo(before);

      change(lp, event);
      journal.dropBefore(block);
    }
    assertThat(lp.absent).isNull();
  }

  private static void change(Small lp, int value) {
    lp.helper.count = value;
    lp.helper.level = value / 3.0;
    lp.total = (long) value << 33;
    lp.share = value / 7f;
    lp.busy = value > 0;
    lp.letter = (char) value;
    lp.label = "label " + value;
  }

  @Test
  void anLpWithAFieldThatMayLeadToMoreStateIsNotCopiedThoughItsHelperIs() {
    CopyLayout layout = CopyLayout.ofLp(Linked.class);

    assertThat(layout.copiesLp()).isFalse();
    assertThat(layout.helpers()).extracting(Field::getName).containsExactly("helper");
  }
}
