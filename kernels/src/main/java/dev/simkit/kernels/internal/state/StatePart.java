package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.object.ReachedObject;
import org.jspecify.annotations.Nullable;

/** One object of an LP's state, as the undo log knows it. */
abstract class StatePart {
  final Object object;

  /** Its number within the LP, which journal entries carry. */
  int number;

  StatePart(Object object) {
    this.object = object;
  }

  void attach(Journal journal, int newNumber) {
    number = newNumber;
  }

  /** Loads what {@link #logChanges} reads first into the cache. */
  long prefetch() {
    return number;
  }

  boolean needsComparing() {
    return true;
  }

  /** Returns roughly how long a comparison takes. */
  int compareNanos() {
    return 5;
  }

  /** Logs the old value of whatever has changed or, to measure full copying, of everything. */
  abstract void logChanges(Journal journal, boolean logAll);

  abstract void restore(int slot, long old);

  abstract void restoreReference(int slot, @Nullable Object old);

  /** Returns a part for an object that {@link StateRules#requireSavable} has passed. */
  static StatePart of(ReachedObject reached) {
    Object object = reached.object();
    if (object instanceof Container container) {
      return new ContainerPart(container);
    }
    return object.getClass().isArray() ? new ArrayPart(object) : FieldSaver.partFor(object);
  }
}
