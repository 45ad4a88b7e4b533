package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.internal.JdkValues;
import dev.simkit.kernels.internal.state.JdkState;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * How to make an empty object like one of the JDK's that an event has made.
 *
 * @param type a class that {@link JdkState} supports
 * @param parameter what its constructor needs: a comparator, a constant of its enum, whether it is
 *     in order of access, or an array of its length
 */
record JdkRecipe(String type, @Nullable Object parameter) {
  private static final String ENUM_SET = EnumSet.class.getName();

  static JdkRecipe of(Object object) {
    return new JdkRecipe(
        object instanceof EnumSet ? ENUM_SET : object.getClass().getName(), parameterOf(object));
  }

  private static @Nullable Object parameterOf(Object object) {
    if (object instanceof EnumSet<?> set) {
      return (set.isEmpty() ? EnumSet.complementOf(set) : set).stream().findFirst().orElse(null);
    }
    if (object instanceof EnumMap<?, ?> map) {
      return anyKeyOf(map);
    }
    if (object instanceof LinkedHashMap<?, ?> map) {
      return isInOrderOfAccess(map);
    }
    if (object instanceof AtomicIntegerArray
        || object instanceof AtomicLongArray
        || object instanceof AtomicReferenceArray) {
      return new byte[Array.getLength(JdkState.contents(object))];
    }
    return JdkValues.comparatorOf(object);
  }

  @SuppressWarnings("unchecked") // The copy is emptied first.
  private static boolean isInOrderOfAccess(LinkedHashMap<?, ?> map) {
    Map<Object, Object> probe = (Map<Object, Object>) map.clone();
    probe.clear();
    List.of(0, 1, 0).forEach(key -> probe.put(key, key));
    return probe.keySet().iterator().next().equals(1);
  }

  /** An empty map shows the class of its keys only to a stream that it is written to. */
  private static @Nullable Object anyKeyOf(EnumMap<?, ?> map) {
    if (!map.isEmpty()) {
      return map.keySet().iterator().next();
    }
    List<Object> constants = new ArrayList<>();
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          @Override
          protected void annotateClass(Class<?> type) {
            if (type.isEnum()) {
              constants.addAll(Arrays.asList(type.getEnumConstants()));
            }
          }
        }) {
      out.writeObject(map);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return constants.isEmpty() ? null : constants.get(0);
  }

  /** Makes the object, or throws a {@link Misfit}. */
  Object make() {
    Class<?> known = JdkState.named(type);
    if (parameter instanceof Enum<?> key) {
      if (type.equals(ENUM_SET)) {
        return EnumSet.noneOf(key.getDeclaringClass());
      }
      if (known == EnumMap.class) {
        return new EnumMap<>(key.getDeclaringClass());
      }
    }
    if (parameter instanceof Boolean byAccess && known == LinkedHashMap.class) {
      return new LinkedHashMap<>(16, 0.75f, byAccess);
    }
    try {
      if (known != null && parameter == null) {
        return known.getConstructor().newInstance();
      }
      if (known != null && parameter instanceof byte[] places) {
        return known.getConstructor(int.class).newInstance(places.length);
      }
      if (known != null && parameter instanceof Comparator) {
        return known.getConstructor(Comparator.class).newInstance(parameter);
      }
    } catch (ReflectiveOperationException e) {
      throw new Misfit("a " + type + " cannot be made again");
    }
    throw new Misfit("a " + type + " cannot be made again");
  }
}
