package dev.simkit.kernels.internal.check;

import dev.simkit.api.Histogram;
import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.JdkValues;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.state.LongQueue;
import java.lang.reflect.Field;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * How a {@link Snapshot} reads the objects of a class. It is worked out once, as every event takes
 * three snapshots.
 *
 * @param readOnly whether it is marked so
 * @param outsideState whether it is an LP or the model, and so never part of an LP's state
 * @param fields the fields that are read, if its form is {@code FIELDS}
 */
record ClassLayout(Form form, boolean readOnly, boolean outsideState, List<FieldInfo> fields) {
  enum Form {
    /** Compared with {@code equals}. */
    LEAF,
    /** Refers to no other object: see {@link ObjectContents#flatCopy}. */
    FLAT,
    /** An array or collection: see {@link ObjectContents#items}. */
    ITEMS,
    FIELDS
  }

  record FieldInfo(Field field, boolean primitive, boolean readOnly) {}

  private static final ClassValue<ClassLayout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected ClassLayout computeValue(Class<?> type) {
          Form form = formOf(type);
          return new ClassLayout(
              form,
              type.isAnnotationPresent(ReadOnly.class),
              isAny(type, LpCore.class, Model.class),
              form == Form.FIELDS && !JdkValues.isStateless(type)
                  ? modelFieldsOf(type)
                  : List.of());
        }
      };

  static ClassLayout of(Object object) {
    return LAYOUTS.get(object.getClass());
  }

  private static Form formOf(Class<?> type) {
    if (type.isArray()) {
      return type.getComponentType().isPrimitive() ? Form.FLAT : Form.ITEMS;
    }
    if (ClassMutability.isPlainValue(type)) {
      return Form.LEAF;
    }
    boolean printsItsValue =
        isAny(type, Number.class, CharSequence.class, AtomicBoolean.class, BitSet.class);
    if (type == LongQueue.class || (printsItsValue && Introspection.isClosed(type))) {
      return Form.FLAT;
    }
    boolean holdsItems =
        (isAny(type, Container.class) && isAny(type, Iterable.class))
            || isAny(type, AtomicReference.class)
            || (isAny(type, Collection.class, Map.class, Optional.class)
                && Introspection.hasHiddenState(type));
    return holdsItems ? Form.ITEMS : Form.FIELDS;
  }

  private static List<FieldInfo> modelFieldsOf(Class<?> type) {
    return Introspection.fieldsOf(type).stream()
        .filter(ClassLayout::isModelData)
        .map(
            field ->
                new FieldInfo(
                    field,
                    field.getType().isPrimitive(),
                    field.isAnnotationPresent(ReadOnly.class)))
        .toList();
  }

  /** Returns false for SimKit's bookkeeping, which an undo leaves in an equivalent form. */
  private static boolean isModelData(Field field) {
    Class<?> owner = field.getDeclaringClass();
    boolean histogramCounts = owner == Histogram.class && !field.getType().isPrimitive();
    boolean hashTable = field.getType().getName().startsWith("org.agrona");
    return owner != Container.class
        && !histogramCounts
        && !(hashTable && owner.getPackageName().equals(LongQueue.class.getPackageName()));
  }

  private static boolean isAny(Class<?> type, Class<?>... kinds) {
    return Stream.of(kinds).anyMatch(kind -> kind.isAssignableFrom(type));
  }
}
