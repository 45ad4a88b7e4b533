package dev.simkit.lab.targets;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Tally;
import dev.simkit.api.Time;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.api.scenario.Settings;
import dev.simkit.api.state.LongQueue;
import java.util.List;

/**
 * A model that gains nothing from threads: three queues, between which jobs move with no delay. It
 * is an open Jackson network, with the rates of the example in Hillier and Lieberman's Introduction
 * to Operations Research.
 */
public final class JacksonNetwork implements ScenarioProvider, Scenario {
  static final String NAME = "jackson";

  private static final long SERVICE_TICKS = Time.millis(100);
  private static final int FROM_OUTSIDE = 0;
  private static final int FROM_STATION = 1;
  private static final int SERVED = 2;

  /** Called by the service loader. */
  public JacksonNetwork() {}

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
    return "Three queues with no lookahead, too few for threads to pay";
  }

  @Override
  public Model build(Settings settings) {
    Model model = new Model();
    model.add("first", () -> new Station(1, 1, List.of(0.0, 0.6, 0.3)));
    model.add("second", () -> new Station(2, 4, List.of(0.1, 0.0, 0.3)));
    model.add("third", () -> new Station(1, 3, List.of(0.4, 0.4, 0.0)));
    return model.until(Time.seconds(30_000));
  }

  private static final class Station extends Lp {
    private final int servers;
    private final long arrivalGapTicks;
    private final List<Double> routing;
    private final LongQueue entryTimes = new LongQueue();
    private final TimeWeighted jobs = timeWeighted("jobs");
    private final Tally seconds = tally("secondsInNetwork");

    Station(int servers, int arrivalsPerSecond, List<Double> routing) {
      this.servers = servers;
      this.routing = routing;
      arrivalGapTicks = Time.seconds(1) / arrivalsPerSecond;
    }

    @Override
    protected void initialize() {
      send(self(), random().exponentialTicks(arrivalGapTicks), FROM_OUTSIDE);
    }

    @Override
    protected void process(Event event) {
      switch (event.kind()) {
        case FROM_OUTSIDE -> {
          initialize();
          admit(now());
        }
        case FROM_STATION -> admit(event.a());
        default -> release(event.a());
      }
    }

    private void admit(long entryTime) {
      jobs.add(1);
      if (jobs.level() <= servers) {
        serve(entryTime);
      } else {
        entryTimes.add(entryTime);
      }
    }

    private void serve(long entryTime) {
      send(self(), random().exponentialTicks(SERVICE_TICKS), SERVED, entryTime);
    }

    private void release(long entryTime) {
      jobs.add(-1);
      if (!entryTimes.isEmpty()) {
        serve(entryTimes.remove());
      }
      double draw = random().nextDouble();
      for (int station = 0; station < routing.size(); station++) {
        draw -= routing.get(station);
        if (draw < 0) {
          send(station, 0, FROM_STATION, entryTime);
          return;
        }
      }
      seconds.add(Time.toSeconds(now() - entryTime));
    }
  }
}
