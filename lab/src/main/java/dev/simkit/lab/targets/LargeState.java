package dev.simkit.lab.targets;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.api.scenario.Settings;
import dev.simkit.api.state.ObjectQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** PHOLD on 16 LPs with no lookahead, each with far more state than an event touches. */
public final class LargeState implements ScenarioProvider, Scenario {
  static final String NAME = "large-state";
  private static final List<String> STATES = List.of("array", "list", "jobs");

  private static final int LPS = 16;
  private static final int EVENTS_PER_LP = 16;
  private static final double REMOTE = 0.1;
  private static final long MEAN_TICKS = Time.micros(100);

  /** Called by the service loader. */
  public LargeState() {}

  @Override
  public List<Scenario> builtIn() {
    return List.of(this);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "PHOLD whose LPs each hold a long[100000], an ArrayList of 10,000 or a queue of 10,000 mutable jobs";
  }

  @Override
  public Model build(Settings settings) {
    String state = settings.choice("state", STATES.get(0), STATES);
    Model model = new Model();
    model.addAll(
        "lp",
        LPS,
        index ->
            switch (state) {
              case "array" -> new WithArray();
              case "list" -> new WithList();
              default -> new WithJobs();
            });
    return model.until(Time.seconds(16));
  }

  private abstract static class Holder extends Lp {
    @Override
    protected void initialize() {
      for (int i = 0; i < EVENTS_PER_LP; i++) {
        send(self(), random().exponentialTicks(MEAN_TICKS), 0);
      }
    }

    @Override
    protected void process(Event event) {
      send(
          random().chance(REMOTE) ? random().nextInt(LPS) : self(),
          random().exponentialTicks(MEAN_TICKS),
          0,
          touch());
    }

    /** Changes one item, and returns something of what it was. */
    abstract long touch();
  }

  private static final class WithArray extends Holder {
    private final long[] counts = new long[100_000];

    @Override
    long touch() {
      return counts[random().nextInt(counts.length)]++;
    }
  }

  private static final class WithList extends Holder {
    private final List<Long> times = new ArrayList<>(Collections.nCopies(10_000, 0L));

    @Override
    long touch() {
      return times.set(random().nextInt(times.size()), now());
    }
  }

  private static final class Job {
    long hops;
  }

  private static final class WithJobs extends Holder {
    private final ObjectQueue<Job> jobs = new ObjectQueue<>();

    WithJobs() {
      Stream.generate(Job::new).limit(10_000).forEach(jobs::add);
    }

    @Override
    long touch() {
      Job next = new Job();
      next.hops = ++jobs.remove().hops;
      jobs.add(next);
      return next.hops;
    }
  }
}
