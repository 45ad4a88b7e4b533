package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.Journal;
import org.jspecify.annotations.Nullable;

/** A container, which logs and undoes its own writes. */
final class ContainerPart extends StatePart {
  private final Container container;

  ContainerPart(Container container) {
    super(container);
    this.container = container;
  }

  @Override
  void attach(Journal journal, int newNumber) {
    super.attach(journal, newNumber);
    Containers.attach(container, journal, newNumber);
  }

  @Override
  boolean needsComparing() {
    return false;
  }

  @Override
  void logChanges(Journal journal, boolean logAll) {}

  @Override
  void restore(int slot, long old) {
    Containers.restore(container, slot, old);
  }

  @Override
  void restoreReference(int slot, @Nullable Object old) {
    Containers.restoreReference(container, slot, old);
  }
}
