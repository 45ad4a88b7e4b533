package dev.simkit.api.internal.object;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The constructor that takes all of a class's fields as they are declared: a record's, or that of a
 * class written like one, such as a data class of Kotlin.
 *
 * @param order for each parameter, its field's place in order of name
 */
record CanonicalConstructor(Constructor<?> constructor, List<Field> fields, List<Integer> order) {
  static Optional<CanonicalConstructor> of(ClassDescription described) {
    Class<?> type = described.type;
    List<Field> fields = described.fields;
    List<String> names = fields.stream().map(Field::getName).toList();
    // The order of declared fields is not specified, but each object that is made is verified.
    Stream<String> declared =
        type.isRecord()
            ? Stream.of(type.getRecordComponents()).map(RecordComponent::getName)
            : Stream.of(type.getDeclaredFields()).filter(fields::contains).map(Field::getName);
    List<Integer> order = declared.map(names::indexOf).toList();
    if (type.isHidden() || Introspection.isClosed(type) || order.size() < fields.size()) {
      return Optional.empty();
    }
    Class<?>[] types = order.stream().map(at -> fields.get(at).getType()).toArray(Class<?>[]::new);
    try {
      Constructor<?> found = Introspection.accessible(type.getDeclaredConstructor(types));
      return Optional.of(new CanonicalConstructor(found, fields, order));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    }
  }

  /** Returns an object whose fields have these values, or null if the constructor changes one. */
  @Nullable Object make(@Nullable Object[] values) throws ReflectiveOperationException {
    @Nullable Object[] arguments = new Object[values.length];
    Arrays.setAll(arguments, i -> values[order.get(i)]);
    Object made = constructor.newInstance(arguments);
    for (int i = 0; i < values.length; i++) {
      Object kept = fields.get(i).get(made);
      // A copy of something mutable is equal only for now.
      if (kept != values[i]
          && !(Objects.equals(kept, values[i])
              && new Values().isImmutable(List.of(kept, values[i])))) {
        return null;
      }
    }
    return made;
  }
}
