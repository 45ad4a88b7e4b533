package dev.simkit.kernels.contract;

import dev.simkit.api.Deterministic;
import dev.simkit.api.ReadOnly;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Holds one worker inside a handler until another has reached some point. It hides from the kernels
 * behind {@link ReadOnly} and {@link Deterministic}, which is harmless: it changes when handlers
 * run, never what they do.
 */
@ReadOnly
@Deterministic
final class Gate {
  private final CountDownLatch latch;

  private Gate(int count) {
    latch = new CountDownLatch(count);
  }

  static Gate opened() {
    return new Gate(0);
  }

  static Gate closed() {
    return new Gate(1);
  }

  void open() {
    latch.countDown();
  }

  void pass() {
    try {
      // Outlasts the watchdog, whose message says more.
      if (latch.getCount() > 0
          && !latch.await(3 * Watchdog.TIMEOUT.toSeconds(), TimeUnit.SECONDS)) {
        throw new AssertionError("nobody opened the gate");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
