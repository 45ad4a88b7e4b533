package dev.simkit.api.internal.object;

import java.lang.invoke.SerializedLambda;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and names a model's classes and fields from outside. */
public final class Introspection {
  private Introspection() {}

  public static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  /**
   * Returns whether a class's fields cannot be read, as it belongs to the JDK or its module does
   * not open it.
   */
  public static boolean isClosed(Class<?> type) {
    // The first test keeps the answer the same under --add-opens, which build tools often pass.
    return isJdk(type)
        || !type.getModule().isOpen(type.getPackageName(), Introspection.class.getModule());
  }

  /** Returns the advice for a class that is closed only because its module does not open it. */
  public static Optional<String> adviceToOpen(Class<?> type) {
    for (Class<?> c = type; c != null && !isJdk(c) && !c.isArray(); c = c.getSuperclass()) {
      if (isClosed(c)) {
        return Optional.of(
            "add 'opens %s;' to the module-info.java of %s"
                .formatted(c.getPackageName(), c.getModule().getName()));
      }
    }
    return Optional.empty();
  }

  /** Makes a member of an open class accessible. A package need be open only to this module. */
  public static <T extends AccessibleObject> T accessible(T member) {
    member.setAccessible(true);
    return member;
  }

  /** Returns a class's name as its author writes it, such as {@code Port.Queue}. */
  public static String nameOf(Class<?> type) {
    return type.getName().substring(type.getName().lastIndexOf('.') + 1).replace('$', '.');
  }

  public static String nameOf(Field field) {
    return nameOf(field.getDeclaringClass()) + "." + field.getName();
  }

  /** Returns the full name of an object's class, less what a lambda's has anew in each JVM. */
  public static String typeNameOf(Object object) {
    String name = object.getClass().getTypeName();
    int lambda = name.indexOf("$$Lambda");
    return lambda < 0 ? name : name.substring(0, lambda) + " lambda";
  }

  /** Returns what a lambda is made of, if its interface is serialisable and its class is open. */
  public static SerializedLambda formOf(Object lambda) throws ReflectiveOperationException {
    return (SerializedLambda)
        accessible(lambda.getClass().getDeclaredMethod("writeReplace")).invoke(lambda);
  }

  /** Reads a field of an object or, given null, a static one. */
  public static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void write(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
