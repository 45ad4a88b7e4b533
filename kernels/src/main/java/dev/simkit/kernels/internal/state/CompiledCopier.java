package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Journal;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * The template that {@link FieldSaver} loads once for each class of LP; see {@link CompiledFields}.
 */
final class CompiledCopier extends FieldCopier {
  private static final MethodHandle COPY_ALL = FieldSaver.classData(MethodHandles.lookup());

  CompiledCopier(CopyLayout layout) {
    super(layout);
  }

  @Override
  void fill(Journal journal, long block, Object lp) {
    try {
      COPY_ALL.invokeExact(journal, block, lp);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }
}
