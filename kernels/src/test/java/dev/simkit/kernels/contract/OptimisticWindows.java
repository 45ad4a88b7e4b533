package dev.simkit.kernels.contract;

import dev.simkit.api.scenario.Settings;
import dev.simkit.spi.CustomKernel;
import dev.simkit.spi.EventHandle;
import dev.simkit.spi.KernelRun;
import dev.simkit.spi.PendingEventSet;
import dev.simkit.spi.SavedState;
import dev.simkit.spi.Worker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * An optimistic kernel on the public interface, after Steinman's Breathing Time Buckets. Workers
 * run a window and keep their sends. Those that ran past the earliest send of any then restore
 * their LPs, and coast up to it: they run those events again, and keep their first sends.
 */
public final class OptimisticWindows implements CustomKernel {
  static final String NAME = "buckets";

  private static final int WINDOW_EVENTS = 16;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String title() {
    return "Buckets";
  }

  @Override
  public String description() {
    return "optimistic windows";
  }

  @Override
  public Consumer<KernelRun> configure(Settings options) {
    Supplier<PendingEventSet> sets = PendingEventSet.fromOptions(options);
    return run -> new Windows(run, sets).run();
  }

  private static final class Windows {
    private final KernelRun run;
    private final List<PendingEventSet> pending;

    /** By worker, the first event that it cannot vouch for; null for none. */
    private final EventHandle[] bounds;

    private EventHandle least;
    private long horizon;

    Windows(KernelRun run, Supplier<PendingEventSet> sets) {
      this.run = run;
      pending = Stream.generate(sets).limit(run.workers()).toList();
      bounds = new EventHandle[run.workers()];
    }

    void run() {
      run.takeEvents(event -> pending.get(run.workerOf(event.target())).add(event));
      run.runWorkers(this::work);
      for (PendingEventSet set : pending) {
        while (set.size() > 0) {
          run.putBack(set.poll());
        }
      }
    }

    private void work(Worker worker) {
      PendingEventSet own = pending.get(worker.index());
      while (true) {
        bounds[worker.index()] = earlier(null, own.peek());
        worker.barrier(this::commit);
        if (run.isFinished()) {
          return;
        }
        runWindow(worker, own).forEach(worker::send);
        worker.flush();
        worker.barrier(() -> {});
        worker.receive(own::add);
      }
    }

    private List<EventHandle> runWindow(Worker worker, PendingEventSet own) {
      Map<Integer, SavedState> saved = new LinkedHashMap<>();
      List<EventHandle> ran = new ArrayList<>();
      List<EventHandle> sent = new ArrayList<>();
      List<Integer> sentBefore = new ArrayList<>();
      while (ran.size() < WINDOW_EVENTS && own.size() > 0 && own.peek().time() < horizon) {
        if (!worker.maySpeculate(own.peek().target())) {
          // It must be the first event of all, and alone in its window, which then stands.
          if (!least.precedes(own.peek())) {
            worker.execute(own.poll(), send -> sent.add(send.copy()));
          }
          break;
        }
        EventHandle event = own.poll().copy();
        saved.computeIfAbsent(event.target(), worker::save);
        ran.add(event);
        sentBefore.add(sent.size());
        if (!worker.execute(event, send -> sent.add(send.copy()))) {
          break;
        }
      }
      bounds[worker.index()] = sent.stream().reduce(earlier(null, own.peek()), Windows::earlier);
      worker.barrier(this::findLeast);
      Predicate<EventHandle> stands = event -> least == null || event.precedes(least);
      if (!ran.stream().allMatch(stands)) {
        saved.values().forEach(SavedState::restore);
        sent.subList(sentBefore.get((int) ran.stream().filter(stands).count()), sent.size())
            .clear();
        ran.stream().filter(stands).forEach(e -> worker.execute(e, send -> {}));
        ran.stream().filter(stands.negate()).forEach(own::add);
      }
      return sent;
    }

    private void findLeast() {
      least = null;
      for (EventHandle bound : bounds) {
        least = earlier(least, bound);
      }
    }

    private void commit() {
      findLeast();
      if (least != null && run.isPauseDue()) {
        run.stopAfter(least.time());
      }
      horizon =
          least == null ? run.commit(KernelRun.NEVER, 0) : run.commit(least.time(), least.depth());
    }

    private static EventHandle earlier(EventHandle kept, EventHandle other) {
      return other != null && (kept == null || other.precedes(kept)) ? other.copy() : kept;
    }
  }
}
