package dev.simkit.kernels.internal.cel;

import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.queue.SplayTree;
import dev.simkit.kernels.internal.run.AbstractKernel;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import dev.simkit.kernels.internal.state.StateRules;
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
  protected KernelOutcome execute(Run run, ListKind kind) {
    EventList list = kind.make(run.lps());
    run.initialize(list::add);
    StateRules.check(run.plan(), run.lps(), false);
    SequentialLoop loop = new SequentialLoop(run, list);
    run.startClock();
    boolean complete = loop.runToEnd();
    Map<String, Object> stats = new LinkedHashMap<>();
    stats.put("eventList", kind.name().toLowerCase(Locale.ROOT));
    stats.put("peakEvents", loop.peakEvents());
    return new KernelOutcome(!complete, loop.events(), loop.events(), stats);
  }
}
