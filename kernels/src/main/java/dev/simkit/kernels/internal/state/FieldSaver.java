package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compiles, once for each class, the code that copies its fields or compares them with their
 * shadows.
 */
final class FieldSaver {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

  /** (part, journal, logAll, object) */
  private static final MethodType COMPARISON =
      MethodType.methodType(
          void.class, FieldsPart.class, Journal.class, boolean.class, Object.class);

  /** (journal, block, object) */
  private static final MethodType COPYING =
      MethodType.methodType(void.class, Journal.class, long.class, Object.class);

  private static final ClassValue<Constructor<?>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
          try {
            List<MethodHandle> steps = new ArrayList<>();
            for (Field field : FieldLayout.ofClass(type).nonFinal()) {
              steps.add(comparison(field, steps.size()));
            }
            return load("CompiledFields", inTurn(steps, COMPARISON))
                .getDeclaredConstructor(Object.class);
          } catch (ReflectiveOperationException | IOException e) {
            throw new IllegalStateException("cannot make a saver for " + type.getName(), e);
          }
        }
      };

  private static final ClassValue<FieldCopier> COPIERS =
      new ClassValue<>() {
        @Override
        protected FieldCopier computeValue(Class<?> type) {
          try {
            CopyLayout layout = CopyLayout.of(type);
            List<MethodHandle> steps = new ArrayList<>();
            for (CopyLayout.Cell cell : layout.cells()) {
              steps.add(copying(cell));
            }
            return (FieldCopier)
                load("CompiledCopier", inTurn(steps, COPYING))
                    .getDeclaredConstructor(CopyLayout.class)
                    .newInstance(layout);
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

  static FieldCopier copierFor(LpCore lp) {
    return COPIERS.get(lp.getClass());
  }

  static MethodHandle classData(MethodHandles.Lookup hiddenClass) {
    try {
      return MethodHandles.classData(hiddenClass, "_", MethodHandle.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Class<?> load(String template, MethodHandle body)
      throws ReflectiveOperationException, IOException {
    try (InputStream file = FieldSaver.class.getResourceAsStream(template + ".class")) {
      byte[] code = Objects.requireNonNull(file).readAllBytes();
      return LOOKUP.defineHiddenClassWithClassData(code, body, true).lookupClass();
    }
  }

  // A balanced tree, as a long chain would pass the JIT's limit on the depth of inlining.
  private static MethodHandle inTurn(List<MethodHandle> steps, MethodType type) {
    if (steps.size() <= 1) {
      return steps.isEmpty() ? MethodHandles.empty(type) : steps.get(0);
    }
    int middle = steps.size() / 2;
    return MethodHandles.foldArguments(
        inTurn(steps.subList(middle, steps.size()), type), inTurn(steps.subList(0, middle), type));
  }

  private static MethodHandle comparison(Field field, int slot)
      throws ReflectiveOperationException {
    MethodHandle getter = getter(field);
    String method =
        field.getType().isPrimitive()
            ? "compare"
            : ClassMutability.holdsOnlyImmutables(field) ? "compareValue" : "compareReference";
    MethodHandle compare =
        LOOKUP.findVirtual(
            FieldsPart.class,
            method,
            MethodType.methodType(
                void.class, Journal.class, boolean.class, int.class, getter.type().returnType()));
    return MethodHandles.filterArguments(
        MethodHandles.insertArguments(compare, 3, slot), 3, getter);
  }

  private static MethodHandle copying(CopyLayout.Cell cell) throws ReflectiveOperationException {
    MethodHandle getter = getter(cell.field());
    MethodHandle put =
        LOOKUP.findVirtual(
            Journal.class,
            cell.field().getType().isPrimitive() ? "putWord" : "putReference",
            MethodType.methodType(void.class, long.class, int.class, getter.type().returnType()));
    MethodHandle copy =
        MethodHandles.filterArguments(
            MethodHandles.insertArguments(put, 2, cell.offset()), 2, getter);
    if (cell.helper() == null) {
      return copy;
    }
    MethodHandle isPresent =
        LOOKUP.findStatic(FieldSaver.class, "isPresent", COPYING.changeReturnType(boolean.class));
    return MethodHandles.filterArguments(
        MethodHandles.guardWithTest(isPresent, copy, MethodHandles.empty(COPYING)),
        2,
        getter(cell.helper()));
  }

  @SuppressWarnings("unused") // A method handle calls it, with the arguments of COPYING.
  private static boolean isPresent(Journal journal, long block, @Nullable Object helper) {
    return helper != null;
  }

  /** Returns a handle that reads a field of an object: a primitive as its bits, in a long. */
  private static MethodHandle getter(Field field) throws ReflectiveOperationException {
    Class<?> type = field.getType();
    MethodHandle getter = LOOKUP.unreflectGetter(field);
    if (type == boolean.class || type == float.class || type == double.class) {
      getter =
          MethodHandles.filterReturnValue(
              getter,
              LOOKUP.findStatic(
                  PrimitiveBits.class, "of", MethodType.methodType(long.class, type)));
    }
    return getter.asType(
        MethodType.methodType(type.isPrimitive() ? long.class : Object.class, Object.class));
  }
}
