package dev.simkit.api.internal.object;

import dev.simkit.api.Deterministic;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object that a walk has reached, and the way to it.
 *
 * @param holder what refers to it, or null for a root
 * @param field the holder's field or a root's static one; otherwise null
 * @param index its place among the holder's items, or -1 if that is not to be shown
 */
public record ReachedObject(
    Object object,
    ClassDescription type,
    @Nullable ReachedObject holder,
    @Nullable Field field,
    int index) {
  private static final int STEPS_SHOWN = 12;

  public static ReachedObject root(Object object) {
    return new ReachedObject(object, ClassDescription.of(object), null, null, -1);
  }

  /** Returns the path as a model's author would write it, such as {@code Port.queues[].length}. */
  public String path() {
    return path(holder, field, index, object);
  }

  /** Returns the path of a holder's field or item, or of a root. */
  public static String path(
      @Nullable ReachedObject holder, @Nullable Field field, int index, @Nullable Object value) {
    if (holder == null) {
      return field != null
          ? Introspection.nameOf(field)
          : Introspection.nameOf(Objects.requireNonNull(value).getClass());
    }
    StringBuilder steps = new StringBuilder(step(field, index));
    ReachedObject at = holder;
    for (int shown = 1; at.holder != null; at = at.holder, shown++) {
      steps.insert(0, shown < STEPS_SHOWN ? step(at.field, at.index) : "");
    }
    return at.path() + steps;
  }

  private static String step(@Nullable Field field, int index) {
    return field != null ? "." + field.getName() : index < 0 ? "[]" : "[" + index + "]";
  }

  /** Returns the object in a field of the root through which this one was reached, or the root. */
  public ReachedObject outermost() {
    ReachedObject step = this;
    while (step.holder != null && step.holder.holder != null) {
      step = step.holder;
    }
    return step;
  }

  /** Returns whether a class or field on the way to it is marked {@link Deterministic}. */
  public boolean isVouchedFor() {
    for (ReachedObject step = this; step != null; step = step.holder) {
      if (step.type.type.isAnnotationPresent(Deterministic.class)
          || (step.field != null && step.field.isAnnotationPresent(Deterministic.class))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the object itself can change, leaving aside what it refers to. */
  public boolean canChange() {
    return type.kind == ClassDescription.Kind.ARRAY ? Array.getLength(object) > 0 : type.canChange;
  }
}
