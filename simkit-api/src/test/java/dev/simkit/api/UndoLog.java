package dev.simkit.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Undoes the writes of containers through a {@link Journal}, as an optimistic kernel does. */
public final class UndoLog {
  private final Journal journal = new Journal();
  private final List<Container> parts = new ArrayList<>();
  private final Deque<Long> undoable = new ArrayDeque<>();
  private long noted;

  /** Logs these containers, or those that they are made of. */
  public UndoLog(Object... holders) {
    Stream.of(holders).forEach(this::attach);
  }

  /** Returns a point to come back to. */
  public long mark() {
    while (noted < journal.position()) {
      undoable.push(noted++);
    }
    return noted;
  }

  public void undoTo(long mark) {
    mark();
    while (!undoable.isEmpty() && undoable.peek() >= mark) {
      long at = undoable.pop();
      Container part = parts.get(journal.part(at));
      if (journal.isReference(at)) {
        Containers.restoreReference(part, journal.slot(at), journal.reference(at));
      } else {
        Containers.restore(part, journal.slot(at), journal.value(at));
      }
    }
    assertThat(journal.position()).as("undoing logs nothing").isEqualTo(noted);
  }

  /** Gives up the means to undo what has been done so far. */
  public void commit() {
    journal.dropBefore(mark());
    undoable.clear();
  }

  private void attach(Object holder) {
    if (holder instanceof Container container) {
      Containers.attach(container, journal, parts.size());
      parts.add(container);
    } else {
      ClassDescription.of(holder).fields.forEach(part -> attach(Introspection.read(part, holder)));
    }
  }
}
