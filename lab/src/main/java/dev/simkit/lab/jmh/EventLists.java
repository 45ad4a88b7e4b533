package dev.simkit.lab.jmh;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.queue.SplayTree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The hold model: take the first event and put back a later one. The time includes the least
 * possible handler, whose cost alone is about that of {@link StateSaving} with nothing saved.
 */
@SuppressWarnings("NullAway.Init")
public class EventLists extends BenchmarkDefaults {
  private static final int LPS = 1024;
  private static final long MEAN_DELAY = Time.millis(1);

  @Param({"splay", "heap", "calendar"})
  public String list;

  @Param({"1024", "16384", "1048576"})
  public int pending;

  /** Times are rounded up to whole slots; with long ones, as in a cell network, many are equal. */
  @Param({"1ps", "100us"})
  public String slot;

  private EventList events;
  private EventDriver driver;

  /** Fills the list, and turns it over so that it has its steady shape. */
  @Setup
  public void fill() {
    events =
        switch (list) {
          case "splay" -> new SplayTree();
          case "heap" -> Calendar.heapOnly();
          case "calendar" -> new Calendar();
          default -> throw new IllegalArgumentException("no event list is called " + list);
        };
    long slotTicks = Tick.PICOSECOND.parse(slot);
    Model model = new Model();
    model.addAll("lp", LPS, index -> new Holder(Math.max(1, pending / LPS), slotTicks));
    driver = new EventDriver(model, events);
    for (int i = 0; i < 2 * pending; i++) {
      hold();
    }
  }

  /** Makes one hold. */
  @Benchmark
  public void hold() {
    events.add(driver.execute(events.events(), events.poll()), 0);
  }

  private static final class Holder extends Lp {
    private final int events;
    private final long slotTicks;
    private final long meanSlots;

    Holder(int events, long slotTicks) {
      this.events = events;
      this.slotTicks = slotTicks;
      meanSlots = MEAN_DELAY / slotTicks;
    }

    @Override
    protected void initialize() {
      for (int i = 0; i < events; i++) {
        hold();
      }
    }

    @Override
    protected void process(Event event) {
      hold();
    }

    private void hold() {
      send(self(), slotTicks * (1 + random().exponentialTicks(meanSlots)), 0);
    }
  }
}
