package dev.simkit.cli.internal;

import dev.simkit.api.internal.Interruption;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Turns Ctrl-C, or SIGTERM, into an interrupt, and gives the command time to finish its report. */
final class CtrlC {
  private static final long GRACE_SECONDS = 20;

  /** A large checkpoint takes long to write, and is worth waiting for. */
  private static final long CHECKPOINT_GRACE_SECONDS = 600;

  private CtrlC() {}

  /** Runs a command on this thread, and returns its exit code. */
  static int interrupting(IntSupplier command, boolean writesCheckpoint) {
    Thread main = Thread.currentThread();
    CountDownLatch done = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> stop(main, done, writesCheckpoint ? CHECKPOINT_GRACE_SECONDS : GRACE_SECONDS),
            "simkit-ctrl-c");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return command.getAsInt();
    } finally {
      done.countDown();
    }
  }

  /**
   * Does work that writes nothing and looks for no interrupt, such as building a model, on another
   * thread. An interrupt leaves that thread behind, and throws an {@link Interruption}.
   */
  static <T> T abandoning(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "simkit-set-up");
    thread.setDaemon(true);
    thread.start();
    try {
      thread.join();
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Interruption();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }

  private static void stop(Thread main, CountDownLatch done, long graceSeconds) {
    if (done.getCount() == 0) {
      return;
    }
    main.interrupt();
    try {
      if (!done.await(graceSeconds, TimeUnit.SECONDS)) {
        System.err.println("simkit: the run did not stop when asked; giving up on its report");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
