package gallery;

import dev.simkit.api.Distribution;
import dev.simkit.api.Event;
import dev.simkit.api.Model;
import dev.simkit.api.Tally;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.process.ProcessLp;
import dev.simkit.api.process.Resource;
import dev.simkit.api.process.SimProcess;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;

/**
 * Stations on a ring, one LP each. After service a job leaves, or travels on to the next station.
 */
public final class QueueingNetwork implements Scenario {
  private static final int JOB = 0; // a: when it entered the network

  @Override
  public String name() {
    return "queueing-network";
  }

  @Override
  public String description() {
    return "An open network of multi-server queues";
  }

  @Override
  public Model build(Settings settings) {
    int stations = settings.integer("stations", 100, 1, 1_000_000);
    Design design =
        new Design(
            settings.integer("servers", 2, 1, 1000),
            settings.distribution("gap", "exponential(4s)", Tick.PICOSECOND),
            settings.distribution("service", "exponential(1500ms)", Tick.PICOSECOND),
            settings.duration("travel", "10s"),
            settings.number("onward", 0.75, 0, 1));
    Model model = new Model().warmUp(Time.minutes(10)).until(Time.hours(10));
    model.addAll("station", stations, i -> new Station(design, (i + 1) % stations));
    for (int i = 0; i < stations; i++) {
      model.channel(i, (i + 1) % stations, design.travelTicks);
    }
    return model;
  }

  private record Design(
      int servers, Distribution gap, Distribution service, long travelTicks, double onward) {}

  private static final class Station extends ProcessLp {
    private final Design design;
    private final int next;
    private final Resource servers;
    private final Tally seconds = tally("secondsInNetwork");

    Station(Design design, int next) {
      this.design = design;
      this.next = next;
      servers = resource("servers", design.servers);
    }

    @Override
    protected void initialize() {
      start(design.gap.ticks(random()), this::arriveFromOutside);
    }

    private void arriveFromOutside(SimProcess job) {
      start(design.gap.ticks(random()), this::arriveFromOutside);
      visit(job, now());
    }

    /** A process stays in its LP, so a job travels as an event and becomes a new process here. */
    @Override
    protected void receive(Event event) {
      long entered = event.a();
      start(job -> visit(job, entered));
    }

    private void visit(SimProcess job, long entered) {
      job.acquire(
          servers, first -> first.hold(design.service.ticks(random()), done -> leave(entered)));
    }

    private void leave(long entered) {
      if (random().chance(design.onward)) {
        send(next, design.travelTicks, JOB, entered);
      } else {
        seconds.add(Time.toSeconds(now() - entered));
      }
    }
  }
}
