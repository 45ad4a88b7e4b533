package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.kernels.internal.state.StateRules;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Follows the declared types of the fields of an LP's state, to find before the run what events
 * could store there later.
 */
final class DeclaredTypes {
  private final Set<Class<?>> classes = new LinkedHashSet<>();

  /** Returns the model's classes that have been met, in a repeatable order. */
  Set<Class<?>> classes() {
    return classes;
  }

  /** Looks at a class of state, and returns a field that is meant for what cannot be stored. */
  Optional<String> include(Class<?> type) {
    if (!StoredClass.isModels(type)
        || type.isEnum()
        || !classes.add(type)
        || type.isInterface()
        || type.isAnnotationPresent(ReadOnly.class)) {
      return Optional.empty();
    }
    Optional<String> first = Optional.empty();
    for (Field field : ClassDescription.ofClass(type).fields) {
      if (!field.isAnnotationPresent(ReadOnly.class) && !field.isSynthetic()) {
        Optional<String> fault =
            inspect(field.getGenericType(), field, !Modifier.isFinal(field.getModifiers()));
        first = first.or(() -> fault);
      }
    }
    return first;
  }

  private Optional<String> inspect(Type declared, Field field, boolean assignable) {
    if (declared instanceof ParameterizedType generic) {
      Class<?> raw = (Class<?>) generic.getRawType();
      boolean container = ClassDescription.ofClass(raw).isLibraryState();
      boolean holdsItems =
          container || Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw);
      Optional<String> first = inspect(raw, field, assignable);
      for (Type item : holdsItems ? generic.getActualTypeArguments() : new Type[0]) {
        Optional<String> fault = inspect(item, field, container);
        first = first.or(() -> fault);
      }
      return first;
    }
    if (!(declared instanceof Class<?> type) || type.isPrimitive()) {
      return Optional.empty();
    }
    if (type.isArray()) {
      return inspect(type.getComponentType(), field, assignable);
    }
    if (assignable
        && type.isAnnotationPresent(FunctionalInterface.class)
        && !java.io.Serializable.class.isAssignableFrom(type)) {
      return Optional.of(
          "can take a new lambda in %s, which a checkpoint cannot store; make the field final, or give it an interface that extends Serializable"
              .formatted(Introspection.nameOf(field)));
    }
    return Introspection.isClosed(type) && StateRules.isNeverSavable(type)
        ? Optional.of(
            StateRules.unsavable(ClassDescription.ofClass(type), Introspection.nameOf(field)))
        : include(type);
  }
}
