package dev.simkit.kernels.internal.cel;

import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.queue.EventListKind;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import java.util.LinkedHashMap;
import java.util.Map;

/** Takes events one at a time from a central event list. */
public final class CelKit extends AbstractKernel<EventListKind> {
  public CelKit() {
    super("cel", "CelKit", "sequential, with one central event list");
  }

  @Override
  public boolean isParallel() {
    return false;
  }

  @Override
  protected EventListKind readOptions(Settings settings) {
    return EventListKind.read(settings, EventListKind.SPLAY);
  }

  @Override
  protected KernelOutcome execute(Run run, ModelProfile profile, EventListKind kind) {

    SequentialLoop loop =
        new SequentialLoop(run, run.eventList(kind.name(), () -> make(kind, run.lps())));
    run.startClock();
    loop.runStretch();
    Map<String, Object> stats = new LinkedHashMap<>();
    stats.put("eventList", kind.name());
    stats.put("peakEvents", loop.peakEvents());
    return new KernelOutcome(loop.events(), loop.events(), stats);
  }

  private static EventList make(EventListKind kind, LpCore[] lps) {
    EventList list = kind.maker().get();
    return list instanceof Calendar calendar
        ? calendar.prefetching(lps.length, lp -> Lps.prefetch(lps[lp]))
        : list;
  }
}
