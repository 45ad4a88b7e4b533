package dev.simkit.api.internal;

import dev.simkit.api.Message;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.object.FrozenPayload;
import dev.simkit.api.internal.object.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one event on one LP. Every kernel goes through this class, so the checks on a send, the
 * event keys and the fingerprint cannot differ between kernels. A handler's sends collect in the
 * {@link #outbox()} and its trace lines in {@link #outputs()}; the kernel takes them from there.
 */
public final class Executor extends Padded {
  /** An event that sends more than this many has to be safe first: they take 4 MB. */
  private static final int MAX_SPECULATIVE_SENDS = 1 << 16;

  // What a send returns in place of a place in the outbox.
  private static final int PAST_END = -1;
  private static final int NEVER_DUE = -2;

  final RunPlan plan;
  final CurrentEvent event = new CurrentEvent();
  final long endTime;
  final long warmUpTime;
  final boolean tracing;
  private final Channels channels;
  private final List<Output> outputs = new ArrayList<>();
  private final Outbox outbox = new Outbox(4);
  private final Values values = new Values();
  private int firstSend; // where the running handler's sends start in the outbox
  private long events;
  private long latestDroppedTime = -1; // of the wake-ups that were no event
  private boolean speculative;
  private @Nullable Message message;

  /** What a send has thrown to stop the running handler, which may have caught it. */
  private @Nullable Throwable abort;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  public Executor(RunPlan plan) {
    this.plan = plan;
    this.endTime = plan.endTime();
    this.warmUpTime = plan.warmUpTime();
    this.tracing = plan.trace() != null;
    this.channels = plan.channels();
    event.mayEndRun = plan.model().endRunDelayTicks() != EventKey.NEVER;
  }

  public Outbox outbox() {
    return outbox;
  }

  /** Returns the outputs so far, for the kernel to remove. */
  public List<Output> outputs() {
    return outputs;
  }

  /** Returns how many events this executor has run, not counting wake-ups of cancelled timers. */
  public long events() {
    return events;
  }

  /** Returns the time of the last event or wake-up that it took. */
  public long time() {
    return event.time;
  }

  /** Returns false if it has certainly run no event or wake-up of an LP at or after a time. */
  public boolean mayHaveReached(LpCore lp, long time) {
    return time <= lp.lastEventTime || time <= latestDroppedTime;
  }

  /** Makes this the executor of an LP, which it must be before it runs one of the LP's events. */
  public void adopt(LpCore lp) {
    if (lp.executor != this) {
      lp.executor = this;
    }
  }

  /**
   * Says whether the next events may yet be undone. Sending very many then counts as running out of
   * memory.
   */
  public void setSpeculative(boolean mayBeUndone) {
    speculative = mayBeUndone;
  }

  public boolean isSpeculative() {
    return speculative;
  }

  /**
   * Runs an event on its LP. The event's place in the block is free as soon as this is called.
   *
   * @return false if the LP threw or ended the run; that is then the last of the outputs
   */
  public boolean execute(LpCore lp, EventBlock block, int index) {
    CurrentEvent current = event;
    block.read(index, current);
    if ((current.serial & EventKey.WAKE_UP) != 0 && !lp.timers[(int) current.a].wake(this)) {
      latestDroppedTime = Math.max(latestDroppedTime, current.time);
      return true;
    }
    events++;
    firstSend = outbox.size();
    lp.record(current);
    try {
      lp.process(current);
      return !current.stops || stop(lp);
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) { // Even an Error may be an artefact of running out of order.
      fail(lp, e);
      return false;
    }
  }

  private boolean stop(LpCore lp) {
    repeatAbort();
    event.stops = false;
    outputs.add(Output.endOfRun(event.time, event.rank, event.serial, lp.id));
    return false;
  }

  /** Throws again what has aborted the handler, if anything has. */
  void repeatAbort() {
    if (abort instanceof OutOfMemoryError error) {
      throw error;
    }
    if (abort instanceof ModelException mistake) {
      throw mistake;
    }
  }

  /**
   * Makes the event that has just run fail, as if its handler had thrown. An abort counts in place
   * of whatever the handler went on to throw.
   */
  public void fail(LpCore lp, Throwable thrown) {
    if (abort instanceof OutOfMemoryError error) {
      throw error;
    }
    Throwable cause = abort == null ? thrown : abort;
    abort = null;
    event.stops = false;
    addOutput(lp, ModelErrors.inEvent(plan, lp.id, event, cause), cause);
  }

  /** Forgets the outputs of an event that did not finish. It allocates nothing. */
  public void abandonEvent() {
    abort = null;
    event.stops = false;
    for (int last = outputs.size() - 1; last >= 0 && isOfThisEvent(outputs.get(last)); last--) {
      outputs.remove(last);
    }
  }

  private boolean isOfThisEvent(Output output) {
    return output.time() == event.time
        && output.rank() == event.rank
        && output.serial() == event.serial;
  }

  /**
   * Returns the place in the outbox, or a negative number for an event at or after the end, which
   * never runs. It is kept short, so that the JIT compiler inlines it.
   */
  int send(LpCore lp, int to, long delayTicks, int priority, int kind, long a, long b, long c) {
    int channel = to == lp.id ? Channels.NONE : checkChannel(lp, to, delayTicks);
    long time = dueTime(lp, to, delayTicks);
    long rank = rank(lp, to, delayTicks, priority);
    long serial = lp.nextSerial(checkKind(kind));
    return time < endTime
        ? post(time, rank, serial, to, a, b, c, channel)
        : sendPastEnd(lp, time, rank, serial, to, a, b, c);
  }

  private int sendPastEnd(
      LpCore lp, long time, long rank, long serial, int to, long a, long b, long c) {
    if (time == EventKey.NEVER) {
      return NEVER_DUE;
    }
    lp.markSentPastEnd();
    if (plan.mayBeSaved()) {
      keepPastEnd(lp, new EventCopy(time, rank, serial, to, a, b, c, 0, null));
    }
    return PAST_END;
  }

  /** Adds a payload to the event for which {@link #send} has just returned this place. */
  void attach(LpCore lp, int index, Object payload, int hash) {
    if (index >= 0) {
      outbox.attach(index, payload, hash);
    } else if (index == PAST_END && plan.mayBeSaved()) {
      keepPastEnd(
          lp,
          Objects.requireNonNull(outputs.remove(outputs.size() - 1).sentPastEnd())
              .withPayload(payload, hash));
    }
  }

  private void keepPastEnd(LpCore lp, EventCopy sent) {
    outputs.add(new Output(event.time, event.rank, event.serial, lp.id, "", null, false, sent));
  }

  int post(long time, long rank, long serial, int to, long a, long b, long c, int channel) {
    Outbox box = outbox;
    if (box.size() == box.capacity()) {
      growOutbox();
    }
    int index = box.claim();
    box.write(index, time, rank, serial, to, a, b, c, channel);
    return index;
  }

  /** Where this fails depends on the kernel, so the handler must not get to decide what follows. */
  private void growOutbox() {
    repeatAbort();
    int sent = outbox.size() - firstSend;
    try {
      if (speculative && sent > Math.min(MAX_SPECULATIVE_SENDS, plan.maxEvents())) {
        throw new OutOfMemoryError("a speculative event has sent " + sent + " events");
      }
      if (sent > plan.maxEvents()) {
        throw ModelErrors.oneHandlerSentTooMany(plan);
      }
      outbox.grow();
    } catch (OutOfMemoryError | ModelException e) {
      abort = e;
      event.stops = true;
      throw e;
    }
  }

  private int checkChannel(LpCore lp, int to, long delayTicks) {
    return to == lp.lastTarget && delayTicks >= lp.lastLookahead
        ? lp.lastChannel
        : lookUpChannel(lp, to, delayTicks);
  }

  private int lookUpChannel(LpCore lp, int to, long delayTicks) {
    int channel = channels.find(lp.id, to);
    long lookahead = channels.lookaheadOrAllPairs(channel);
    if (delayTicks < lookahead || lookahead < 0 || to < 0 || to >= channels.lps()) {
      throw ModelErrors.badSend(plan, lp.id, to, event.time, delayTicks, lookahead);
    }
    if (channel != Channels.NONE) {
      lp.lastTarget = to;
      lp.lastChannel = channel;
      lp.lastLookahead = lookahead;
    }
    return channel;
  }

  long dueTime(LpCore lp, int to, long delayTicks) {
    long time = event.time + delayTicks;
    // Also true for a negative delay and for an overflow, which both set a sign bit.
    if ((delayTicks | time | (time + 1)) < 0) {
      return neverOrFail(lp, to, delayTicks);
    }
    return time;
  }

  private long neverOrFail(LpCore lp, int to, long delayTicks) {
    if (delayTicks != EventKey.NEVER) {
      throw ModelErrors.badSend(plan, lp.id, to, event.time, delayTicks, 0);
    }
    return EventKey.NEVER;
  }

  long rank(LpCore lp, int to, long delayTicks, int priority) {
    int depth = delayTicks == 0 ? EventKey.depth(event.rank) + 1 : 0;
    if (depth > EventKey.MAX_DEPTH) {
      throw ModelErrors.endlessLoop(plan, event.sender(), lp.id, to);
    }
    return EventKey.rank(depth, priority, lp.id);
  }

  static int checkKind(int kind) {
    if ((kind & ~EventKey.MAX_KIND) != 0) {
      throw ModelErrors.badKind(kind);
    }
    return kind;
  }

  /**
   * Returns a payload's hash, which is already known if it is being passed on; or 0 if it is
   * mutable, and so must be frozen.
   */
  int hashOf(Object payload) {
    boolean passedOn = event.payloadHash != 0 && event.payload == payload;
    return passedOn ? event.payloadHash : values.payloadHash(payload);
  }

  Object frozen(Object payload) {
    return new FrozenPayload(payload, values).copy();
  }

  void addOutput(LpCore lp, String text, @Nullable Throwable failure) {
    outputs.add(new Output(event.time, event.rank, event.serial, lp.id, text, failure));
  }

  Message message(Supplier<Message> maker) {
    if (message == null) {
      message = maker.get();
    }
    return message;
  }
}
