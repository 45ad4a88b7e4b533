package dev.simkit.api;

import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.LpCore;

/**
 * A logical process: a piece of the model that has private state and talks to the others only by
 * events. A run calls {@link #initialize} once, {@link #process} for each event, and {@link
 * #report}.
 *
 * <pre>{@code
 * final class Server extends Lp {
 *   private long served;
 *
 *   @Override protected void process(Event event) {
 *     served++;
 *     send(event.sender(), Time.micros(5), REPLY, event.a());
 *   }
 *
 *   @Override protected void report(Results out) {
 *     out.count("served", served);
 *   }
 * }
 * }</pre>
 *
 * <h2>Order</h2>
 *
 * An LP sees its events ordered by time, zero-delay depth, priority, sender and the sender's send
 * count. A zero-delay send is one deeper than the event that made it, and any other send has depth
 * 0, so an effect always follows its cause. A chain deeper than 1,000,000 is an error.
 *
 * <h2>State</h2>
 *
 * Write no rollback code. Keep state in plain fields, arrays, the JDK's collections, helper objects
 * that only this LP refers to, and the containers of {@code dev.simkit.api.state}. An optimistic
 * kernel saves it all, and refuses by name what it cannot restore. A rollback of large state is
 * cheapest if that is in those containers. Mark data that LPs share {@link ReadOnly}.
 *
 * <p>A handler may run more than once and on any thread. It must not change static variables, or
 * use files, the wall clock or other random generators; use {@link #trace} and {@link #random}.
 */
public abstract class Lp extends LpCore {
  /** Makes an LP that is not yet part of a run: it cannot send, draw or tell the time. */
  protected Lp() {
    super(new RandomStream());
  }

  /** Called at time 0, before any event: the place to send the first ones. */
  @Override
  protected void initialize() {}

  /**
   * Handles one event. An exception ends the run, unless the kernel later undoes the event.
   *
   * @param event valid only during this call: copy what you need, and never keep the view
   */
  @Override
  protected abstract void process(Event event);

  /**
   * Called after the last event, to add results beyond the statistics, which report themselves. A
   * {@link PausedRun} calls it for each report, and undoes what it changes.
   */
  @Override
  protected void report(Results out) {}

  /**
   * Returns the simulated time, in ticks. In {@link #report} it is the time at which the run ended
   * or paused or, if the run had no end time and ran out of events, the time of its last one.
   */
  protected final long now() {
    return LpActions.now(this);
  }

  /**
   * Returns the run's end time, or {@link Long#MAX_VALUE}. Events sent for then or later never run.
   * State that depends on it ties a checkpoint to this end: see {@link Model#allowLaterEnd}.
   */
  protected final long endTime() {
    return LpActions.endTime(this);
  }

  /** Returns this LP's id, as {@link Model#add} gave it. */
  protected final int self() {
    return LpActions.id(this);
  }

  /** Returns this LP's name. */
  protected final String name() {
    return LpActions.plan(this).model().name(self());
  }

  /** Returns whether the warm-up period is over, for plain fields that should respect it. */
  protected final boolean warmedUp() {
    return LpActions.warmedUp(this);
  }

  /** Returns the ticks since the warm-up period ended, or 0: what to divide a counter by. */
  protected final long measuredTicks() {
    return LpActions.measuredTicks(this);
  }

  /** Returns this LP's random stream. A constructor may pass it on, but not draw from it. */
  protected final RandomStream random() {
    return (RandomStream) LpActions.stream(this);
  }

  /** Sends an event whose words are 0. */
  protected final void send(int to, long delayTicks, int kind) {
    LpActions.send(this, to, delayTicks, kind, 0, 0, 0);
  }

  /** Sends an event with one word. */
  protected final void send(int to, long delayTicks, int kind, long a) {
    LpActions.send(this, to, delayTicks, kind, a, 0, 0);
  }

  /** Sends an event with two words. */
  protected final void send(int to, long delayTicks, int kind, long a, long b) {
    LpActions.send(this, to, delayTicks, kind, a, b, 0);
  }

  /**
   * Sends an event with three words. This allocates nothing.
   *
   * @param to the receiver's id; an LP may always send to {@link #self()}
   * @param delayTicks at least the channel's lookahead; sends need not be in time order. {@link
   *     Long#MAX_VALUE} is a delay that never ends, so nothing is delivered.
   * @param kind 0 to 65,535, with whatever meaning the model gives it
   * @throws ModelException if the send breaks a declaration, or is in the past or past the largest
   *     time
   */
  protected final void send(int to, long delayTicks, int kind, long a, long b, long c) {
    LpActions.send(this, to, delayTicks, kind, a, b, c);
  }

  /** Sends a copy of an event, with the same kind, priority, words and payload. */
  protected final void forward(Event event, int to, long delayTicks) {
    Object payload = event.hasPayload() ? event.payload(Object.class) : null;
    LpActions.send(
        this,
        to,
        delayTicks,
        event.priority(),
        event.kind(),
        event.a(),
        event.b(),
        event.c(),
        payload);
  }

  /**
   * Starts an event that needs a payload or a priority: {@code
   * message(PACKET).payload(packet).send(next, delay)}.
   */
  protected final Message message(int kind) {
    return LpActions.message(this, Message::new).start(this, kind);
  }

  /** Makes a timer whose events have this kind. Call it while constructing or initialising. */
  protected final Timer timer(int kind) {
    return timer(kind, 0);
  }

  /** Makes a timer whose events have this kind and {@linkplain Message#priority priority}. */
  protected final Timer timer(int kind, int priority) {
    return new Timer(this, kind, Message.checkPriority(priority));
  }

  /** Makes a counter, reported under this name. Call it while constructing or initialising. */
  protected final Counter counter(String name) {
    return new Counter(this, name);
  }

  /** Makes a tally, reported under this name. Call it while constructing or initialising. */
  protected final Tally tally(String name) {
    return new Tally(this, name);
  }

  /** Makes a time-weighted level, which starts at 0. Call it while constructing or initialising. */
  protected final TimeWeighted timeWeighted(String name) {
    return new TimeWeighted(this, name);
  }

  /** Makes a histogram that is accurate to 1%. Call it while constructing or initialising. */
  protected final Histogram histogram(String name) {
    return histogram(name, 2);
  }

  /** Makes a histogram with 1 to 5 significant digits; each digit costs ten times the memory. */
  protected final Histogram histogram(String name, int significantDigits) {
    return new Histogram(this, name, significantDigits);
  }

  /** Returns whether anyone reads the trace, so that a line need not be built in vain. */
  protected final boolean tracing() {
    return LpActions.tracing(this);
  }

  /** Writes a line to the trace. It comes out once, in event order, when this event commits. */
  protected final void trace(String text) {
    LpActions.trace(this, text);
  }
}
