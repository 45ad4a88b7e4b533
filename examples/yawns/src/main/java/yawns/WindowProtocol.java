package yawns;

import dev.simkit.spi.EventHandle;
import dev.simkit.spi.KernelRun;
import dev.simkit.spi.PendingEventSet;
import dev.simkit.spi.Worker;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A synchronous window protocol, after Nicol's YAWNS. If the earliest event is at time T, and every
 * send between workers takes at least L, no worker can hear from another before T + L. So all run
 * their events of that window side by side, meet at a barrier, and find the next T.
 */
final class WindowProtocol {
  private final KernelRun run;
  private final List<Part> parts;

  // The window. The barrier's action writes it, and the barrier publishes it to all workers.
  private long startTime;
  private int startDepth;
  private long endTime;

  WindowProtocol(KernelRun run, Supplier<PendingEventSet> sets) {
    this.run = run;
    parts = Stream.generate(() -> new Part(sets.get())).limit(run.workers()).toList();
  }

  void runStretch() {
    run.takeEvents(event -> parts.get(run.workerOf(event.target())).pending.add(event));
    run.runWorkers(worker -> parts.get(worker.index()).work(worker));
    for (Part part : parts) {
      for (EventHandle event; (event = part.pending.poll()) != null; ) {
        run.putBack(event);
      }
    }
  }

  /** Commits the last window and opens the next, while all workers wait at the barrier. */
  private void openWindow() {
    Part first = parts.get(0);
    long latestTime = 0;
    for (Part part : parts) {
      first = first.isAfter(part.nextTime, part.nextDepth) ? part : first;
      latestTime = Math.max(latestTime, part.latestTime);
    }
    startTime = first.nextTime;
    startDepth = first.nextDepth;
    if (run.isPauseDue()) {
      run.stopAfter(latestTime);
    }
    long horizon = run.commit(startTime, startDepth);
    endTime = startTime + Math.min(run.lookaheadBetweenWorkers(), horizon - startTime);
  }

  /** With no lookahead the window is empty, but the very first events are always safe. */
  private boolean isInWindow(EventHandle event) {
    return event.time() < endTime || (event.time() == startTime && event.depth() == startDepth);
  }

  /** One worker's LPs. */
  private final class Part {
    final PendingEventSet pending;
    long latestTime;

    // The earliest event that it holds, or has sent to another worker in this window.
    long nextTime = KernelRun.NEVER;
    int nextDepth;

    Part(PendingEventSet pending) {
      this.pending = pending;
    }

    void work(Worker worker) {
      Consumer<EventHandle> route = event -> route(event, worker);
      for (long windows = 0; ; windows++) {
        include(pending.peek());
        worker.flush();
        worker.barrier(WindowProtocol.this::openWindow);
        worker.receive(pending::add);
        if (run.isFinished()) {
          run.count("windows", worker.index() == 0 ? windows : 0);
          return;
        }
        nextTime = KernelRun.NEVER;
        runWindow(worker, route);
      }
    }

    private void runWindow(Worker worker, Consumer<EventHandle> route) {
      for (EventHandle event; (event = pending.peek()) != null && isInWindow(event); ) {
        latestTime = Math.max(latestTime, event.time());
        if (!worker.execute(Objects.requireNonNull(pending.poll()), route)) {
          return;
        }
      }
    }

    private void route(EventHandle event, Worker worker) {
      if (run.workerOf(event.target()) == worker.index()) {
        pending.add(event);
      } else {
        include(event);
        worker.send(event);
      }
    }

    private void include(@Nullable EventHandle event) {
      if (event != null && isAfter(event.time(), event.depth())) {
        nextTime = event.time();
        nextDepth = event.depth();
      }
    }

    boolean isAfter(long time, int depth) {
      return nextTime > time || (nextTime == time && nextDepth > depth);
    }
  }
}
