package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** What the LPs of one worker share for saving state: the journal, and the way to find parts. */
public final class StateSaver {
  private final RunPlan plan;
  private final boolean copiesEverything;
  private final Journal journal = new Journal();
  private final Journal discarded = new Journal();

  /** Makes a saver that logs the plain fields that changed or, for comparison, all of them. */
  public StateSaver(RunPlan plan, boolean copiesEverything) {
    this.plan = plan;
    this.copiesEverything = copiesEverything;
  }

  public Journal journal() {
    return journal;
  }

  boolean copiesEverything() {
    return copiesEverything;
  }

  /** Refuses an initialised LP whose state cannot be rolled back. */
  public void requireSavable(LpCore lp) {
    Interruption.check();
    findParts(lp, new StatePart[0]);
  }

  /** Returns the parts that an LP has now, keeping those already known. */
  StatePart[] findParts(LpCore lp, StatePart[] known) {
    IdentityHashMap<Object, StatePart> existing = new IdentityHashMap<>(known.length);
    for (StatePart part : known) {
      existing.put(part.object(), part);
    }
    String name = plan.model().name(Lps.id(lp));
    List<StatePart> parts = new ArrayList<>();
    for (ReachedObject found : new StateWalk().from(lp)) {
      StatePart part = existing.get(found.object());
      if (part == null) {
        StateRules.requireSavable(name, found);
        part = found.isMutable() ? shadowed(StatePart.of(found)) : null;
      }
      if (part != null) {
        parts.add(part);
      }
    }
    return parts.toArray(StatePart[]::new);
  }

  private StatePart shadowed(StatePart part) {
    part.logChanges(discarded, false);
    discarded.dropBefore(discarded.position());
    discarded.arrivals().clear();
    return part;
  }
}
