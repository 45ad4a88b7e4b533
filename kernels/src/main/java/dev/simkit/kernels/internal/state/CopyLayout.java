package dev.simkit.kernels.internal.state;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.JdkValues;
import dev.simkit.api.internal.LpCore;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields that a {@link FieldCopier} copies for a class of LP, and their places in its block. An
 * object is copied whole or not at all: a field that may lead to more state needs a shadow, to show
 * when it changes.
 *
 * @param copiesLp whether the LP's own fields are among them
 * @param helpers the LP's final fields whose objects are copied
 * @param entries the length of the block
 */
record CopyLayout(boolean copiesLp, List<Field> helpers, List<Cell> cells, int entries) {
  static final CopyLayout EMPTY = new CopyLayout(false, List.of(), List.of(), 0);

  /** The copies of this many fill two cache lines. With more, comparing writes much less. */
  private static final int MAX_FIELDS = 16;

  /**
   * One field.
   *
   * @param helper the LP's field that holds its object, or null if it is the LP's own
   * @param offset its number among the block's words, or among its references
   */
  record Cell(@Nullable Field helper, Field field, int offset) {}

  static CopyLayout of(Class<?> lp) {
    List<Cell> cells = new ArrayList<>();
    int[] counts = new int[2];
    boolean copiesLp = addIfAllFit(null, lp, cells, counts);
    List<Field> helpers = new ArrayList<>();
    for (Field field : FieldLayout.ofClass(lp).references()) {
      if (holdsHelper(field) && addIfAllFit(field, field.getType(), cells, counts)) {
        helpers.add(field);
      }
    }
    return new CopyLayout(copiesLp, helpers, cells, Math.max((counts[0] + 1) / 2, counts[1]));
  }

  /** Returns whether an object of an LP's state is copied, and so needs no part. */
  boolean covers(ReachedObject reached) {
    ReachedObject holder = reached.holder();
    return holder == null
        ? copiesLp
        : holder.holder() == null && reached.field() != null && helpers.contains(reached.field());
  }

  /**
   * Returns whether a field always holds the same plain object, or null, and its class is known.
   */
  private static boolean holdsHelper(Field field) {
    Class<?> type = field.getType();
    return Modifier.isFinal(field.getModifiers())
        && Modifier.isFinal(type.getModifiers())
        && !type.isArray()
        && !JdkValues.isStateless(type)
        && !Introspection.hasHiddenState(type)
        && !type.isAnnotationPresent(ReadOnly.class)
        && !type.getName().startsWith("dev.simkit.api.")
        && !Container.class.isAssignableFrom(type)
        && !LpCore.class.isAssignableFrom(type);
  }

  /** Adds the fields of a class, and counts its primitives and its references. */
  private static boolean addIfAllFit(
      @Nullable Field helper, Class<?> type, List<Cell> cells, int[] counts) {
    List<Field> fields = FieldLayout.ofClass(type).nonFinal();
    boolean fits = cells.size() + fields.size() <= MAX_FIELDS;
    for (Field field : fields) {
      fits &= ClassMutability.holdsOnlyImmutables(field);
    }
    for (Field field : fits ? fields : List.<Field>of()) {
      cells.add(new Cell(helper, field, counts[field.getType().isPrimitive() ? 0 : 1]++));
    }
    return fits;
  }
}
