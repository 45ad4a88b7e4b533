package dev.simkit.api.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A kernel's access to {@link Container}s. */
public final class Containers {
  private Containers() {}

  /** Has the container log its writes, under a number that identifies it within its LP. */
  public static void attach(Container container, Journal journal, int part) {
    container.journal = journal;
    container.part = part;
  }

  public static void detach(Container container) {
    container.journal = null;
  }

  public static void restore(Container container, int slot, long old) {
    container.restore(slot, old);
  }

  public static void restoreReference(Container container, int slot, @Nullable Object old) {
    container.restoreReference(slot, old);
  }

  public static void forEachReference(Container container, Consumer<Object> action) {
    container.forEachReference(action);
  }

  public static long[] exportTransient(Container container) {
    return container.exportTransient();
  }

  public static void importTransient(Container container, long[] words) {
    container.importTransient(words);
  }
}
