package dev.simkit.api.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * State that logs its own writes. Before a write, a subclass calls {@code save} with a slot number
 * of its choosing; to undo the write, the kernel hands slot and old value back to {@code restore},
 * newest first. With no journal attached, the cost is one null check.
 *
 * <p>Running out of memory can be undone too, so a write must be made if and only if it is logged.
 */
public abstract class Container {
  transient @Nullable Journal journal;
  transient int part;

  protected Container() {}

  protected final void save(int slot, long old) {
    Journal log = journal;
    if (log != null && log.isWanted) {
      log.add(part, slot, old);
    }
  }

  protected final void saveDouble(int slot, double old) {
    save(slot, Double.doubleToRawLongBits(old));
  }

  protected final void saveReference(int slot, @Nullable Object old, @Nullable Object next) {
    Journal log = journal;
    if (log != null) {
      log.addReference(part, slot, old, next);
    }
  }

  protected abstract void restore(int slot, long old);

  protected void restoreReference(int slot, @Nullable Object old) {
    throw new IllegalStateException(getClass().getName() + " holds no references");
  }

  protected void forEachReference(Consumer<Object> action) {}

  /** Returns what a checkpoint needs to rebuild the transient fields, which it does not store. */
  protected long[] exportTransient() {
    return new long[0];
  }

  /** Rebuilds the transient fields, once a checkpoint has filled the others. */
  protected void importTransient(long[] words) {}
}
