package dev.simkit.kernels.internal.state;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import java.util.Arrays;
import java.util.Objects;

/**
 * All the parts of one LP, saved incrementally. An event that stores a new mutable object adds to
 * the list of parts, which is itself logged and undone. Objects that the LP has dropped stay on the
 * list until that has doubled; then the whole LP is walked again.
 */
public class LpState {
  /** The part number of a journal entry that holds an earlier list of parts. */
  private static final int PARTS = Integer.MAX_VALUE;

  private static final StatePart[] NO_PARTS = {};
  private static final int SPARE_PARTS = 4;

  /**
   * Comparing more than this for each event costs more than logging the event for periodic saving.
   */
  private static final int MAX_COMPARE_NANOS = 100;

  /**
   * A stored object takes a microsecond to inspect, so periodic saving pays once this many come
   * within so many events.
   */
  private static final int COUNTED_STORES = 32;

  private static final int MAX_EVENTS_FOR_STORES = 32 * COUNTED_STORES;

  private final LpCore lp;
  private StatePart[] parts = NO_PARTS;
  private StatePart[] compared = NO_PARTS;
  private int partsAtLastWalk;
  private boolean stale;
  private boolean needsPeriodicSaving;
  private int stores;
  private int activityAtFirstStore;

  /**
   * Inspects an LP that has been initialised.
   *
   * @throws ModelException if it holds something that cannot be rolled back
   */
  public LpState(LpCore lp, StateSaver saver) {
    this(lp, saver, true);
  }

  /** Makes one that has no parts, unless the LP may be rolled back. */
  protected LpState(LpCore lp, StateSaver saver, boolean rollsBack) {
    this.lp = lp;
    if (rollsBack) {
      StatePart[] found = saver.findParts(lp, NO_PARTS);
      if (found != null) {
        setParts(found, saver.journal());
      }
      partsAtLastWalk = parts.length;
      needsPeriodicSaving = found == null || isCostly(saver);
    }
  }

  /** Loads the shadows that every event uses into the cache. */
  public final long prefetch() {
    return compared.length == 0 ? 0 : compared[0].prefetch();
  }

  public final LpCore lp() {
    return lp;
  }

  /** Returns whether any part is compared with a shadow after each event. */
  protected final boolean hasShadows() {
    return compared.length > 0;
  }

  /** Returns false if all that can change is copied. No event can then give the LP a part. */
  protected final boolean hasParts() {
    return parts.length > 0;
  }

  /**
   * Logs what the last event changed in plain fields and arrays.
   *
   * @throws ModelException if it stored something that cannot be rolled back; it can still be
   *     undone
   */
  public final void saveChanges(StateSaver saver) {
    logChanges(saver);
    if (!saver.journal().storedMutables().isEmpty()) {
      addNewParts(saver);
    }
  }

  /** Logs the changes, but does not look into objects that were stored. */
  public final void logChanges(StateSaver saver) {
    Journal journal = saver.journal();
    for (StatePart part : compared) {
      part.logChanges(journal, saver.logsAllFields);
    }
  }

  /** Undoes and forgets all that the LP has done since a journal position, logged or not. */
  public final void revert(StateSaver saver, long journalStart) {
    Journal journal = saver.journal();
    // What is logged goes first, which makes room in the journal for the rest.
    undoAndForget(journal, journalStart);
    logChanges(saver);
    undoAndForget(journal, journalStart);
  }

  private void undoAndForget(Journal journal, long journalStart) {
    undo(journal, journalStart, journal.position());
    journal.rewind(journalStart);
    journal.storedMutables().clear();
  }

  /** Stops following the LP, and its containers from logging. */
  public final void detach() {
    compared = NO_PARTS;
    for (StatePart part : parts) {
      if (part.object instanceof Container container) {
        Containers.detach(container);
      }
    }
  }

  /**
   * Drops the log of the last event, which began at the given journal position and can then not be
   * undone. The shadows are out of date until {@link #refreshShadows}.
   */
  public final void forgetChanges(StateSaver saver, long journalStart) {
    Journal journal = saver.journal();
    stale = true;
    journal.rewind(journalStart);
    if (!journal.storedMutables().isEmpty()) {
      refreshShadows(saver);
    }
  }

  /**
   * Brings the shadows up to date, if events have gone unsaved.
   *
   * @throws ModelException if one of them stored something that cannot be rolled back
   */
  public final void refreshShadows(StateSaver saver) {
    if (stale) {
      stale = false;
      long position = saver.journal().position();
      try {
        saveChanges(saver);
      } finally {
        saver.journal().rewind(position);
      }
    }
  }

  private void addNewParts(StateSaver saver) {
    Journal journal = saver.journal();
    StatePart[] found;
    try {
      if (parts.length < 2 * partsAtLastWalk + SPARE_PARTS) {
        found = saver.addParts(lp, parts, this::isPart);
      } else {
        found = saver.findParts(lp, parts);
        partsAtLastWalk = found == null ? 0 : found.length;
      }
    } finally {
      journal.storedMutables().clear();
    }
    if (found != null && found != parts) {
      journal.addReference(PARTS, 0, parts, null);
      setParts(found, journal);
    }
    if (stores++ % COUNTED_STORES == 0) {
      activityAtFirstStore = Lps.activity(lp);
    }
    needsPeriodicSaving = found == null || isCostly(saver);
  }

  private boolean isCostly(StateSaver saver) {
    long nanos = 0;
    for (StatePart part : compared) {
      nanos += part.compareNanos();
    }
    boolean storesOften =
        stores > 0
            && stores % COUNTED_STORES == 0
            && Lps.activity(lp) - activityAtFirstStore < MAX_EVENTS_FOR_STORES;
    return saver.method == SavingMethod.AUTO && (nanos > MAX_COMPARE_NANOS || storesOften);
  }

  /**
   * Returns whether it cannot follow the LP's further events, or only at great cost. The last one
   * can still be undone.
   */
  protected final boolean needsPeriodicSaving() {
    return needsPeriodicSaving;
  }

  /** Follows the LP again after {@link #detach}. The LP must be as it was then. */
  protected final void attach(Journal journal) {
    needsPeriodicSaving = false;
    setParts(parts, journal);
  }

  private boolean isPart(Object object) {
    for (StatePart part : parts) {
      if (part.object == object) {
        return true;
      }
    }
    return false;
  }

  /** Undoes the journal's entries between two positions, all of which must be this LP's. */
  public final void undo(Journal journal, long from, long to) {
    for (long at = to - 1; at >= from; at--) {
      int part = journal.part(at);
      if (part == PARTS) {
        setParts((StatePart[]) Objects.requireNonNull(journal.reference(at)), journal);
      } else if (journal.isReference(at)) {
        parts[part].restoreReference(journal.slot(at), journal.reference(at));
      } else {
        parts[part].restore(journal.slot(at), journal.value(at));
      }
    }
  }

  private void setParts(StatePart[] newParts, Journal journal) {
    parts = newParts;
    StatePart[] plain = new StatePart[parts.length];
    int count = 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i].attach(journal, i);
      if (parts[i].needsComparing()) {
        plain[count++] = parts[i];
      }
    }
    compared = count == 0 ? NO_PARTS : count == parts.length ? parts : Arrays.copyOf(plain, count);
  }
}
