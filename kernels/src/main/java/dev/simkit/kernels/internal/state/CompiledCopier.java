package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Journal;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.agrona.LangUtil;

/** The template that {@link FieldSaver} loads once for each layout; see {@link CompiledFields}. */
final class CompiledCopier extends FieldCopier {
  private static final MethodHandle SAVE_ALL = FieldSaver.classData(MethodHandles.lookup(), 0);
  private static final MethodHandle RESTORE_ALL = FieldSaver.classData(MethodHandles.lookup(), 1);

  CompiledCopier(CopyLayout layout) {
    super(layout);
  }

  @Override
  void fill(Journal journal, long block, Object object) {
    try {
      SAVE_ALL.invokeExact(journal, block, object);
    } catch (Throwable e) {
      LangUtil.rethrowUnchecked(e);
    }
  }

  @Override
  public void restore(Object object, Journal journal, long block) {
    try {
      RESTORE_ALL.invokeExact(journal, block, object);
    } catch (Throwable e) {
      LangUtil.rethrowUnchecked(e);
    }
  }
}
