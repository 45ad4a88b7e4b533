package dev.simkit.kernels.internal.inspection;

import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/**
 * What is known of a value in a method.
 *
 * @param size in words of the JVM's stack
 * @param shared the field outside the LP's state from which it can be reached, or null
 * @param unordered where it came from if it may iterate in hash order, or null
 */
record ValueOrigin(int size, @Nullable Field shared, @Nullable String unordered) implements Value {
  static final ValueOrigin PLAIN = new ValueOrigin(1, null, null);
  static final ValueOrigin WIDE = new ValueOrigin(2, null, null);

  boolean isPlain() {
    return shared == null && unordered == null;
  }

  /** Returns what a value is that may be either. It is this one if the other adds nothing. */
  ValueOrigin or(ValueOrigin other) {
    ValueOrigin either =
        new ValueOrigin(
            Math.min(size, other.size),
            shared != null ? shared : other.shared,
            unordered != null ? unordered : other.unordered);
    return either.equals(this) ? this : either;
  }

  @Override
  public int getSize() {
    return size;
  }

  // A record's own two take tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueOrigin that
        && size == that.size
        && Objects.equals(shared, that.shared)
        && Objects.equals(unordered, that.unordered);
  }

  @Override
  public int hashCode() {
    return Objects.hash(size, shared, unordered);
  }
}
