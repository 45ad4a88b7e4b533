package dev.simkit.kernels.internal.state;

import dev.simkit.api.ModelException;
import dev.simkit.api.NeverSpeculative;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.ReachedObject;
import dev.simkit.api.internal.object.Values;
import dev.simkit.kernels.internal.run.Run;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds the journal that one worker's LPs share, and finds the parts of their state. */
public final class StateSaver {
  private final Run run;
  final SavingMethod method;
  final boolean logsAllFields;

  /** The classes whose objects have proved savable. */
  private final Set<Class<?>> savable = new HashSet<>();

  private final Values values = new Values();
  private final Journal journal = new Journal();
  private final Journal discarded = new Journal(1);

  public StateSaver(Run run, SavingMethod method) {
    this.run = run;
    this.method = method;
    logsAllFields = method == SavingMethod.COPY;
  }

  public Journal journal() {
    return journal;
  }

  /** Returns what must copy an LP's fields before each event, as those have no parts. */
  public FieldCopier copierFor(LpCore lp) {
    return (method == SavingMethod.AUTO || method == SavingMethod.COPY) && mayRollBack(lp)
        ? FieldSaver.copierFor(lp)
        : FieldCopier.NONE;
  }

  /** Returns false for an LP that its author has marked {@link NeverSpeculative}. */
  public static boolean mayRollBack(LpCore lp) {
    return !lp.getClass().isAnnotationPresent(NeverSpeculative.class);
  }

  public void requireSavable(LpCore lp) {
    if (mayRollBack(lp)) {
      savableObjects(lp);
    }
  }

  /**
   * Returns the LP and its objects, or throws a {@link ModelException} for one that cannot be
   * rolled back.
   */
  List<ReachedObject> savableObjects(LpCore lp) {
    return requireSavable(lp, StateWalk.from(lp, values));
  }

  private List<ReachedObject> requireSavable(LpCore lp, List<ReachedObject> objects) {
    for (ReachedObject reached : objects) {
      Object object = reached.object();
      if (!savable.contains(object.getClass()) || (object instanceof LpCore && object != lp)) {
        StateRules.requireSavable(run, lp, reached);
        savable.add(object.getClass());
      }
    }
    return objects;
  }

  /** Returns the path of the field through which an LP holds the most. */
  public String largestField(LpCore lp) {
    Map<String, Long> sizes = new LinkedHashMap<>();
    for (ReachedObject reached : StateWalk.from(lp, values)) {
      sizes.merge(reached.outermost().path(), 1L + Array.getLength(contentsOf(reached)), Long::sum);
    }
    return Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static Object contentsOf(ReachedObject reached) {
    return reached.type().kind == ClassDescription.Kind.ARRAY
        ? reached.object()
        : JdkAdapter.itemsOf(reached.object());
  }

  /**
   * Returns the parts that an LP has now, keeping those already known; or null if it can only be
   * saved periodically.
   */
  StatePart @Nullable [] findParts(LpCore lp, StatePart[] known) {
    List<ReachedObject> objects = savableObjects(lp);
    if (method == SavingMethod.PERIODIC || hasJdkState(objects)) {
      return null;
    }
    IdentityHashMap<Object, StatePart> existing = new IdentityHashMap<>(known.length);
    for (StatePart part : known) {
      existing.put(part.object, part);
    }
    CopyLayout copied = copierFor(lp).layout;
    List<StatePart> parts = new ArrayList<>();
    for (ReachedObject reached : objects) {
      StatePart part = existing.get(reached.object());
      if (part != null) {
        parts.add(part);
      } else if (reached.canChange() && !copied.covers(reached)) {
        parts.add(initializeShadow(StatePart.of(reached)));
      }
    }
    return parts.toArray(StatePart[]::new);
  }

  private static boolean hasJdkState(List<ReachedObject> objects) {
    for (ReachedObject reached : objects) {
      if (reached.type().hasForm(JdkAdapter.Form.MUTABLE)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Like {@link #findParts}, but returns the known parts, and after them those of the objects that
   * have just been stored.
   */
  StatePart @Nullable [] addParts(LpCore lp, StatePart[] known, Predicate<Object> isKnown) {
    List<ReachedObject> found = StateWalk.fromStored(lp, journal.storedMutables(), values, isKnown);
    try {
      requireSavable(lp, found);
    } catch (ModelException unsavable) {
      // It names the true path, or finds that the object has been dropped again.
      return findParts(lp, known);
    }
    if (hasJdkState(found)) {
      return null;
    }
    List<StatePart> parts = new ArrayList<>(Arrays.asList(known));
    for (ReachedObject reached : found) {
      if (reached.canChange()) {
        parts.add(initializeShadow(StatePart.of(reached)));
      }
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
