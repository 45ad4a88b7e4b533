package dev.simkit.kernels.internal.state;

import dev.simkit.api.Deterministic;
import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.JdkValues;
import dev.simkit.api.internal.LpCore;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object that an LP can reach, and the path to it.
 *
 * @param holder what refers to it, or null for the LP itself
 * @param field the holder's field, or null for an item of an array or container
 */
record ReachedObject(Object object, @Nullable ReachedObject holder, @Nullable Field field) {
  private static final int STEPS_SHOWN = 12;

  /** Returns the path as a model's author would write it, such as {@code Port.queues[]}. */
  String path() {
    StringBuilder path = new StringBuilder();
    ReachedObject step = this;
    for (int shown = 0; step.holder != null; step = step.holder, shown++) {
      if (shown < STEPS_SHOWN) {
        path.insert(0, step.field == null ? "[]" : "." + step.field.getName());
      }
    }
    String type = step.object.getClass().getName();
    return type.substring(type.lastIndexOf('.') + 1) + path;
  }

  Object root() {
    return holder == null ? object : java.util.Objects.requireNonNull(outermost().holder).object;
  }

  String typeName() {
    return object.getClass().getTypeName().replaceFirst("\\$\\$Lambda.*", " lambda");
  }

  /** Returns the object in a field of the LP through which this one was reached. */
  ReachedObject outermost() {
    ReachedObject step = this;
    while (step.holder != null && step.holder.holder != null) {
      step = step.holder;
    }
    return step;
  }

  /** Returns a rough measure of its own size. */
  long items() {
    return 1L
        + (object.getClass().isArray()
            ? Array.getLength(object)
            : object instanceof Collection<?> items
                ? items.size()
                : object instanceof Map<?, ?> map ? map.size() : 0);
  }

  /** Returns whether it is a JDK object that may have state which cannot be read. */
  boolean isOpaque() {
    return FieldLayout.of(object).hasHiddenState() && !ClassMutability.isFixedCollection(object);
  }

  /**
   * Returns whether it may refer to objects that cannot be seen, and its author has not vouched for
   * it.
   */
  boolean hidesReferences() {
    return isOpaque()
        && !(JdkValues.isSelfContained(object)
            && Introspection.adviceToOpen(object.getClass()).isEmpty())
        && !isVouchedFor();
  }

  private boolean isVouchedFor() {
    for (ReachedObject step = this; step != null; step = step.holder) {
      if (step.object.getClass().isAnnotationPresent(Deterministic.class)
          || (step.field != null && step.field.isAnnotationPresent(Deterministic.class))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the object itself can change, leaving aside what it refers to. */
  boolean isMutable() {
    if (object.getClass().isArray()) {
      return Array.getLength(object) > 0;
    }
    return object instanceof Container
        || object instanceof LpCore
        || isOpaque()
        || !FieldLayout.of(object).nonFinal().isEmpty();
  }
}
