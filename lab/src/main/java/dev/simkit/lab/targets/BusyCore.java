package dev.simkit.lab.targets;

/** Keeps one core busy until it is closed, as another program on a laptop would. */
final class BusyCore {
  private volatile boolean closed;

  /** Starts to spin, or else does nothing. */
  BusyCore(boolean spins) {
    closed = !spins;
    Thread thread = new Thread(this::spin, "busy-core");
    thread.setDaemon(true);
    thread.start();
  }

  private void spin() {
    while (!closed) {
      // No spin-wait hint, with which a virtual machine might give the core away.
    }
  }

  void close() {
    closed = true;
  }
}
