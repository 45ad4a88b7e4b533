package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.Output;
import java.util.ArrayList;
import java.util.List;

/** Combines the reports of one process's members. Whoever completes a round owns it. */
final class RoundReports {
  private final List<GvtMember.LocalReport> reports = new ArrayList<>();
  private final List<Output> committed = new ArrayList<>();
  private final long initialEvents;

  // As of the last round; PauseTest says what they mean.
  long eventsRun;
  long eventsUndone;
  long leadTime;

  RoundReports(long initialEvents) {
    this.initialEvents = initialEvents;
  }

  void add(GvtMember member) {
    reports.add(member.lastReport);
  }

  int members() {
    return reports.size();
  }

  /** Adds up the last reports, once all members have made theirs. */
  RoundResult combine() {
    TimeBound least = new TimeBound();
    long pending = initialEvents;
    long saved = 0;
    boolean anyAhead = false;
    StopStatus stop = StopStatus.NEUTRAL;
    eventsRun = 0;
    eventsUndone = 0;
    leadTime = 0;
    for (int i = 0; i < reports.size(); i++) {
      GvtMember.LocalReport report = reports.get(i);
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
}
