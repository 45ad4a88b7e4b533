package dev.simkit.api.process;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventKey;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One process, from {@link ProcessLp#start}. In each of its steps it may begin one wait, and names
 * the step that follows. The call returns at once; the next step runs when the wait is over, and
 * never before this one has returned.
 *
 * <pre>{@code
 * customer.acquire(teller, this::beServed).timeout(patience, this::giveUp);
 * }</pre>
 *
 * <p>A step that begins no wait ends the process, which then releases all that it holds.
 */
public final class SimProcess {
  // Ints and not an enum, as storing a reference costs the collector's barrier at every change.
  private static final int WAITING = 0;
  private static final int HOLDING = 1;
  private static final int PREEMPTED = 2; // in a line again, with the rest of a hold to come
  private static final int READY = 3;
  private static final int RUNNING = 4;
  private static final int ENDED = 5;
  private static final int STARTING = 6;

  private enum Nothing implements Step {
    STEP;

    @Override
    public void run(SimProcess process) {}
  }

  Scheduler scheduler; // Not final, as the package's description explains.
  int priority;
  @Nullable Claim latestClaim;

  // Where it waits.
  int placeInAgenda = ProcessHeap.ABSENT;
  int placeInLine = ProcessHeap.ABSENT;
  @Nullable SimProcess nextReady;
  @Nullable WaitingLine line;
  long arrival;
  long joinedAt;

  private int state = STARTING;
  private boolean inStep;
  private Step next;
  private @Nullable Step onTimeout;
  private long alarmTime;
  private long remainingTicks;

  // These two outlast the wait until the next step begins, as an interrupt may come in between.
  private @Nullable Step onInterrupt;
  private @Nullable Resource requested;

  // Interrupts that are kept for its next wait, and for the next one that can be interrupted.
  private int deferredInterrupts;
  private int owedInterrupts;

  SimProcess(Scheduler scheduler, Step first) {
    this.scheduler = scheduler;
    next = first;
  }

  /** Waits for a time, and then ends. */
  public SimProcess hold(long ticks) {
    return hold(ticks, Nothing.STEP);
  }

  /** Waits for a time; {@link Long#MAX_VALUE} is for ever. */
  public SimProcess hold(long ticks, Step then) {
    beginWait(then);
    state = HOLDING;
    setAlarm(ticks);
    return this;
  }

  /** Waits for a unit of a resource, which it then holds until it releases it or ends. */
  public SimProcess acquire(Resource resource, Step then) {
    beginWait(then);
    requested = resource;
    resource.request(this, scheduler.nextSerial());
    return this;
  }

  /** Waits until a signal fires. */
  public SimProcess await(Signal signal, Step then) {
    beginWait(then);
    signal.line.join(this, scheduler.nextSerial());
    return this;
  }

  /** Waits for room in a store, and puts an item there. */
  public <T> SimProcess put(Store<T> store, T item, Step then) {
    store.put(this, item, then);
    return this;
  }

  /** Waits for an item in a store, and takes it. */
  public <T> SimProcess take(Store<T> store, Store.Taker<? super T> then) {
    store.take(this, then);
    return this;
  }

  /**
   * Limits the wait that this step has begun: after so long, the process leaves its queue and takes
   * another step instead.
   */
  public SimProcess timeout(long ticks, Step instead) {
    requireWait("timeout");
    if (state == HOLDING || onTimeout != null) {
      throw new ModelException(
          "only a wait for a resource, store or signal can have a timeout, and only one");
    }
    requireDelay(ticks);
    if (state == WAITING) {
      onTimeout = Objects.requireNonNull(instead);
      setAlarm(ticks);
    }
    return this;
  }

  /**
   * Lets the wait that this step has begun be {@linkplain #interrupt interrupted} or pre-empted,
   * and names the step that then runs instead.
   */
  public SimProcess onInterrupt(Step instead) {
    requireWait("onInterrupt");
    onInterrupt = Objects.requireNonNull(instead);
    return this;
  }

  /**
   * Cuts the process's wait short, if that has an {@link #onInterrupt} step, and returns whether it
   * did. The process keeps what it held before the wait.
   *
   * <p>If the process is about to take a step, such as its first or that of another interrupt, this
   * returns false and interrupts the wait which that step begins. If it has just put or taken an
   * item, which cannot be undone, the interrupt goes to its next wait that has such a step.
   */
  public boolean interrupt() {
    if (onInterrupt == null) {
      if (!inStep && (state == READY || (state == STARTING && ticksToAlarm() == 0))) {
        deferredInterrupts++;
      }
      return false;
    }
    if (state == READY && Store.movesItem(next)) {
      owedInterrupts++;
      return false;
    }
    remainingTicks = state == HOLDING ? ticksToAlarm() : 0;
    giveUp(onInterrupt);
    return true;
  }

  /** Returns how much was left of the last hold that was cut short; 0 if that wait was no hold. */
  public long remainingTicks() {
    return remainingTicks;
  }

  /**
   * Sets the priority with which it queues and holds resources. The lowest number comes first, and
   * it starts at 0.
   */
  public SimProcess priority(int number) {
    priority = number;
    if (line != null) {
      line.reorder(this);
    }
    if (!inStep) {
      preemptAround();
    }
    return this;
  }

  /**
   * Gives a unit of a resource back.
   *
   * @throws ModelException if it holds none
   */
  public SimProcess release(Resource resource) {
    Claim claim = Claim.on(resource, latestClaim);
    if (claim == null) {
      throw new ModelException(
          "a process released the resource '" + resource.name + "', which it does not hold");
    }
    claim.unlink();
    resource.release(claim);
    return this;
  }

  /** Returns whether it holds a unit of a resource; after pre-emption, it does not. */
  public boolean holds(Resource resource) {
    return Claim.on(resource, latestClaim) != null;
  }

  /** Returns whether it has yet to end. */
  public boolean isAlive() {
    return state != ENDED;
  }

  void runStep() {
    state = RUNNING;
    onInterrupt = null;
    requested = null;
    inStep = true;
    next.run(this);
    inStep = false;
    if (state != RUNNING) {
      deliverInterrupts();
      preemptAround();
      return;
    }
    state = ENDED;
    next = Nothing.STEP;
    while (latestClaim != null) {
      release(latestClaim.resource);
    }
  }

  Step nextStep() {
    return next;
  }

  boolean hasTimeout() {
    return onTimeout != null;
  }

  void beginWait(Step then) {
    if (state != RUNNING) {
      throw new ModelException(
          inStep
              ? "a step can begin only one wait; begin the next in the step that follows it"
              : "a process can begin a wait only in a step of its own");
    }
    state = WAITING;
    next = Objects.requireNonNull(then);
  }

  void setAlarm(long ticks) {
    requireDelay(ticks);
    alarmTime = EventKey.later(scheduler.now(), ticks);
    if (alarmTime != EventKey.NEVER) {
      scheduler.schedule(this, alarmTime);
    }
  }

  /** Hears that its time on the agenda has come, while no other process is ready. */
  void wake() {
    if (onTimeout != null) {
      giveUp(onTimeout);
    } else {
      runStep();
    }
  }

  void endWait() {
    clearAlarm();
    state = READY;
    onTimeout = null;
    scheduler.makeReady(this);
  }

  void gain(Claim claim) {
    claim.earlier = latestClaim;
    latestClaim = claim;
    if (state != PREEMPTED) {
      endWait();
      return;
    }
    Objects.requireNonNull(Claim.firstLost(latestClaim)).unlink();
    requeueOrResume();
    preemptAround();
  }

  boolean canBePreempted() {
    return !inStep
        && (state == HOLDING || state == PREEMPTED || (state == WAITING && onInterrupt != null));
  }

  boolean isPreempted() {
    return state == PREEMPTED;
  }

  /** Is pre-empted from a unit. */
  void lose(Claim claim) {
    if (onInterrupt != null) {
      claim.unlink();
      interrupt();
      return;
    }
    claim.lost = true;
    if (state == HOLDING) {
      remainingTicks = ticksToAlarm();
      clearAlarm();
      state = PREEMPTED;
    } else if (line != null) {
      line.remove(this);
    }
    requeueOrResume();
  }

  /**
   * Asks for its lost units one by one, in the order in which it first did. In any other, it could
   * deadlock with a process that takes them in that order.
   */
  private void requeueOrResume() {
    Claim lost = Claim.firstLost(latestClaim);
    if (lost == null) {
      state = HOLDING;
      requested = null;
      setAlarm(remainingTicks);
    } else {
      requested = lost.resource;
      lost.resource.request(this, lost.arrival);
    }
  }

  /** Lets it take a unit from others, and others from it. */
  private void preemptAround() {
    if (requested != null) {
      requested.preempt();
    }
    for (Claim claim = latestClaim; claim != null; claim = claim.earlier) {
      claim.resource.preempt();
    }
  }

  private void deliverInterrupts() {
    int count = deferredInterrupts;
    deferredInterrupts = 0;
    if (onInterrupt != null) {
      count += owedInterrupts;
      owedInterrupts = 0;
    }
    for (; count > 0; count--) {
      interrupt();
    }
  }

  private void giveUp(Step instead) {
    Resource wanted = requested;
    requested = null;
    onInterrupt = null;
    next = instead;
    if (line != null) {
      line.renege(this);
    }
    if (state != READY) {
      endWait();
    } else if (wanted != null && holds(wanted)) {
      release(wanted); // It was granted at this instant, and the other step does not expect it.
    }
  }

  private long ticksToAlarm() {
    return alarmTime == EventKey.NEVER ? Long.MAX_VALUE : alarmTime - scheduler.now();
  }

  private void clearAlarm() {
    if (placeInAgenda != ProcessHeap.ABSENT) {
      scheduler.unschedule(this);
    }
  }

  private void requireWait(String call) {
    if (!inStep || state == RUNNING) {
      throw new ModelException(call + " must follow the call that begins a wait, in the same step");
    }
  }

  private static void requireDelay(long ticks) {
    if (ticks < 0) {
      throw new ModelException(
          "a process cannot wait for a negative time, but got " + ticks + " ticks");
    }
  }
}
