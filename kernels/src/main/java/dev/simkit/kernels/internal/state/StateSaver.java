package dev.simkit.kernels.internal.state;

import dev.simkit.api.ModelException;
import dev.simkit.api.NeverSpeculative;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/** Holds the journal that one worker's LPs share, and finds the parts of their state. */
public final class StateSaver {
  private final RunPlan plan;
  final boolean logsAllFields;
  private final boolean copiesFields;
  private final StateWalk walk = new StateWalk();
  private final Journal journal = new Journal();
  private final Journal discarded = new Journal();

  public StateSaver(RunPlan plan, SavingMethod method) {
    this.plan = plan;
    logsAllFields = method == SavingMethod.COPY;
    copiesFields = method != SavingMethod.INCREMENTAL;
  }

  public Journal journal() {
    return journal;
  }

  /** Returns what must copy an LP's fields before each event, as those have no parts. */
  public FieldCopier copierFor(LpCore lp) {
    return copiesFields && mayRollBack(lp) ? FieldSaver.copierFor(lp) : FieldCopier.NONE;
  }

  /** Returns false for an LP that its author has marked {@link NeverSpeculative}. */
  public static boolean mayRollBack(LpCore lp) {
    return !lp.getClass().isAnnotationPresent(NeverSpeculative.class);
  }

  public void requireSavable(LpCore lp) {
    Interruption.check();
    if (mayRollBack(lp)) {
      findParts(lp, new StatePart[0]);
    }
  }

  /** Returns the parts that an LP has now, keeping those already known. */
  StatePart[] findParts(LpCore lp, StatePart[] known) {
    IdentityHashMap<Object, StatePart> existing = new IdentityHashMap<>(known.length);
    for (StatePart part : known) {
      existing.put(part.object, part);
    }
    String name = plan.model().name(Lps.id(lp));
    CopyLayout copied = copierFor(lp).layout;
    List<StatePart> parts = new ArrayList<>();
    for (ReachedObject reached : walk.from(lp)) {
      StatePart part = existing.get(reached.object());
      if (part == null) {
        StateRules.requireSavable(name, reached);
        part =
            reached.isMutable() && !copied.covers(reached)
                ? initializeShadow(StatePart.of(reached))
                : null;
      }
      if (part != null) {
        parts.add(part);
      }
    }
    return parts.toArray(StatePart[]::new);
  }

  /** Returns the known parts, and after them those of the objects that have just been stored. */
  StatePart[] addParts(LpCore lp, StatePart[] known, Predicate<Object> isKnown) {
    List<StatePart> parts = new ArrayList<>(Arrays.asList(known));
    List<ReachedObject> found = walk.fromStored(lp, journal.storedMutables(), isKnown);
    try {
      for (ReachedObject reached : found.subList(1, found.size())) {
        StateRules.requireSavable("", reached);
        if (reached.isMutable()) {
          parts.add(initializeShadow(StatePart.of(reached)));
        }
      }
    } catch (ModelException unsavable) {
      return findParts(
          lp, known); // It names the true path, or finds that the object has been dropped again.
    }
    return parts.size() == known.length ? known : parts.toArray(StatePart[]::new);
  }

  private StatePart initializeShadow(StatePart part) {
    part.logChanges(discarded, false);
    discarded.dropBefore(discarded.position());
    discarded.storedMutables().clear();
    return part;
  }
}
