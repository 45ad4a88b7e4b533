package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.ClassMutability;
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
 */
public record FieldLayout(List<Field> nonFinal, List<Field> references, List<Field> objects) {
  private static final ClassValue<FieldLayout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected FieldLayout computeValue(Class<?> type) {
          List<Field> fields = Introspection.fieldsOf(type);
          return new FieldLayout(
              fields.stream().filter(field -> !Modifier.isFinal(field.getModifiers())).toList(),
              fields.stream().filter(field -> !ClassMutability.holdsOnlyImmutables(field)).toList(),
              fields.stream().filter(field -> !field.getType().isPrimitive()).toList());
        }
      };

  static FieldLayout of(Object object) {
    return ofClass(object.getClass());
  }

  public static FieldLayout ofClass(Class<?> type) {
    return LAYOUTS.get(type);
  }
}
