package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Journal;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.agrona.LangUtil;

/**
 * The template that {@link FieldSaver} loads once for each class of state, as a hidden class. Its
 * method handle is then a constant, so the JIT compiles the comparisons to plain field reads.
 */
final class CompiledFields extends FieldsPart {
  private static final MethodHandle COMPARE_ALL = FieldSaver.classData(MethodHandles.lookup(), 0);

  CompiledFields(Object object) {
    super(object);
  }

  @Override
  void logChanges(Journal journal, boolean logAll) {
    try {
      COMPARE_ALL.invokeExact((FieldsPart) this, journal, logAll, object);
    } catch (Throwable e) {
      LangUtil.rethrowUnchecked(e);
    }
  }
}
