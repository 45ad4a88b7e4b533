package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;

/**
 * Copies the fields of an LP to the journal before an event, with those of the helper objects in
 * its final fields. For a few fields that is quicker than finding which have changed, as it needs
 * no shadows and no branches. One copier serves all LPs of a class.
 */
public abstract class FieldCopier {
  /** The copier for LPs of which nothing is copied. */
  public static final FieldCopier NONE =
      new FieldCopier(CopyLayout.EMPTY) {
        @Override
        void fill(Journal journal, long block, Object lp) {}
      };

  final CopyLayout layout;
  private final int entries;

  FieldCopier(CopyLayout layout) {
    this.layout = layout;
    entries = layout.entries();
  }

  /** Returns how many entries of the journal a copy takes. */
  public final int entries() {
    return entries;
  }

  public final void save(LpCore lp, Journal journal) {
    if (entries > 0) {
      fill(journal, journal.addBlock(entries), lp);
    }
  }

  abstract void fill(Journal journal, long block, Object lp);

  /** Puts back the copy that starts at a position. */
  public final void restore(LpCore lp, Journal journal, long block) {
    for (int i = 0; i < layout.cells().size(); i++) {
      CopyLayout.Cell cell = layout.cells().get(i);
      Object owner = cell.helper() == null ? lp : Introspection.read(cell.helper(), lp);
      if (owner == null) {
        continue;
      }
      if (cell.field().getType().isPrimitive()) {
        PrimitiveBits.write(cell.field(), owner, journal.word(block, cell.offset()));
      } else {
        Introspection.write(cell.field(), owner, journal.reference(block + cell.offset()));
      }
    }
  }
}
