package dev.simkit.kernels.internal.cel;

import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.queue.SplayTree;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Takes events one at a time from a central event list. */
public final class CelKit extends AbstractKernel<CelKit.ListKind> {
  /** The event lists on offer. The splay tree is the original CelKit's. */
  public enum ListKind {
    SPLAY,
    HEAP,
    CALENDAR;

    EventList make(LpCore[] lps) {
      return switch (this) {
        case SPLAY -> new SplayTree();
        case HEAP -> Calendar.heapOnly();
        case CALENDAR -> new Calendar().prefetching(lps.length, lp -> Lps.prefetch(lps[lp]));
      };
    }
  }

  public CelKit() {
    super("cel", "CelKit", "sequential, with one central event list");
  }

  @Override
  public boolean isParallel() {
    return false;
  }

  @Override
  protected ListKind readOptions(Settings settings) {
    return settings.choice("event-list", ListKind.SPLAY);
  }

  @Override
  protected KernelOutcome execute(Run run, ModelProfile profile, ListKind kind) {
    String listName = kind.name().toLowerCase(Locale.ROOT);
    SequentialLoop loop =
        new SequentialLoop(run, run.eventList(listName, () -> kind.make(run.lps())));
    run.startClock();
    loop.runStretch();
    Map<String, Object> stats = new LinkedHashMap<>();
    stats.put("eventList", listName);
    stats.put("peakEvents", loop.peakEvents());
    return new KernelOutcome(loop.events(), loop.events(), stats);
  }
}
