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
 */
record CopyLayout(boolean copiesLp, List<Field> helpers, List<Cell> cells) {
  static final CopyLayout EMPTY = new CopyLayout(false, List.of(), List.of());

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
    add(null, type, cells);
    return new CopyLayout(true, List.of(), cells);
  }

  /**
   * Returns what is copied before each event: the fields of an LP, and of the helper objects in its
   * final fields. An object is copied whole or not at all: a field that may lead to more state
   * needs a shadow, to show when it changes.
   */
  static CopyLayout ofLp(Class<?> lp) {
    List<Cell> cells = new ArrayList<>();

    boolean copiesLp = fits(lp, cells);
    if (copiesLp) {
      add(null, lp, cells);
    }
    List<Field> helpers = new ArrayList<>();
    for (Field field : ClassDescription.ofClass(lp).references) {
      if (holdsHelper(field) && fits(field.getType(), cells)) {
        add(field, field.getType(), cells);
        helpers.add(field);
      }
    }
    return new CopyLayout(copiesLp, helpers, cells);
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

  private static void add(@Nullable Field helper, Class<?> type, List<Cell> cells) {
    for (Field field : ClassDescription.ofClass(type).nonFinal) {
      cells.add(new Cell(helper, field, count(cells, field.getType().isPrimitive())));
    }
  }

  private static int count(List<Cell> cells, boolean words) {
    return (int) cells.stream().filter(cell -> cell.field.getType().isPrimitive() == words).count();
  }

  /** Returns the length of the block. */
  int entries() {
    return Math.max((count(cells, true) + 1) / 2, count(cells, false));
  }
}
