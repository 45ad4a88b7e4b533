package dev.simkit.kernels.internal.io;

import dev.simkit.api.internal.Introspection;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.List;

/**
 * A record's canonical constructor.
 *
 * @param positions for each field in order of name, its place among the constructor's parameters
 */
public record RecordFactory(Constructor<?> constructor, List<Integer> positions) {
  public static RecordFactory of(Class<?> type) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    List<String> names = components.stream().map(RecordComponent::getName).toList();
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      return new RecordFactory(
          Introspection.accessible(constructor),
          Introspection.fieldsOf(type).stream().map(Field::getName).map(names::indexOf).toList());
    } catch (NoSuchMethodException e) {
      throw new LinkageError("a record has no canonical constructor", e);
    }
  }
}
