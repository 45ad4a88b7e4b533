package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.object.ClassDescription;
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

  private static final ClassValue<Constructor<?>> PARTS =
      perClass(
          type -> {
            List<MethodHandle> steps = new ArrayList<>();
            for (Field field : ClassDescription.ofClass(type).nonFinal) {
              steps.add(comparison(field, steps.size()));
            }
            return load("CompiledFields", inTurn(steps, COMPARISON))
                .getDeclaredConstructor(Object.class);
          });

  private static final ClassValue<FieldCopier> OF_LPS =
      perClass(type -> compile(CopyLayout.ofLp(type)));
  private static final ClassValue<FieldCopier> OF_OBJECTS =
      perClass(type -> compile(CopyLayout.ofAllFields(type)));

  private interface Compilation<T> {
    T of(Class<?> type) throws ReflectiveOperationException, IOException;
  }

  private FieldSaver() {}

  private static <T> ClassValue<T> perClass(Compilation<T> compilation) {
    return new ClassValue<>() {
      @Override
      protected T computeValue(Class<?> type) {
        try {
          return compilation.of(type);
        } catch (ReflectiveOperationException | IOException e) {
          throw new IllegalStateException("cannot make a saver for " + type.getName(), e);
        }
      }
    };
  }

  /** Returns a part for a plain object. Its shadows are filled by its first comparison. */
  static StatePart partFor(Object object) {
    try {
      return (StatePart) PARTS.get(object.getClass()).newInstance(object);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static FieldCopier copierFor(LpCore lp) {
    return OF_LPS.get(lp.getClass());
  }

  static FieldCopier copierOfAllFields(Class<?> type) {
    return OF_OBJECTS.get(type);
  }

  static MethodHandle classData(MethodHandles.Lookup hiddenClass, int index) {
    try {
      return MethodHandles.classDataAt(hiddenClass, "_", MethodHandle.class, index);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static FieldCopier compile(CopyLayout layout)
      throws ReflectiveOperationException, IOException {
    List<MethodHandle> saves = new ArrayList<>();
    List<MethodHandle> restores = new ArrayList<>();
    for (CopyLayout.Cell cell : layout.cells()) {
      saves.add(inOwner(cell, saving(cell)));
      restores.add(inOwner(cell, restoring(cell)));
    }
    return (FieldCopier)
        load("CompiledCopier", inTurn(saves, COPYING), inTurn(restores, COPYING))
            .getDeclaredConstructor(CopyLayout.class)
            .newInstance(layout);
  }

  private static Class<?> load(String template, MethodHandle... bodies)
      throws ReflectiveOperationException, IOException {
    try (InputStream file = FieldSaver.class.getResourceAsStream(template + ".class")) {
      byte[] code = Objects.requireNonNull(file).readAllBytes();
      return LOOKUP.defineHiddenClassWithClassData(code, List.of(bodies), true).lookupClass();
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
            : ClassDescription.holdsOnlyImmutables(field) ? "compareValue" : "compareReference";
    MethodHandle compare =
        LOOKUP.findVirtual(
            FieldsPart.class,
            method,
            MethodType.methodType(
                void.class, Journal.class, boolean.class, int.class, getter.type().returnType()));
    return MethodHandles.filterArguments(
        MethodHandles.insertArguments(compare, 3, slot), 3, getter);
  }

  private static MethodHandle saving(CopyLayout.Cell cell) throws ReflectiveOperationException {
    MethodHandle getter = getter(cell.field());
    MethodHandle put =
        LOOKUP.findVirtual(
            Journal.class,
            cell.field().getType().isPrimitive() ? "putWord" : "putReference",
            MethodType.methodType(void.class, long.class, int.class, getter.type().returnType()));
    return MethodHandles.filterArguments(
        MethodHandles.insertArguments(put, 2, cell.offset()), 2, getter);
  }

  private static MethodHandle restoring(CopyLayout.Cell cell) throws ReflectiveOperationException {
    Class<?> type = cell.field().getType();
    Class<?> stored = type.isPrimitive() ? long.class : Object.class;
    MethodHandle setter = LOOKUP.unreflectSetter(cell.field());
    if (type == float.class || type == double.class) {
      setter =
          MethodHandles.filterArguments(
              setter,
              1,
              LOOKUP.findStatic(
                  PrimitiveBits.class, type + "Of", MethodType.methodType(type, long.class)));
    }
    MethodHandle get =
        LOOKUP.findVirtual(
            Journal.class,
            type.isPrimitive() ? "word" : "reference",
            MethodType.methodType(stored, long.class, int.class));
    // The cast narrows a word, and takes its lowest bit for a boolean.
    MethodHandle set =
        MethodHandles.explicitCastArguments(
            setter, MethodType.methodType(void.class, Object.class, stored));
    return MethodHandles.permuteArguments(
        MethodHandles.collectArguments(
            set, 1, MethodHandles.insertArguments(get, 2, cell.offset())),
        COPYING,
        2,
        0,
        1);
  }

  /** Makes a step work on the helper object that has the cell's field, if there is one. */
  private static MethodHandle inOwner(CopyLayout.Cell cell, MethodHandle copy)
      throws ReflectiveOperationException {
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
