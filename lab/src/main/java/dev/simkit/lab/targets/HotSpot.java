package dev.simkit.lab.targets;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.api.scenario.Settings;
import java.util.List;

/**
 * A model that defeats a static partition: a ring of LPs, of which a quarter are busy and the rest
 * nearly idle, with the busy stretch travelling round the ring.
 */
public final class HotSpot implements ScenarioProvider, Scenario {
  static final String NAME = "hot-spot";

  private static final int LPS = 256;
  private static final long STEP = Time.micros(400);
  private static final long LOOKAHEAD = Time.micros(500);
  private static final long BUSY_GAP = Time.micros(1);
  private static final long IDLE_GAP = Time.micros(50);
  private static final int JOB = 0;
  private static final int NEWS = 1;

  /** Called by the service loader. */
  public HotSpot() {}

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
    return "A ring of 256 LPs whose busy quarter goes round once in about 100ms";
  }

  @Override
  public Model build(Settings settings) {
    Model model = new Model();
    model.addAll("site", LPS, index -> new Site());
    for (int site = 0; site < LPS; site++) {
      int next = (site + 1) % LPS;
      model.channel(site, next, LOOKAHEAD).channel(next, site, LOOKAHEAD);
    }
    return model.until(4 * LPS * STEP);
  }

  private static final class Site extends Lp {
    private long jobs;

    @Override
    protected void initialize() {
      send(self(), 0, JOB);
    }

    @Override
    protected void process(Event event) {
      if (event.kind() == JOB) {
        boolean busy = Math.floorMod(self() - now() / STEP, LPS) < LPS / 4;
        send(self(), 1 + random().exponentialTicks(busy ? BUSY_GAP : IDLE_GAP), JOB);
        if (++jobs % 16 == 0) {
          send(Math.floorMod(self() + (random().chance(0.5) ? 1 : -1), LPS), LOOKAHEAD, NEWS);
        }
      }
    }

    @Override
    protected void report(Results out) {
      out.count("jobs", jobs);
    }
  }
}
