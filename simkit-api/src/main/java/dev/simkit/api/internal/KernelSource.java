package dev.simkit.api.internal;

import dev.simkit.api.InputException;
import java.util.List;

/** Finds the kernels that are not SimKit's own. */
public interface KernelSource {
  /**
   * Returns them, or throws an {@link InputException} if one is broken or has a name that is taken.
   */
  List<Kernel> kernels(List<String> taken);
}
