package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.Padded;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One worker's or task's side of {@link Gvt}. One thread at a time uses it. */
public final class GvtMember extends Padded {
  /** The trace lines that may wait for GVT before their writer is held back. */
  private static final int MAX_OUTPUT_BACKLOG = 8192;

  /** A report. It is written before the member counts down, and read by the last to do so. */
  static final class LocalReport extends Padded {
    final TimeBound earliest = new TimeBound();
    final List<Output> finalOutputs = new ArrayList<>();
    long netSent;
    long saved;
    boolean ahead;
    boolean frozen;
    long latestFinalTime;
    long events;
    long undone;
    @Nullable Output endRequest;
    @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded
  }

  final LocalReport lastReport = new LocalReport();
  private final Gvt gvt;
  private final Executor executor;
  private final List<Output> outputs;
  private final TimeBound earliest = new TimeBound();
  private long seenPhase;
  private long reportedPhase;
  private long undone;
  private boolean frozen;
  private boolean mayHoldFailure;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  GvtMember(Gvt gvt, Executor executor) {
    this.gvt = gvt;
    this.executor = executor;
    outputs = executor.outputs();
  }

  /** Counts an event that is being sent to another member or, before a report, one that is held. */
  public void include(EventBlock events, int index) {
    if (events.time(index) <= earliest.time()) {
      earliest.lowerTo(events.time(index), events.depth(index));
    }
  }

  /**
   * Returns whether a round awaits this member's report. Call it with all sends published; if it is
   * true, collect the input and {@link #include} the earliest events held, then {@link #report}.
   */
  public boolean isReportDue() {
    VarHandle.fullFence(); // orders the publishing of sends before the look at the phase
    seenPhase = gvt.phase();
    if ((seenPhase & 1) == 0 || seenPhase == reportedPhase) {
      earliest.clear();
      return false;
    }
    VarHandle.fullFence(); // orders that look before the collecting of input
    frozen = gvt.isFrozen();
    return true;
  }

  /**
   * Reports for the open round.
   *
   * @param netSent the events that this member has sent, less those that it has run
   * @param saved the events that it keeps for rollback
   * @param ahead whether it has run events later than GVT
   * @param latestFinalTime no earlier than any event that it has run and cannot undo
   */
  public void report(long netSent, long saved, boolean ahead, long latestFinalTime) {
    lastReport.earliest.set(earliest);
    lastReport.netSent = netSent;
    lastReport.saved = saved;
    lastReport.ahead = ahead;
    lastReport.frozen = frozen;
    lastReport.latestFinalTime = latestFinalTime;
    lastReport.events = executor.events();
    lastReport.undone = undone;
    lastReport.endRequest = null;
    if (!outputs.isEmpty()) {
      handOverOutputsBefore(gvt.value());
    }
    earliest.clear();
    reportedPhase = seenPhase;
    gvt.reported();
  }

  private void handOverOutputsBefore(VirtualTime committed) {
    int kept = 0;
    for (int i = 0; i < outputs.size(); i++) {
      Output output = outputs.get(i);
      if (output.endsRun()) {
        lastReport.endRequest = Output.first(lastReport.endRequest, output);
      }
      if (committed.isAfter(output.time(), output.depth())) {
        lastReport.finalOutputs.add(output);
      } else {
        outputs.set(kept++, output);
      }
    }
    outputs.subList(kept, outputs.size()).clear();
    // Each member sorts its own, so that whoever completes the round has only to merge them.
    lastReport.finalOutputs.sort(Output.ORDER);
  }

  /** Notes how many of its events have been undone so far, for the next report. */
  public void setUndone(long events) {
    undone = events;
  }

  public void failed() {
    mayHoldFailure = true;
  }

  /**
   * Returns whether it has added so many events since its report that they must be counted again.
   */
  public boolean isOverQuota(long netSent) {
    return netSent - lastReport.netSent > gvt.quota();
  }

  /**
   * Lowers a bound so that this member does not run past a failure, or accumulate trace lines or
   * events; returns whether it did, in which case only a new GVT lets it go further.
   */
  public boolean throttle(TimeBound bound, long netSent) {
    boolean backlog = outputs.size() > MAX_OUTPUT_BACKLOG;
    if (backlog || mayHoldFailure) {
      mayHoldFailure = false;
      for (int i = 0; i < outputs.size(); i++) {
        Output output = outputs.get(i);
        mayHoldFailure |= output.failure() != null;
        if (backlog || output.failure() != null) {
          bound.lowerTo(output.time(), output.depth());
        }
      }
    }
    boolean overEventLimit = gvt.isOverEventLimit() || isOverQuota(netSent);
    if (overEventLimit) {
      bound.lowerTo(0, -1);
    }
    return backlog || mayHoldFailure || overEventLimit || gvt.isFrozen();
  }
}
