package dev.simkit.kernels.internal.plugin;

import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Output;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.VirtualTime;
import java.util.ArrayList;
import java.util.List;

/** How far a plugged-in kernel has committed its stretch, and where that ends. */
final class CommitState {
  /** Stops the workers, so that the error can be worded while no LP is running. */
  static final class OverEventLimit extends RuntimeException {}

  private final Run run;
  private final List<PluginWorker> workers;
  private final List<Output> due = new ArrayList<>();
  private VirtualTime committed;
  private long initialEvents;
  private long peakEvents;

  // Written under the lock, after the outputs that they depend on have been committed.
  private volatile long until;
  private volatile boolean finished;

  CommitState(Run run, List<PluginWorker> workers) {
    this.run = run;
    this.workers = workers;
    committed = new VirtualTime(run.timeline.time(), 0);
    until = run.timeline.until();
  }

  synchronized void start(long events) {
    initialEvents = events;
    peakEvents = events;
    run.horizon.start(committed.time(), workers.size(), System.nanoTime());
  }

  long until() {
    return until;
  }

  boolean isFinished() {
    return finished;
  }

  synchronized long peakEvents() {
    return peakEvents;
  }

  /** Returns how many events have been sent and not run. */
  synchronized long pendingEvents() {
    long pending = initialEvents;
    for (int i = 0; i < workers.size(); i++) {
      pending += workers.get(i).netSent;
    }
    return pending;
  }

  synchronized void stopAfter(long time) {
    run.timeline.stopBefore(EventKey.later(Math.max(time, committed.time()), 1));
    until = run.timeline.until();
  }

  /** Returns the horizon. */
  synchronized long commit(long time, int depth) {
    VirtualTime next = committed.isBefore(time, depth) ? new VirtualTime(time, depth) : committed;
    long failureTime = EventKey.NEVER;
    long events = 0;
    boolean ahead = false;
    for (int i = 0; i < workers.size(); i++) {
      PluginWorker worker = workers.get(i);
      failureTime = Math.min(failureTime, takeOutputs(worker.outputs, next));
      events += worker.events();
      ahead |= worker.latestTime > next.time();
      worker.netSentAtCommit = worker.netSent;
    }
    committed = next;
    due.sort(Output.ORDER);
    run.commitAll(due);
    checkEventLimit(ahead);
    until = run.timeline.until();
    finished = next.time() >= until;
    if (finished) {
      return until;
    }
    run.plan().progress().accept(next.time());
    long horizon = run.horizon.advance(next.time(), events, System.nanoTime());
    return Math.min(Math.min(until, horizon), EventKey.later(failureTime, 1));
  }

  /** Takes those that are now final, and returns the time of the first failure among the others. */
  private long takeOutputs(List<Output> outputs, VirtualTime next) {
    long failureTime = EventKey.NEVER;
    synchronized (outputs) {
      int kept = 0;
      for (int i = 0; i < outputs.size(); i++) {
        Output output = outputs.get(i);
        if (!next.isAfter(output.time(), output.depth())) {
          outputs.set(kept++, output);
          failureTime =
              output.failure() == null ? failureTime : Math.min(failureTime, output.time());
        } else if (!committed.isAfter(output.time(), output.depth())) {
          due.add(output); // An earlier one is from an event that ran again after a restore.
        }
      }
      if (kept < outputs.size()) {
        outputs.subList(kept, outputs.size()).clear();
      }
    }
    return failureTime;
  }

  /** Workers that are ahead may hold more than a sequential run would, so they get some room. */
  private void checkEventLimit(boolean ahead) {
    long pending = pendingEvents();
    peakEvents = Math.max(peakEvents, pending);
    if (pending / (ahead ? 2 : 1) > run.plan().maxEvents()) {
      throw new OverEventLimit();
    }
  }
}
