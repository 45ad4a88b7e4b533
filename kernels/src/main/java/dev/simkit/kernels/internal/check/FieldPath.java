package dev.simkit.kernels.internal.check;

import org.jspecify.annotations.Nullable;

/**
 * The fields and indexes that lead from a root object to a value.
 *
 * @param parent the path of the object that refers to the value, or null for a root
 * @param step a field's or root's name, or an index
 */
record FieldPath(@Nullable FieldPath parent, Object step) {
  private static final int STEPS_SHOWN = 12;

  static FieldPath root(String name) {
    return new FieldPath(null, name);
  }

  FieldPath child(Object next) {
    return new FieldPath(this, next);
  }

  /** Returns it as a model's author would write it, such as {@code Port.queues[2].length}. */
  @Override
  public String toString() {
    StringBuilder path = new StringBuilder();
    FieldPath at = this;
    for (int shown = 0; at.parent != null; at = at.parent, shown++) {
      if (shown < STEPS_SHOWN) {
        path.insert(0, at.step instanceof Integer ? "[" + at.step + "]" : "." + at.step);
      }
    }
    return at.step + path.toString();
  }
}
