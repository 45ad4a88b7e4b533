package dev.simkit.kernels.internal.sync;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.run.Run;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Global virtual time: the earliest virtual time of any event that is pending or in transit. It is
 * computed asynchronously, after Fujimoto and Hybinette (1997). Anyone starts a round; each {@link
 * GvtMember} reports when it next looks, and goes on working; the last to report publishes the
 * result, and commits the output that is now final.
 *
 * <p>No event in transit is missed. A member publishes its sends and then looks for an open round,
 * with a full fence between. If it sees none, the round starts later, and the receiver, which
 * fences and collects its input before it reports, finds them. If it sees one, it counts them
 * itself. What it sends after reporting descends from an event that somebody has counted.
 *
 * <p>This class has the rounds, and every field that threads share, so that a member finds them in
 * one place. What a round means is worked out by one thread, in {@link RoundReports}, {@link
 * EventLimit} and {@link StretchLimit}.
 */
public final class Gvt extends Padded {
  private static final VarHandle PHASE = handle(MethodHandles.lookup(), "phase", long.class);
  private static final VarHandle MISSING =
      handle(MethodHandles.lookup(), "missingReports", int.class);

  private final Run run;
  private final Runnable onChange;

  /** Odd while a round is open. Its volatile writes publish all that the last round computed. */
  private volatile long phase;

  /** The reports still to come. Counting down orders each report before the last member's reads. */
  @SuppressWarnings("UnusedVariable") // through MISSING
  private volatile int missingReports;

  private volatile VirtualTime value;
  private volatile long until;
  private volatile long horizon;
  private volatile boolean pauseRequested;

  /** Whether {@link #until} has been set for the pause. It is written after the new horizon. */
  private volatile boolean pauseAgreed;

  private volatile long quota;
  private volatile boolean overEventLimit;
  private volatile boolean finished;

  private boolean federated;
  private PauseTest pauseTest = (time, leadTime, events, undone) -> false;
  private boolean abandonsAtOnce;
  private boolean abandoned;

  /** Its volatile write passes the right to complete the round to whoever takes it. */
  private volatile @Nullable RoundResult localResult;

  // Owned by whoever completes a round.
  private final RoundReports reports;
  private final EventLimit eventLimit;
  private final StretchLimit stretchLimit;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  /**
   * Makes one for a run that has this many events at the start.
   *
   * @param onChange called when a round starts or ends, to wake whoever sleeps
   */
  public Gvt(Run run, long initialEvents, Runnable onChange) {
    this.run = run;
    this.onChange = onChange;
    reports = new RoundReports(initialEvents);
    eventLimit = new EventLimit(run.plan().maxEvents(), initialEvents);
    stretchLimit = new StretchLimit(run);
    value = new VirtualTime(run.timeline.time(), VirtualTime.START.depth());
    until = stretchLimit.until();
  }

  /** Adds a member, before the run, that hands over the output of an executor. */
  public GvtMember join(Executor executor) {
    GvtMember member = new GvtMember(this, executor);
    reports.add(member);
    missingReports = reports.members();
    quota = eventLimit.quotaAmong(reports.members());
    horizon = stretchLimit.firstHorizon(reports.members());
    return member;
  }

  /** Returns the latest value. Events before it are final; events at it can safely run. */
  public VirtualTime value() {
    return value;
  }

  /** Returns the time before which the stretch runs events. It can only fall. */
  public long until() {
    return until;
  }

  /** Returns the time before which members may make work final, beside the events at GVT. */
  public long horizon() {
    return isFrozen() ? 0 : horizon;
  }

  /** Ends the stretch as soon as all LPs can be at one time. Any thread may call this. */
  public void requestPause() {
    pauseRequested = true;
    startRound();
  }

  /** Has each round ask whether to pause. Call it before the run. */
  public void pauseWhen(PauseTest test) {
    pauseTest = test;
  }

