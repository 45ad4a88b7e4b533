package dev.simkit.lab.peers;

import dev.simkit.api.process.ProcessLp;
import dev.simkit.api.process.Resource;
import dev.simkit.api.process.Signal;
import dev.simkit.api.process.SimProcess;
import dev.simkit.api.process.Step;
import dev.simkit.api.process.Store;
import java.util.List;

/**
 * Runs a program as {@code programs.py} does in SimPy: a script of calls for each process, whose
 * number is also its priority. It traces how and when each wait ended.
 */
final class ScriptedLp extends ProcessLp {
  /** The processes that start by themselves. Any other waits for a call that starts it. */
  static final int STARTED = 4;

  enum Action {
    START,
    INTERRUPT,
    FIRE,
    RELEASE,
    HOLD,
    ACQUIRE,
    AWAIT,
    PUT,
    TAKE
  }

  /**
   * One call of a script.
   *
   * @param target a process or a resource
   * @param ticks the length of a hold, or the timeout of another wait
   */
  record Call(Action action, int target, long ticks, boolean interruptible) {
    @Override
    public String toString() {
      return action + " " + target + " " + ticks + " " + interruptible;
    }
  }

  private final List<Resource> resources =
      List.of(
          preemptiveResource("a", 1),
          preemptiveResource("b", 1),
          preemptiveResource("pair", 2),
          resource("plain", 1));
  private final Store<String> store = store("store", 1);
  private final Signal signal = new Signal();
  private final List<List<Call>> scripts;
  private final SimProcess[] processes;

  ScriptedLp(List<List<Call>> scripts) {
    this.scripts = scripts;
    processes = new SimProcess[scripts.size()];
  }

  @Override
  protected void initialize() {
    for (int number = 0; number < STARTED; number++) {
      startOnce(number);
    }
  }

  private void startOnce(int number) {
    if (processes[number] == null) {
      processes[number] = start(process -> run(number, 0)).priority(number);
    }
  }

  private void run(int number, int from) {
    int index = from;
    while (index < scripts.get(number).size() && !beginsWait(number, index)) {
      index++;
    }
  }

  private boolean beginsWait(int number, int index) {
    SimProcess process = processes[number];
    Call call = scripts.get(number).get(index);
    Step done = same -> goOn(number, index, "done");
    switch (call.action) {
      case HOLD -> process.hold(call.ticks, done);
      case AWAIT -> process.await(signal, done);
      case PUT -> process.put(store, "item", done);
      case TAKE -> process.take(store, (same, item) -> done.run(same));
      case ACQUIRE -> {
        if (process.holds(resources.get(call.target))) {
          return false;
        }
        process.acquire(resources.get(call.target), done);
      }
      default -> {
        act(process, call);
        return false;
      }
    }
    if (call.action != Action.HOLD) {
      process.timeout(call.ticks, same -> goOn(number, index, "timed out"));
    }
    if (call.interruptible) {
      process.onInterrupt(
          same -> goOn(number, index, "interrupted with " + same.remainingTicks() + " left"));
    }
    return true;
  }

  private void act(SimProcess process, Call call) {
    if (call.action == Action.START) {
      startOnce(call.target);
    } else if (call.action == Action.FIRE) {
      signal.fire();
    } else if (call.action == Action.INTERRUPT && processes[call.target] != null) {
      processes[call.target].interrupt();
    } else if (call.action == Action.RELEASE && process.holds(resources.get(call.target))) {
      process.release(resources.get(call.target));
    }
  }

  private void goOn(int number, int index, String outcome) {
    trace(self() + " " + number + " " + index + " " + now() + " " + outcome);
    run(number, index + 1);
  }
}
