package dev.simkit.kernels.internal.state;

import dev.simkit.api.Event;
import dev.simkit.api.Message;
import dev.simkit.api.Results;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.Immutables;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.JdkValues;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists the objects that make up an LP's state: all that it can reach, except immutable ones. */
public final class StateWalk {
  /** Remembered between walks, as many LPs may refer to one large table. */
  private final ImmutabilityCache immutables = new ImmutabilityCache();

  /** Returns the LP, then its objects, once each. It does not enter other LPs or views. */
  List<ReachedObject> from(LpCore lp) {
    return walk(lp, null, object -> false);
  }

  /**
   * Returns the LP, then what can be reached from some objects that it has stored, short of those
   * that are known. Their paths are not the true ones.
   */
  List<ReachedObject> fromStored(LpCore lp, List<Object> stored, Predicate<Object> isKnown) {
    return walk(lp, stored, isKnown);
  }

  private List<ReachedObject> walk(
      LpCore lp, @Nullable List<Object> stored, Predicate<Object> isKnown) {
    ReachedObject root = new ReachedObject(lp, null, null);
    List<ReachedObject> reached = new ArrayList<>();
    reached.add(root);
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    seen.add(lp);
    Consumer<ReachedObject> visit =
        next -> {
          Object object = next.object();
          if (!Lps.isStreamOf(lp, object)
              && !isKnown.test(object)
              && !immutables.isImmutable(object)
              && seen.add(object)) {
            reached.add(next);
          }
        };
    Consumer<Object> visitItem = item -> visit.accept(new ReachedObject(item, root, null));
    if (stored == null) {
      enter(root, visit);
      Lps.forEachRegistered(lp, visitItem::accept);
    } else {
      stored.forEach(visitItem);
    }
    for (int i = 1; i < reached.size(); i++) {
      Object object = reached.get(i).object();
      if (!(object instanceof LpCore) && !isView(object)) {
        enter(reached.get(i), visit);
      }
    }
    return reached;
  }

  /** Returns the objects themselves. */
  public List<Object> objectsOf(LpCore lp) {
    return from(lp).stream().map(ReachedObject::object).toList();
  }

  /** Returns whether an object is a view, which the kernel reuses for later calls. */
  static boolean isView(Object object) {
    return (object instanceof Event && !(object instanceof Record))
        || object instanceof Message
        || object instanceof Results;
  }

  private static void enter(ReachedObject holder, Consumer<ReachedObject> visit) {
    Object object = holder.object();
    Consumer<@Nullable Object> visitItem =
        item -> {
          if (item != null && !Immutables.isImmutableByClass(item)) {
            visit.accept(new ReachedObject(item, holder, null));
          }
        };
    if (object instanceof Container container) {
      Containers.forEachReference(container, visitItem);
    } else if (object instanceof Object[] array) {
      Arrays.asList(array).forEach(visitItem);
    } else if (!object.getClass().isArray()) {
      FieldLayout layout = FieldLayout.of(object);
      if (layout.hasHiddenState()) {
        visitJdkContents(object, visitItem);
      }
      for (Field field : layout.references()) {
        Object value = Introspection.read(field, object);
        if (value != null) {
          visit.accept(new ReachedObject(value, holder, field));
        }
      }
    }
  }

  private static void visitJdkContents(Object object, Consumer<@Nullable Object> visit) {
    try {
      JdkValues.contents(object).forEach(visit);
    } catch (ConcurrentModificationException staleView) {
      // A sublist whose list has changed shows nothing, and is reported as a view all the same.
    }
  }
}
