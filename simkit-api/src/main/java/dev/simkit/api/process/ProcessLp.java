package dev.simkit.api.process;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventKey;

/**
 * An LP whose behaviour is written as processes. Here customers arrive at random, and queue for
 * three servers:
 *
 * <pre>{@code
 * final class Office extends ProcessLp {
 *   private final Resource servers = resource("servers", 3);
 *
 *   @Override protected void initialize() {
 *     start(this::arrive);
 *   }
 *
 *   private void arrive(SimProcess customer) {
 *     start(random().exponentialTicks(millis(1)), this::arrive);
 *     customer.acquire(servers, c -> c.hold(random().exponentialTicks(millis(2))));
 *   }
 * }
 * }</pre>
 *
 * <p>Processes that are due at the same time go on in the order in which they began to wait. The
 * event kind 65,535 is reserved for them.
 */
public abstract class ProcessLp extends Lp {
  private static final int DUE = EventKey.MAX_KIND;

  private final Scheduler scheduler;

  /** Makes one with no processes. */
  @SuppressWarnings("this-escape") // They only store the reference.
  protected ProcessLp() {
    scheduler = new Scheduler(this, timer(DUE));
    new StrandedProcesses(this, scheduler); // A statistic registers itself.
  }

  /** Starts a process now: its first step runs once the present step or handler has returned. */
  protected final SimProcess start(Step first) {
    return start(0, first);
  }

  /** Starts a process after a delay. */
  protected final SimProcess start(long delayTicks, Step first) {
    return scheduler.start(delayTicks, first);
  }

  /**
   * Makes a resource with this many units, reported under a name. Call it while constructing or
   * initialising.
   */
  protected final Resource resource(String name, int capacity) {
    return new Resource(
        name, capacity, resourceQueue(name), timeWeighted(name + ".utilisation"), null);
  }

  /**
   * Makes a resource whose units a process takes from one of higher {@linkplain SimProcess#priority
   * priority} number.
   */
  protected final Resource preemptiveResource(String name, int capacity) {
    return new Resource(
        name,
        capacity,
        resourceQueue(name),
        timeWeighted(name + ".utilisation"),
        counter(name + ".preempted"));
  }

  /**
   * Makes a store with room for this many items, reported under a name. Call it while constructing
   * or initialising.
   */
  protected final <T> Store<T> store(String name, int capacity) {
    return new Store<>(
        name,
        capacity,
        timeWeighted(name + ".items"),
        queue(name + ".put", "room in the store '" + name + "'"),
        queue(name + ".take", "an item from the store '" + name + "'"));
  }

  private WaitingLine resourceQueue(String name) {
    return queue(name, "the resource '" + name + "'");
  }

  private WaitingLine queue(String name, String awaited) {
    return new WaitingLine(
        new WaitingLine.Figures(
            awaited,
            timeWeighted(name + ".queue"),
            tally(name + ".wait"),
            counter(name + ".reneged")));
  }

  /**
   * Handles an event that an LP has sent. It may start and interrupt processes, fire signals and
   * offer items to stores.
   *
   * @param event a copy, which a step may capture and the LP may keep
   */
  protected void receive(Event event) {
    throw new ModelException("it got an event, but does not override receive()");
  }

  @Override
  protected final void process(Event event) {
    scheduler.beginEvent(event);
    try {
      if (event.kind() != DUE) {
        receive(ReceivedEvent.copyOf(event, scheduler));
      } else if (event.sender() == self()) {
        scheduler.wakeDue();
      } else {
        throw new ModelException("event kind " + DUE + " is reserved for its processes");
      }
      scheduler.runReady();
      scheduler.setTimer();
    } finally {
      scheduler.endEvent(); // Even the state that a failed event leaves must hold no view.
    }
  }
}
