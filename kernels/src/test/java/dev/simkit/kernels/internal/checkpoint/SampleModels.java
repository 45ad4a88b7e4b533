package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.Event;
import dev.simkit.api.Histogram;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.Timer;
import dev.simkit.api.state.ObjectMap;
import dev.simkit.api.state.ObjectQueue;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Models for the tests of checkpoints. */
@SuppressWarnings("UnusedVariable") // Checkpoints read the fields.
final class SampleModels {
  private SampleModels() {}

  enum Mood {
    CALM,
    BUSY
  }

  record Ticket(long number, String label, Job job) {}

  @ReadOnly
  private static final class NoJob extends Job {
    NoJob() {
      super(-1);
    }
  }

  static class Job {
    static final Job NONE = new NoJob();

    final long born;
    Job next = NONE;
    Job self = this;
    transient long work;

    Job(long born) {
      this.born = born;
    }
  }

  /** Keeps state whose identity matters: sentinels, aliases, a cycle, a long chain and literals. */
  static final class Shop extends Lp {
    @ReadOnly private final Map<Mood, long[]> prices;
    @ReadOnly private long[] price;
    private final ObjectQueue<Ticket> tickets = new ObjectQueue<>();
    private final ObjectMap<Job> byTime = new ObjectMap<>();
    private final Histogram waits = histogram("wait");
    private final Timer closing = timer(1);
    private Job newest = Job.NONE;
    private Mood mood = Mood.CALM;
    private String sign = "shut";
    private long takings;

    Shop(Map<Mood, long[]> prices) {
      this.prices = prices;
      price = prices.get(mood);
    }

    @Override
    protected void initialize() {
      send(self(), 1, 0);
      closing.set(25_000);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    protected void process(Event event) {
      if (event.kind() == 1) {
        takings *= 2;
        return;
      }
      takings += price[0] + (price == prices.get(mood) ? 1 : 1000) + (sign == "open" ? 1 : 0);
      mood = random().chance(0.5) ? Mood.CALM : Mood.BUSY;
      price = prices.get(mood);
      sign = "open";
      Job job = new Job(now());
      job.next = newest;
      newest = job;
      byTime.put(now() % 50, job);
      tickets.add(new Ticket(now(), "t" + now(), job));
      if (tickets.size() > 20) {
        Ticket served = tickets.remove();
        served.job.work += served.label.length();
        takings += byTime.get(served.number % 50).self.work;
        waits.add(random().nextInt(10_000));
      }
      message(0).payload(List.of(mood, now())).send(1 - self(), 1);
    }

    @Override
    protected void report(Results out) {
      long jobs = 0;
      for (Job job = newest; job != Job.NONE; job = job.next) {
        jobs += job.born + job.work;
      }
      out.count("jobs", jobs);
      out.count("takings", takings);
      // Uses the queue up, as a report at the end may.
      while (!tickets.isEmpty()) {
        out.total("waiting", tickets.remove().number);
      }
      trace("reported");
    }
  }

  static Simulation shops(long calmPrice) {
    Map<Mood, long[]> prices = Map.of(Mood.CALM, new long[] {calmPrice}, Mood.BUSY, new long[] {7});
    Model model = new Model(Tick.SECOND).channelsBetweenAll(1).until(30_000);
    model.addAll("shop", 2, index -> new Shop(prices));
    return Simulation.of(model);
  }

  static Simulation shops() {
    return shops(3);
  }

  static Simulation single(Supplier<Lp> factory) {
    Model model = new Model(Tick.SECOND).until(100);
    model.add("lp", factory);
    return Simulation.of(model);
  }

  static class Ticking extends Lp {
    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected final void process(Event event) {
      tick();
      send(self(), 1, 0);
    }

    void tick() {}
  }
}
