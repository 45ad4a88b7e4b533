package dev.simkit.kernels.internal.sync;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.run.Run;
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

  private volatile VirtualTime value = VirtualTime.START;
  private volatile boolean overEventLimit;
  private volatile boolean finished;

  private boolean federated;

  /** Its volatile write passes the right to complete the round to whoever takes it. */
  private volatile @Nullable RoundResult localResult;

  // Owned by whoever completes a round.
  private final List<Output> committed = new ArrayList<>();
  private long peakEvents;
  private long pendingAtLimit;
  private boolean wasOverEventLimit;
  private boolean overflowed;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  /**
   * What a round has found.
   *
   * @param earliest the earliest virtual time of any event that was counted
   * @param pending the events that are waiting to run
   * @param saved the events that are kept for rollback
   * @param ahead whether anybody has run events later than GVT
   * @param outputs those that are now final, in any order; completing the round empties the list
   */
  public record RoundResult(
      VirtualTime earliest, long pending, long saved, boolean ahead, List<Output> outputs) {}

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
  }

  /** Adds a member, before the run, that hands over the output of an executor. */
  public GvtMember join(Executor executor) {
    GvtMember member = new GvtMember(this, executor.outputs());
    members.add(member);
    missingReports = members.size();
    return member;
  }

  /** Returns the latest value. Events before it are final; events at it can safely run. */
  public VirtualTime value() {
    return value;
  }

  /** Returns whether the events held have passed the limit, so that nobody may run ahead. */
  public boolean isOverEventLimit() {
    return overEventLimit;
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
    for (int i = 0; i < members.size(); i++) {
      GvtMember.LocalReport report = members.get(i).lastReport;
      least.lowerTo(report.earliest.time(), report.earliest.depth());
      pending += report.netSent;
      saved += report.saved;
      anyAhead |= report.ahead;
      for (int j = 0; j < report.finalOutputs.size(); j++) {
        committed.add(report.finalOutputs.get(j));
      }
      report.finalOutputs.clear();
    }
    return new RoundResult(
        new VirtualTime(least.time(), least.depth()), pending, saved, anyAhead, committed);
  }

  /** Commits the output, publishes the new value and closes the round. */
  public void complete(RoundResult result) {
    // Members hand over what is before the previous value, so the run ends a round after it drains.
    VirtualTime previous = value;
    result.outputs.sort(Output.ORDER);
    run.commitAll(result.outputs);
    checkLimit(result.pending, result.saved, result.ahead);
    if (previous.isBefore(result.earliest.time(), result.earliest.depth())) {
      value = result.earliest;
      run.plan().progress().accept(previous.time());
    }
    finished = overflowed || previous.time() == EventKey.NEVER;
    missingReports = members.size();
    PHASE.getAndAdd(this, 1L);
    onChange.run();
  }

  /** Fails only once nobody is ahead, for then a sequential run would hold as many events. */
  private void checkLimit(long pending, long saved, boolean anyAhead) {
    long limit = run.plan().maxEvents();
    peakEvents = Math.max(peakEvents, pending + saved);
    // A federated process keeps running long after its report, so its first count is stale.
    if (!overEventLimit || (federated && !wasOverEventLimit)) {
      pendingAtLimit = pending;
    }
    wasOverEventLimit = overEventLimit;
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
