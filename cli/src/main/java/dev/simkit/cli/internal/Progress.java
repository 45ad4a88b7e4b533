package dev.simkit.cli.internal;

import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.workload.Experiment;
import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on standard error, if that is a terminal. It appears only once the work has taken
 * a while, so a short run does not pay for loading it, and it leaves no trace.
 */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 78;
  private static final long QUIET_NANOS = 500_000_000;

  private final String task;
  private final long total;
  private final PrintWriter err;
  private final boolean shown;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private boolean erased;

  /** Makes a bar that is full at {@code total}; there is none if that is 0. */
  public Progress(String task, long total, PrintWriter err) {
    this.task = Text.oneLine(task);
    this.total = total;
    this.err = err;
    shown = total > 0 && onTerminal();
  }

  static Progress ofRun(Experiment experiment, PrintWriter err) {
    return new Progress(experiment.scenario().name(), experiment.model().endTime().orElse(0), err);
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher does. */
  static boolean onTerminal() {
    return Boolean.getBoolean("simkit.terminal");
  }

  public synchronized void reach(long done) {
    if (!shown || System.nanoTime() - start < QUIET_NANOS) {
      return;
    }
    long percent = (long) (100.0 * (double) Math.min(done, total) / (double) total);
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(100)
              .startsFrom(percent, Duration.ofNanos(System.nanoTime() - start))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.stepTo(percent);
  }

  /** Reports a finished step: by the bar on a terminal, and by a line anywhere else. */
  public void step(long done, String what) {
    if (shown) {
      reach(done);
    } else {
      err.println("[" + done + "/" + total + "] " + Text.oneLine(what));
    }
  }

  @Override
  public void close() {
    ProgressBar finished = erase();
    if (finished != null) {
      finished.close();
    }
  }

  private synchronized @Nullable ProgressBar erase() {
    if (bar != null) {
      draw(" ".repeat(WIDTH));
    }
    erased = true;
    return bar;
  }

  /** Called by the bar's own thread, which draws once more after it has been closed. */
  private synchronized void draw(String line) {
    if (!erased) {
      err.print("\r" + line + "\r");
      err.flush();
    }
  }
}
