package dev.simkit.api.process;

import java.io.Serializable;

/**
 * What a process does between two waits: usually a lambda or a method reference. It is {@link
 * Serializable} only so that the compiler gives the lambda a name, by which a checkpoint can store
 * it; what it captures need not be.
 */
@FunctionalInterface
public interface Step extends Serializable {
  /** Runs the step. Unless it makes the process wait, the process then ends. */
  void run(SimProcess process);
}
