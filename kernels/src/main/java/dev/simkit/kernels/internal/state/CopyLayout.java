package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.ReachedObject;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields that a {@link FieldCopier} copies for a class, and their places in its block.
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

  static CopyLayout ofAllFields(Class<?> type) {
    List<Cell> cells = new ArrayList<>();
    int[] counts = new int[2];
    add(null, type, cells, counts);
    return new CopyLayout(true, List.of(), cells, entries(counts));
  }

  /**
   * Returns what is copied before each event: the fields of an LP, and of the helper objects in its
   * final fields. An object is copied whole or not at all: a field that may lead to more state
   * needs a shadow, to show when it changes.
   */
  static CopyLayout ofLp(Class<?> lp) {
    List<Cell> cells = new ArrayList<>();
    int[] counts = new int[2];
    boolean copiesLp = fits(lp, cells);
    if (copiesLp) {
      add(null, lp, cells, counts);
    }
    List<Field> helpers = new ArrayList<>();
    for (Field field : ClassDescription.ofClass(lp).references) {
      if (holdsHelper(field) && fits(field.getType(), cells)) {
        add(field, field.getType(), cells, counts);
        helpers.add(field);
      }
    }
    return new CopyLayout(copiesLp, helpers, cells, entries(counts));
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
    ClassDescription type = ClassDescription.ofClass(field.getType());
    return Modifier.isFinal(field.getModifiers())
        && Modifier.isFinal(type.type.getModifiers())
        && type.kind == ClassDescription.Kind.PLAIN
        && !type.isConstant
        && !type.type.getName().startsWith("dev.simkit.api.");
  }

  private static boolean fits(Class<?> type, List<Cell> cells) {
    ClassDescription described = ClassDescription.ofClass(type);
    return cells.size() + described.nonFinal.size() <= MAX_FIELDS
        && Collections.disjoint(described.nonFinal, described.references);
  }

  /** Adds the fields of a class, and counts its primitives and its references. */
  private static void add(@Nullable Field helper, Class<?> type, List<Cell> cells, int[] counts) {
    for (Field field : ClassDescription.ofClass(type).nonFinal) {
      cells.add(new Cell(helper, field, counts[field.getType().isPrimitive() ? 0 : 1]++));
    }
  }

  private static int entries(int[] counts) {
    return Math.max((counts[0] + 1) / 2, counts[1]);
  }
}