  /**
   * Has each round ask whether to finish at once, with LPs at different times and output
   * uncommitted. Only new members that inherit those can go on from there.
   */
  public void abandonWhen(PauseTest test) {
    pauseTest = test;
    abandonsAtOnce = true;
  }

  /** Returns whether that has happened, once the members have stopped. */
  public boolean isAbandoned() {
    return abandoned;
  }

  /** Returns whether a pause has been requested whose time is not yet known. */
  boolean isFrozen() {
    return pauseRequested && !pauseAgreed;
  }

  /** Returns whether the events held have passed the limit, so that nobody may run ahead. */
  public boolean isOverEventLimit() {
    return overEventLimit;
  }

  /**
   * Returns how many events a member may add between two reports, so that none passes the limit
   * unseen.
   */
  long quota() {
    return quota;
  }

  public boolean isFinished() {
    return finished;
  }

  /** Starts a round, unless one is open. */
  public void startRound() {
    long current = phase;
    if ((current & 1) == 0 && PHASE.compareAndSet(this, current, current + 1)) {
      onChange.run();
    }
  }

  long phase() {
    return phase;
  }

  void reported() {
    if ((int) MISSING.getAndAdd(this, -1) == 1) {
      if (federated) {
        localResult = reports.combine();
      } else {
        complete(reports.combine());
      }
    }
  }

  /**
   * Makes this one process's side of a wider GVT, before the run. A round then stays open until
   * somebody has taken its result, added those of the other processes, and completed it.
   */
  public void enableFederation() {
    federated = true;
  }

  /** Returns this process's result once, when all members have reported. One thread calls it. */
  public @Nullable RoundResult takeLocalResult() {
    RoundResult result = localResult;
    if (result != null) {
      localResult = null;
    }
    return result;
  }

  /** Commits the output, publishes the new value and closes the round. */
  public void complete(RoundResult result) {
    // Members hand over what is before the previous value, so a stretch needs one more round.
    VirtualTime previous = value;
    result.outputs().sort(Output.ORDER);
    run.commitAll(result.outputs());
    publishEventLimit(result);
    VirtualTime next = publishStretchLimit(previous, result);
    if (previous.isBefore(next.time(), next.depth())) {
      value = next;
      run.plan().progress().accept(previous.time());
    }
    finished = eventLimit.hasOverflowed() || previous.time() >= until;
    if (!finished
        && !pauseRequested
        && next.time() < until
        && pauseTest.wantsPause(
            next.time(), reports.leadTime, reports.eventsRun, reports.eventsUndone)) {
      abandoned = abandonsAtOnce;
      if (abandoned) {
        finished = true;
      } else {
        pauseRequested = true;
      }
    }
    // An abandoned round stays open. In another, members would hand over output that nobody
    // commits.
    if (!abandoned) {
      missingReports = reports.members();
      PHASE.getAndAdd(this, 1L);
    }
    onChange.run();
  }

  private void publishEventLimit(RoundResult result) {
    eventLimit.check(result, federated);
    quota = eventLimit.quotaAmong(reports.members());
    if (overEventLimit != eventLimit.isOver()) {
      overEventLimit = eventLimit.isOver();
    }
  }

  /** Sets the end of the stretch and the horizon, and returns the next value. */
  private VirtualTime publishStretchLimit(VirtualTime previous, RoundResult result) {
    boolean agrees = result.stop().frozen() && !pauseAgreed;
    VirtualTime next = stretchLimit.advance(previous, result, agrees);
    until = stretchLimit.until();
    horizon = stretchLimit.nextHorizon(next, reports.eventsRun);
    if (agrees) {
      pauseAgreed = true;
    }
    return next;
  }

  /**
   * Adds its figures to a kernel's, once the workers have stopped.
   *
   * @throws ModelException if the run ended by passing the event limit
   */
  public void finish(Map<String, Object> stats) {
    if (eventLimit.hasOverflowed()) {
      throw run.tooManyEvents();
    }
    stats.put("gvtRounds", phase / 2);
    stats.put("peakEvents", eventLimit.peakEvents());
  }
}
