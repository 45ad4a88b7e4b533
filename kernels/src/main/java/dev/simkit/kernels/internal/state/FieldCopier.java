package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Journal;

/**
 * Copies the fields of a {@link CopyLayout} to a journal and back. For an LP with few fields that
 * is quicker than finding which have changed, as it needs no shadows and no branches. One copier
 * serves all objects of a class.
 */
public class FieldCopier {
  /** The copier for LPs of which nothing is copied. */
  public static final FieldCopier NONE = new FieldCopier(CopyLayout.EMPTY);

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

  public final void save(Object object, Journal journal) {
    if (entries > 0) {
      fill(journal, journal.addBlock(entries), object);
    }
  }

  /** Puts back the copy that starts at a position. */
  public void restore(Object object, Journal journal, long block) {}

  void fill(Journal journal, long block, Object object) {}
}
