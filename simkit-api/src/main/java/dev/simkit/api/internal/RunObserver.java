package dev.simkit.api.internal;

/** Hears when each stretch of a run starts and ends, on the thread that runs it. */
public interface RunObserver {
  /**
   * Takes the kernel's name, or that of the pilot, and a view of it that is valid until the end.
   */
  void stretchStarted(String kernel, KernelProbe probe);

  /** It is called once the stretch's workers have stopped. */
  void stretchEnded();
}
