package dev.simkit.kernels.internal.sync;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.run.Horizon;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.Timeline;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Global virtual time: the earliest virtual time of any event that is pending or in transit. It is
 * computed asynchronously, after Fujimoto and Hybinette (1997). Anyone starts a round; each {@link
 * GvtMember} reports when it next looks, and goes on working; the last to report publishes the
 * result, commits the output that is now final, and checks the event limit.
 *
 * <p>No event in transit is missed. A member publishes its sends and then looks for an open round,
 * with a full fence between. If it sees none, the round starts later, and the receiver, which
 * fences and collects its input before it reports, finds them. If it sees one, it counts them
 * itself. What it sends after reporting descends from an event that somebody has counted.
 *
 * <p>GVT also ends a stretch. It never passes {@link Timeline#until}, and members make no work
 * final beyond the {@link Horizon}. For a pause the horizon closes, a round finds the latest event
 * that cannot be undone, and the stretch goes on to just after that one.
 */
public final class Gvt extends Padded {
  private static final VarHandle PHASE = handle(MethodHandles.lookup(), "phase", long.class);
  private static final VarHandle MISSING =
      handle(MethodHandles.lookup(), "missingReports", int.class);

  private final Run run;
  private final Runnable onChange;
  private final List<GvtMember> members = new ArrayList<>();
  private final long initialEvents;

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
  private final List<Output> committed = new ArrayList<>();
  private long eventsRun;
  private long eventsUndone;
  private long leadTime;
  private long peakEvents;
  private long pendingAtLimit;
  private int roundsOverEventLimit;
  private boolean overflowed;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  /**
   * What a round has found.
   *
   * @param earliest the earliest virtual time of any event that was counted
   * @param pending the events that are waiting to run
   * @param saved the events that are kept for rollback
   * @param ahead whether anybody has run events later than GVT
   * @param stop what they know about the end of the stretch
   * @param outputs those that are now final, in any order; completing the round empties the list
   */
  public record RoundResult(
      VirtualTime earliest,
      long pending,
      long saved,
      boolean ahead,
      StopStatus stop,
      List<Output> outputs) {}

  /**
   * Makes one for a run that has this many events at the start.
   *
   * @param onChange called when a round starts or ends, to wake whoever sleeps
   */
  public Gvt(Run run, long initialEvents, Runnable onChange) {
    this.run = run;
    this.initialEvents = initialEvents;
    this.onChange = onChange;
    peakEvents = initialEvents;
    value = new VirtualTime(run.timeline.time(), VirtualTime.START.depth());
    until = run.timeline.until();
  }

  /** Adds a member, before the run, that hands over the output of an executor. */
  public GvtMember join(Executor executor) {
    GvtMember member = new GvtMember(this, executor);
    members.add(member);
    missingReports = members.size();
    shareOutRoom(initialEvents);
    horizon = Math.min(until, run.horizon.start(value.time(), members.size(), System.nanoTime()));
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

  /**
   * Says whether to pause, given GVT, the time up to which the leading member has run all its
   * events, and the events run and undone in the stretch.
   */
  public interface PauseTest {
    boolean wantsPause(long time, long leadTime, long events, long undone);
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

  private void shareOutRoom(long pending) {
    long limit = run.plan().maxEvents();
    // A member may report early in a round, and so use two quotas before the next count.
    quota = Math.max(limit - pending, limit / 8) / (2L * members.size());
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
        localResult = combineReports();
      } else {
        complete(combineReports());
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

  private RoundResult combineReports() {
    TimeBound least = new TimeBound();
    long pending = initialEvents;
    long saved = 0;
    boolean anyAhead = false;
    StopStatus stop = StopStatus.NEUTRAL;
    eventsRun = 0;
    eventsUndone = 0;
    leadTime = 0;
    for (int i = 0; i < members.size(); i++) {
      GvtMember.LocalReport report = members.get(i).lastReport;
      least.lowerTo(report.earliest.time(), report.earliest.depth());
      pending += report.netSent;
      saved += report.saved;
      anyAhead |= report.ahead;
      eventsRun += report.events;
      eventsUndone += report.undone;
      leadTime = Math.max(leadTime, Math.min(report.earliest.time(), report.latestFinalTime));
      stop = stop.plus(report.frozen, report.latestFinalTime, report.endRequest);
      for (int j = 0; j < report.finalOutputs.size(); j++) {
        committed.add(report.finalOutputs.get(j));
      }
      report.finalOutputs.clear();
    }
    return new RoundResult(
        new VirtualTime(least.time(), least.depth()), pending, saved, anyAhead, stop, committed);
  }

  /** Commits the output, publishes the new value and closes the round. */
  public void complete(RoundResult result) {
    // Members hand over what is before the previous value, so a stretch needs one more round.
    VirtualTime previous = value;
    result.outputs.sort(Output.ORDER);
    run.commitAll(result.outputs);
    checkLimit(result.pending, result.saved, result.ahead);
    VirtualTime next = limitStretch(previous, result);
    if (previous.isBefore(next.time(), next.depth())) {
      value = next;
      run.plan().progress().accept(previous.time());
    }
    finished = overflowed || previous.time() >= until;
    if (!finished
        && !pauseRequested
        && next.time() < until
        && pauseTest.wantsPause(next.time(), leadTime, eventsRun, eventsUndone)) {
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
      missingReports = members.size();
      PHASE.getAndAdd(this, 1L);
    }
    onChange.run();
  }

  /** Sets the end of the stretch and the horizon, and returns the next value. */
  private VirtualTime limitStretch(VirtualTime previous, RoundResult result) {
    Timeline timeline = run.timeline;
    Output request = result.stop.endRequest();
    if (request != null && result.earliest.isAfter(request.time(), request.depth())) {
      timeline.requestEnd(request);
    }
    boolean agrees = result.stop.frozen() && !pauseAgreed;
    if (agrees) {
      // Members have gone on with the events at the previous value since they reported.
      timeline.stopBefore(
          EventKey.later(Math.max(previous.time(), result.stop.latestFinalTime()), 1));
    }
    long end = timeline.until();
    VirtualTime next =
        result.earliest.time() < end || end == EventKey.NEVER
            ? result.earliest
            : new VirtualTime(end, VirtualTime.START.depth());
    until = end;
    horizon = Math.min(end, run.horizon.advance(next.time(), eventsRun, System.nanoTime()));
    if (agrees) {
      pauseAgreed = true;
    }
    return next;
  }

  /** Fails only once nobody is ahead, for then a sequential run would hold as many events. */
  private void checkLimit(long pending, long saved, boolean anyAhead) {
    long limit = run.plan().maxEvents();
    peakEvents = Math.max(peakEvents, pending + saved);
    shareOutRoom(pending);
    // Members run on after their reports until they see the flag, so the first count is stale.
    // A process counts what has arrived, so in a federation those events may show a round later.
    roundsOverEventLimit = overEventLimit ? roundsOverEventLimit + 1 : 0;
    if (roundsOverEventLimit <= (federated ? 2 : 1)) {
      pendingAtLimit = pending;
    }
    // A conservative kernel cannot undo events, so growth by a whole limit also fails.
    overflowed =
        overEventLimit && pending > limit && (!anyAhead || pending - pendingAtLimit > limit);
    if (overEventLimit != pending + saved > limit) {
      overEventLimit = !overEventLimit;
    }
  }

  /**
   * Adds its figures to a kernel's, once the workers have stopped.
   *
   * @throws ModelException if the run ended by passing the event limit
   */
  public void finish(Map<String, Object> stats) {
    if (overflowed) {
      throw run.tooManyEvents();
    }
    stats.put("gvtRounds", phase / 2);
    stats.put("peakEvents", peakEvents);
  }
}
