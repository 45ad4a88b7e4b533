package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Introspection;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;

/**
 * The fields of a class that matter to a kernel, found once for each class.
 *
 * @param nonFinal those that are not final
 * @param references those that may refer to something mutable
 * @param objects those that are not primitive
 * @param hasHiddenState whether the class has others, which cannot be read
 */
public record FieldLayout(
    List<Field> nonFinal, List<Field> references, List<Field> objects, boolean hasHiddenState) {
  private static final ClassValue<FieldLayout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected FieldLayout computeValue(Class<?> type) {
          List<Field> fields = stateFieldsOf(type);
          return new FieldLayout(
              fields.stream().filter(field -> !Modifier.isFinal(field.getModifiers())).toList(),
              fields.stream().filter(field -> !ClassMutability.holdsOnlyImmutables(field)).toList(),
              fields.stream().filter(field -> !field.getType().isPrimitive()).toList(),
              !type.isArray() && !type.isInterface() && Introspection.hasHiddenState(type));
        }
      };

  static FieldLayout of(Object object) {
    return ofClass(object.getClass());
  }

  public static FieldLayout ofClass(Class<?> type) {
    return LAYOUTS.get(type);
  }

  /**
   * Returns all the fields that are state. A user's transient field is; only SimKit's containers
   * can rebuild theirs.
   */
  public static List<Field> stateFieldsOf(Class<?> type) {
    boolean rebuilds = Container.class.isAssignableFrom(type);
    return type.isArray()
        ? List.of()
        : Introspection.fieldsOf(type).stream()
            .filter(field -> !(rebuilds && Modifier.isTransient(field.getModifiers())))
            .toList();
  }

  /**
   * Returns whether a class is one of SimKit's containers, or part of its processes and resources.
   */
  public static boolean isLibraryState(Class<?> type) {
    return type.getPackageName().equals("dev.simkit.api.state")
        || type.getPackageName().equals("dev.simkit.api.process");
  }
}
