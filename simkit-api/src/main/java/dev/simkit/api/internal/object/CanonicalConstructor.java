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
 * @param positions for each field in order of name, its place among the parameters
 */
record CanonicalConstructor(
    Constructor<?> constructor, List<Field> fields, List<Integer> positions) {
  static Optional<CanonicalConstructor> of(ClassDescription described) {
    Class<?> type = described.type;
    List<Field> declared =
        Stream.of(type.getDeclaredFields()).filter(described.fields::contains).toList();
    // The order of declared fields is not specified, but each object that is made is verified.
    List<String> names =
        type.isRecord()
            ? Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList()
            : declared.stream().map(Field::getName).toList();
    if (type.isHidden()
        || Introspection.isClosed(type)
        || declared.size() < described.fields.size()) {
      return Optional.empty();
    }
    List<Integer> positions =
        described.fields.stream().map(Field::getName).map(names::indexOf).toList();
    Class<?>[] parameters = new Class<?>[names.size()];
    Arrays.setAll(parameters, at -> described.fields.get(positions.indexOf(at)).getType());
    try {
      return Optional.of(
          new CanonicalConstructor(
              Introspection.accessible(type.getDeclaredConstructor(parameters)),
              described.fields,
              positions));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    }
  }

  /** Returns an object whose fields have these values, or null if the constructor changes one. */
  @Nullable Object make(@Nullable Object[] values) throws ReflectiveOperationException {
    @Nullable Object[] arguments = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      arguments[positions.get(i)] = values[i];
    }
    Object made = constructor.newInstance(arguments);
    for (int i = 0; i < values.length; i++) {
      Object kept = fields.get(i).get(made);
      // A copy of something mutable is equal only for now.
      if (kept != values[i]
          && !(kept != null
              && kept.equals(values[i])
              && isImmutable(kept)
              && isImmutable(Objects.requireNonNull(values[i])))) {
        return null;
      }
    }
    return made;
  }

  private static boolean isImmutable(Object value) {
    return new Values().isImmutable(value);
  }
}
