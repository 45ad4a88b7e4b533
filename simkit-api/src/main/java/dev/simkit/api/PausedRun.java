package dev.simkit.api;

import java.nio.file.Path;
import java.util.function.Predicate;

/**
 * A run between two of its events, from {@link Simulation#start}.
 *
 * <pre>{@code
 * PausedRun run = Simulation.of(model).kernel("wai").start();
 * run.advanceTo(seconds(1));
 * long served = run.report().totals().get("served");
 * Report whole = run.kernel("warp").threads(4).finish();
 * }</pre>
 *
 * <p>However it is paused, it gives the answer of the unbroken run. It holds no thread or file, so
 * it needs no closing; one thread at a time may use it. After a {@link ModelException} it cannot go
 * on. Only SimKit implements this.
 */
public interface PausedRun {
  /** Returns the time reached, in ticks: the events before it have run, and no others. */
  long time();

  /** Returns whether it is at its end: the end time, no event left, or {@link Event#endRun}. */
  boolean isFinished();

  /**
   * Runs the events before a time. It stops sooner at the run's end, or if the calling thread is
   * interrupted, which it then still is.
   *
   * @throws InputException for a time before {@link #time()}, or a bad kernel option
   */
  PausedRun advanceTo(long ticks);

  /**
   * Advances by a fixed step again and again, until the report after a step passes a test. Each
   * step pays for a report and for starting the kernel, so it should hold many events.
   *
   * @return whether the test passed; false if the run ended or was interrupted first
   */
  boolean advanceUntil(long stepTicks, Predicate<? super Report> condition);

  /**
   * Returns the results so far. Whatever {@link Lp#report} changes in an LP is undone afterwards,
   * and the lines that it traces are dropped.
   */
  Report report();

  /** Picks the kernel that goes on. Another kernel starts without the present one's options. */
  PausedRun kernel(String name);

  /** Sets the threads with which it goes on. */
  PausedRun threads(int count);

  /** Sets an option of the kernel that goes on. */
  PausedRun option(String name, String value);

  /**
   * Writes a checkpoint, for {@link Simulation#resume}. It replaces an earlier one, but no other
   * file.
   *
   * @throws InputException if the file holds anything else, or another run is writing it
   * @throws ModelException naming any state that cannot be stored
   * @throws java.io.UncheckedIOException if writing fails, which leaves the earlier checkpoint
   */
  PausedRun save(Path file);

  /**
   * Runs to the end and returns the report, as {@link Simulation#run} does. Once that has
   * succeeded, the run can no longer be saved.
   */
  Report finish();
}
