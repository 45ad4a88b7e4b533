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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Follows the declared types of the fields of an LP's state, to find before the run what events
 * could store there later.
 */
final class DeclaredTypes {
  private final Set<Class<?>> classes = new LinkedHashSet<>();
  private final Consumer<String> faults;

  /** Takes a listener for each field that is meant for what cannot be stored. */
  DeclaredTypes(Consumer<String> faults) {
    this.faults = faults;
  }

  /** Returns the model's classes that have been met, in a repeatable order. */
  Set<Class<?>> classes() {
    return classes;
  }

  void include(Class<?> type) {
    if (StoredClass.isModels(type)
        && !type.isEnum()
        && classes.add(type)
        && !type.isAnnotationPresent(ReadOnly.class)) {
      for (Field field : ClassDescription.ofClass(type).fields) {
        if (!field.isAnnotationPresent(ReadOnly.class) && !field.isSynthetic()) {
          inspect(field.getGenericType(), field, !Modifier.isFinal(field.getModifiers()));
        }
      }
    }
  }

  private void inspect(Type declared, Field field, boolean assignable) {
    if (declared instanceof ParameterizedType generic) {
      Class<?> raw = (Class<?>) generic.getRawType();
      boolean container = ClassDescription.ofClass(raw).isLibraryState();
      inspect(raw, field, assignable);
      if (container || Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)) {
        List.of(generic.getActualTypeArguments()).forEach(item -> inspect(item, field, container));
      }
    } else if (declared instanceof Class<?> type && !type.isPrimitive()) {
      if (type.isArray()) {
        inspect(type.getComponentType(), field, assignable);
      } else if (assignable
          && type.isAnnotationPresent(FunctionalInterface.class)
          && !java.io.Serializable.class.isAssignableFrom(type)) {
        faults.accept(
            "can take a new lambda in %s, which a checkpoint cannot store; make the field final, or give it an interface that extends Serializable"
                .formatted(Introspection.nameOf(field)));
      } else if (Introspection.isClosed(type) && StateRules.isNeverSavable(type)) {
        faults.accept(
            StateRules.unsavable(ClassDescription.ofClass(type), Introspection.nameOf(field)));
      } else {
        include(type);
      }
    }
  }
}
