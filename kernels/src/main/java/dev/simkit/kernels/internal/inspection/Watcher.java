package dev.simkit.kernels.internal.inspection;

/** Is told, once each, of all that a {@link Variable} may hold. */
interface Watcher {
  void see(AbstractObject object);

  default void seeNull() {}
}
