package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Journal;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;

/** Compiles, once for each class, the code that compares its fields with their shadows. */
final class FieldSaver {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

  /** (part, journal, logAll, object) */
  private static final MethodType COMPARISON =
      MethodType.methodType(
          void.class, FieldsPart.class, Journal.class, boolean.class, Object.class);

  private static final ClassValue<Constructor<?>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
          try {
            return compile(type).getDeclaredConstructor(Object.class);
          } catch (ReflectiveOperationException | IOException e) {
            throw new IllegalStateException("cannot make a saver for " + type.getName(), e);
          }
        }
      };

  private FieldSaver() {}

  /** Returns a part for a plain object. Its shadows are filled by its first comparison. */
  static StatePart partFor(Object object) {
    try {
      return (StatePart) CONSTRUCTORS.get(object.getClass()).newInstance(object);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static MethodHandle classData(MethodHandles.Lookup hiddenClass) {
    try {
      return MethodHandles.classData(hiddenClass, "_", MethodHandle.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Class<?> compile(Class<?> type) throws ReflectiveOperationException, IOException {
    List<Field> fields = FieldLayout.ofClass(type).nonFinal();
    MethodHandle compareAll = comparisons(fields, 0, fields.size());
    try (InputStream template = FieldSaver.class.getResourceAsStream("CompiledFields.class")) {
      byte[] code = Objects.requireNonNull(template).readAllBytes();
      return LOOKUP.defineHiddenClassWithClassData(code, compareAll, true).lookupClass();
    }
  }

  // A balanced tree, as a long chain would pass the JIT's limit on the depth of inlining.
  private static MethodHandle comparisons(List<Field> fields, int from, int to)
      throws ReflectiveOperationException {
    if (to - from <= 1) {
      return to == from ? MethodHandles.empty(COMPARISON) : comparison(fields.get(from), from);
    }
    int middle = (from + to) >>> 1;
    return MethodHandles.foldArguments(
        comparisons(fields, middle, to), comparisons(fields, from, middle));
  }

  private static MethodHandle comparison(Field field, int slot)
      throws ReflectiveOperationException {
    Class<?> type = field.getType();
    MethodHandle getter = LOOKUP.unreflectGetter(field);
    String method =
        ClassMutability.holdsOnlyImmutables(field) ? "compareValue" : "compareReference";
    Class<?> compared = Object.class;
    if (type.isPrimitive()) {
      boolean converted = type == boolean.class || type == float.class || type == double.class;
      MethodType toBits = MethodType.methodType(long.class, converted ? type : long.class);
      MethodHandle bits = LOOKUP.findStatic(PrimitiveBits.class, "of", toBits);
      getter =
          MethodHandles.filterReturnValue(getter, bits.asType(toBits.changeParameterType(0, type)));
      method = "compare";
      compared = long.class;
    }
    MethodHandle compare =
        LOOKUP.findVirtual(
            FieldsPart.class,
            method,
            MethodType.methodType(void.class, Journal.class, boolean.class, int.class, compared));
    return MethodHandles.filterArguments(
        MethodHandles.insertArguments(compare, 3, slot),
        3,
        getter.asType(MethodType.methodType(compared, Object.class)));
  }
}
