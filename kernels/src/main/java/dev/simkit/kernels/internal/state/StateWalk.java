package dev.simkit.kernels.internal.state;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.ObjectWalk;
import dev.simkit.api.internal.object.ReachedObject;
import dev.simkit.api.internal.object.Values;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists the objects that are state: all that can be reached, except immutable ones. */
public final class StateWalk extends ObjectWalk {
  private final @Nullable LpCore lp;
  private final Values values;
  private final Predicate<Object> isKnown;

  private StateWalk(@Nullable LpCore lp, Values values, Predicate<Object> isKnown) {
    this.lp = lp;
    this.values = values;
    this.isKnown = isKnown;
  }

  /** Returns the LP, then its objects, once each. It does not enter other LPs or views. */
  public static List<ReachedObject> from(LpCore lp, Values values) {
    StateWalk walk = new StateWalk(lp, values, object -> false);
    walk.follow(ReachedObject.root(lp));
    walk.enterAll();
    return walk.reached;
  }

  /**
   * Returns what can be reached from some objects that an LP has stored, short of those that are
   * known. Their paths are not the true ones.
   */
  static List<ReachedObject> fromStored(
      LpCore lp, List<Object> stored, Values values, Predicate<Object> isKnown) {
    StateWalk walk = new StateWalk(lp, values, isKnown);
    stored.forEach(object -> walk.visit(null, null, -1, object));
    walk.enterAll();
    return walk.reached;
  }

  static List<ReachedObject> fromStatics(List<Field> statics, Values values) {
    StateWalk walk = new StateWalk(null, values, object -> false);
    walk.visitStatics(statics);
    walk.enterAll();
    return walk.reached;
  }

  @Override
  protected void visit(
      @Nullable ReachedObject holder, @Nullable Field field, int index, @Nullable Object value) {
    if (value != null
        && value != lp
        && !(lp != null && Lps.isStreamOf(lp, value))
        && !(holder == null && field != null && field.isAnnotationPresent(ReadOnly.class))
        && !isKnown.test(value)
        && !values.isImmutable(value)) {
      follow(new ReachedObject(value, ClassDescription.of(value), holder, field, -1));
    }
  }

  @Override
  protected List<Field> fieldsOf(ClassDescription type) {
    return type.references;
  }

  @Override
  protected void enter(ReachedObject holder) {
    if (holder.object() instanceof Container container) {
      Containers.forEachReference(container, item -> visit(holder, null, -1, item));
    } else if (holder.object() == lp
        || (holder.type().kind != ClassDescription.Kind.LP
            && holder.type().kind != ClassDescription.Kind.VIEW)) {
      super.enter(holder);
    }
  }
}
