package dev.simkit.api.process;

import dev.simkit.api.Event;
import dev.simkit.api.ModelException;
import dev.simkit.api.Timer;
import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.LpCore;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs one LP's processes. Those that wait for a time are on its agenda, and one timer stands for
 * the first; so a wait that is cut short leaves no event.
 */
final class Scheduler {
  /** More steps than this in one event are taken for an endless loop. */
  private static final int MAX_STEPS = 50_000_000;

  private final LpCore lp;
  private final Timer timer;
  private final ProcessHeap agenda = new ProcessHeap(true);

  // The processes that can go on now, in order.
  private @Nullable SimProcess firstReady;
  private @Nullable SimProcess lastReady;

  /** The first of the lines in which processes wait. */
  @Nullable WaitingLine firstLine;

  /** The kernel's view of the event that is running. Between events it is null. */
  private @Nullable Event event;

  private long serial;

  Scheduler(LpCore lp, Timer timer) {
    this.lp = lp;
    this.timer = timer;
  }

  long now() {
    return LpActions.now(lp);
  }

  double toSeconds(long ticks) {
    return ticks == 0 ? 0 : LpActions.plan(lp).model().tick().toSeconds(ticks);
  }

  /** Returns a number that is greater than any before, to break ties. */
  long nextSerial() {
    return serial++;
  }

  SimProcess start(long delayTicks, Step first) {
    SimProcess process = new SimProcess(this, Objects.requireNonNull(first));
    if (delayTicks == 0) {
      process.endWait();
    } else {
      process.setAlarm(delayTicks);
    }
    return process;
  }

  /** Has a process go on at this instant. */
  void makeReady(SimProcess process) {
    if (event == null) {
      schedule(process, now());
    } else if (lastReady == null) {
      firstReady = process;
      lastReady = process;
    } else {
      lastReady.nextReady = process;
      lastReady = process;
    }
  }

  void schedule(SimProcess process, long time) {
    agenda.add(process, time, nextSerial());
    if (event == null) {
      setTimer();
    }
  }

  void unschedule(SimProcess process) {
    agenda.remove(process);
    if (event == null) {
      setTimer();
    }
  }

  boolean hasAgenda() {
    return !agenda.isEmpty();
  }

  void beginEvent(Event view) {
    event = view;
  }

  void endRun() {
    if (event == null) {
      throw new ModelException("only receive() or a step can end the run");
    }
    event.endRun();
  }

  /**
   * Runs the processes that were due when the event began. One that then holds for no time gets
   * another event.
   */
  void wakeDue() {
    long now = now();
    for (long before = serial;
        !agenda.isEmpty() && agenda.firstKey() == now && agenda.firstSerial() < before; ) {
      SimProcess process = agenda.first();
      agenda.remove(process);
      process.wake();
      runReady();
    }
  }

  void endEvent() {
    event = null;
  }

  void runReady() {
    for (int steps = 0; firstReady != null; steps++) {
      if (steps == MAX_STEPS) {
        throw new ModelException(
            "its processes ran "
                + MAX_STEPS
                + " steps with no hold, which is taken for an endless loop");
      }
      SimProcess process = firstReady;
      firstReady = process.nextReady;
      if (firstReady == null) {
        lastReady = null;
      } else {
        process.nextReady = null;
      }
      process.runStep();
    }
  }

  void setTimer() {
    if (agenda.isEmpty()) {
      timer.cancel();
    } else if (agenda.firstKey() != timer.dueTime()) {
      timer.set(agenda.firstKey() - now());
    }
  }
}
