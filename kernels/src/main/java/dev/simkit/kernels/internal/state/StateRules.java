package dev.simkit.kernels.internal.state;

import dev.simkit.api.Event;
import dev.simkit.api.Message;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.kernels.internal.run.Run;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses state that would let kernels give different answers, naming the field. */
public final class StateRules {
  private StateRules() {}

  /**
   * Refuses an LP that keeps a view and, for a parallel kernel, a mutable object that two LPs
   * share. Where it cannot tell, it warns. No LP may be running.
   */
  public static void check(Run run, boolean parallel) {
    check(run, parallel, Interruption::check);
  }

  /** Checks as {@link #check} does, for a run whose results an interrupt must not lose. */
  public static void checkUninterruptibly(Run run, boolean parallel) {
    check(run, parallel, () -> {});
  }

  private static void check(Run run, boolean parallel, Runnable beforeEachLp) {
    StateWalk walk = new StateWalk();
    IdentityHashMap<Object, Owner> owners = new IdentityHashMap<>();
    Class<?> openClass = null;
    for (LpCore lp : run.ownLps()) {
      beforeEachLp.run();
      if (lp.getClass() != openClass) {
        openClass = lp.getClass();
        requireOpen(run, openClass, parallel);
      }
      if (FieldLayout.of(lp).references().isEmpty()) {
        continue;
      }
      String name = run.plan().model().name(Lps.id(lp));
      for (ReachedObject reached : walk.from(lp)) {
        refuseView(name, reached);
        if (parallel && reached.object() != lp && reached.isMutable()) {
          if (reached.hidesReferences()) {
            noteHidden(run, lp, reached);
          }
          refuseSharing(name, reached, owners.put(reached.object(), new Owner(name, reached)));
        }
      }
    }
  }

  /** One thread gives the right answer whatever the LPs hold, so it only warns. */
  private static void requireOpen(Run run, Class<?> type, boolean parallel) {
    Optional<String> advice = Introspection.adviceToOpen(type);
    if (advice.isPresent()) {
      String fault =
          "the fields of "
              + type.getTypeName()
              + " cannot be read, so only the sequential kernel can run the model; "
              + advice.get();
      if (parallel) {
        throw new ModelException(fault);
      }
      run.warn(fault);
    }
  }

  private static void noteHidden(Run run, LpCore lp, ReachedObject reached) {
    Class<?> type = reached.object().getClass();
    if (type.getModule().isNamed() && type.getModule() == lp.getClass().getModule()) {
      requireOpen(run, type, true);
    }
    if (run.lps().length > 1) {
      run.warn(
          "%s is a %s, which cannot be seen into; if LPs share anything mutable through it, the answer may be wrong; %s, or mark the field @Deterministic if they do not"
              .formatted(
                  reached.path(),
                  reached.typeName(),
                  Introspection.adviceToOpen(type)
                      .orElse("keep what is behind it in the field itself")));
    }
  }

  private record Owner(String lp, ReachedObject reached) {}

  private static void refuseView(String lp, ReachedObject reached) {
    String path = StateWalk.isView(reached.object()) ? reached.path() : null;
    boolean getsCopies = reached.root() instanceof dev.simkit.api.process.ProcessLp;
    for (Field field : declaredReferences(reached)) {
      if ((field.getType() == Event.class && !getsCopies) || field.getType() == Message.class) {
        path = reached.path() + "." + field.getName();
      }
    }
    if (path != null) {
      throw new ModelException(
          "%s keeps an Event, Message or Results view in %s, but the kernel reuses those; copy the values that you need"
              .formatted(lp, path));
    }
  }

  private static void refuseSharing(String lp, ReachedObject reached, @Nullable Owner other) {
    if (reached.object() instanceof LpCore) {
      throw new ModelException(
          "%s refers to another LP in %s; keep its id instead, and send it events"
              .formatted(lp, reached.path()));
    }
    if (other != null) {
      throw new ModelException(
          "%s (in %s) and %s (in %s) share a mutable %s; give each its own, or mark the field @ReadOnly if it never changes"
              .formatted(other.lp, other.reached.path(), lp, reached.path(), reached.typeName()));
    }
  }

  /** Refuses an object that cannot be rolled back, or that has a field meant for one. */
  static void requireSavable(Run run, LpCore owner, ReachedObject reached) {
    String lp = run.plan().model().name(Lps.id(owner));
    refuseView(lp, reached);
    if (reached.holder() != null) {
      refuseSharing(lp, reached, null);
    }
    if (reached.isOpaque() && !JdkState.isSupported(reached.object().getClass())) {
      throw unsavable(lp, reached.path(), reached.object().getClass());
    }
    Optional<String> lostOrder = lostOrder(run, reached.object(), reached.path());
    if (lostOrder.isPresent()) {
      throw new ModelException(lp + " " + lostOrder.get());
    }
    for (Field field : declaredReferences(reached)) {
      Class<?> type = field.getType();
      boolean collection =
          Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
      if (collection
          && !Modifier.isAbstract(type.getModifiers())
          && Introspection.hasHiddenState(type)
          && !JdkState.isSupported(type)) {
        throw unsavable(lp, reached.path() + "." + field.getName(), type);
      }
    }
  }

  private static List<Field> declaredReferences(ReachedObject reached) {
    Object object = reached.object();
    boolean plain =
        !object.getClass().isArray() && !(object instanceof Container) && !StateWalk.isView(object);
    return plain ? FieldLayout.of(object).references() : List.of();
  }

  private static ModelException unsavable(String lp, String path, Class<?> type) {
    return new ModelException(
        "%s holds a %s in %s, which cannot be rolled back; %s, or mark the field @ReadOnly if it never changes"
            .formatted(lp, type.getTypeName(), path, remedy(type)));
  }

  /**
   * Returns the words, to follow an LP's name, for a hash table whose order the model may use.
   * Saving does not keep that order.
   */
  public static Optional<String> lostOrder(Run run, Object object, String path) {
    if (!JdkState.losesOrder(object)) {
      return Optional.empty();
    }
    String type = object.getClass().getSimpleName();
    return run.code().hazards().stream()
        .filter(hazard -> hazard.contains("hash order"))
        .findFirst()
        .map(
            use ->
                "holds a %s in %s, whose order cannot be restored, and %s; use a Linked%s"
                    .formatted(type, path, use, type));
  }

  /** Returns what to do about a class whose fields cannot be read. */
  public static String remedy(Class<?> type) {
    return Introspection.adviceToOpen(type).orElseGet(() -> "use " + replacement(type));
  }

  private static String replacement(Class<?> type) {
    if (Map.Entry.class.isAssignableFrom(type)) {
      return "a record";
    }
    if (Map.class.isAssignableFrom(type)) {
      return "a plain LinkedHashMap or TreeMap";
    }
    if (Set.class.isAssignableFrom(type)) {
      return "a plain LinkedHashSet or TreeSet";
    }
    if (Collection.class.isAssignableFrom(type)) {
      return "a plain ArrayList, ArrayDeque or PriorityQueue";
    }
    boolean random = java.util.random.RandomGenerator.class.isAssignableFrom(type);
    return random ? "the LP's random()" : "plain fields, records or collections";
  }
}
