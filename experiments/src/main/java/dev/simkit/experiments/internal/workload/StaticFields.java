package dev.simkit.experiments.internal.workload;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.Values;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the static fields through which one run could affect the next.
 *
 * <p>It asks what can change, and not what has changed. An array that is the same after a run is no
 * proof: another class may have computed a constant from it, and would keep that constant in a run
 * that fills the array otherwise.
 */
final class StaticFields {
  private StaticFields() {}

  /** Names a class's first such field, or the class itself if it cannot be examined. */
  static Optional<String> firstVariable(Class<?> type) {
    if (JdkAdapter.named(type.getName()) == JdkAdapter.LOGGER) {
      return Optional.empty();
    }
    try {
      return Stream.of(type.getDeclaredFields())
          .filter(StaticFields::isVariable)
          .map(Introspection::nameOf)
          .findFirst();
    } catch (LinkageError ofAnAbsentTypeOrAFailedInitializer) {
      return Optional.of(Introspection.nameOf(type));
    }
  }

  private static boolean isVariable(Field field) {
    if (Modifier.isStatic(field.getModifiers())) {
      // The compiler's own, such as an enum's $VALUES and the tables of switches, never change.
      return !(field.isSynthetic() && field.getName().contains("$")) && !isConstant(field, null);
    }
    return constantsOf(field.getDeclaringClass()).anyMatch(owner -> !isConstant(field, owner));
  }

  /** Returns an enum's constants, which pass for immutable values though they may have fields. */
  private static Stream<?> constantsOf(Class<?> type) {
    if (!Enum.class.isAssignableFrom(type)) {
      return Stream.empty();
    }
    Class<?> declared = type.isEnum() ? type : type.getSuperclass();
    return declared.isAnnotationPresent(ReadOnly.class)
        ? Stream.empty()
        : Stream.ofNullable(declared.getEnumConstants())
            .flatMap(Stream::of)
            .filter(type::isInstance);
  }

  private static boolean isConstant(Field field, @Nullable Object owner) {
    if (!Modifier.isFinal(field.getModifiers())) {
      return false;
    }
    if (ClassDescription.holdsOnlyImmutables(field)) {
      return true;
    }
    Object value = Introspection.read(Introspection.accessible(field), owner);
    return value == null || new Values().isImmutable(value);
  }
}
