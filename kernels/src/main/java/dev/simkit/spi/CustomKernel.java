package dev.simkit.spi;

import dev.simkit.api.scenario.Settings;
import java.util.function.Consumer;

/**
 * A kernel of your own. Give the class a public constructor with no arguments, and list it in
 * {@code META-INF/services/dev.simkit.spi.CustomKernel}. It keeps no state, as it may serve several
 * runs at once.
 */
public interface CustomKernel {
  /** Returns the name that selects it: lower-case letters, digits and hyphens, such as "yawns". */
  String name();

  /** Returns its name in tables and plots. */
  String title();

  /** Returns a line on how it works. */
  String description();

  /** Returns false if it always has one worker. Its LPs may then share objects. */
  default boolean isParallel() {
    return true;
  }

  /**
   * Reads the kernel's options, and returns what runs one stretch with them. A key that is not read
   * here is refused. For a parallel kernel, SimKit reads {@code partition} and {@code pilot}.
   */
  Consumer<KernelRun> configure(Settings options);
}
