package dev.simkit.cli.internal;

import dev.simkit.api.Counter;
import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.api.scenario.Settings;
import java.util.List;

/** A scenario of one LP that traces a line every millisecond, and misbehaves on request. */
public final class Clock implements ScenarioProvider, Scenario {
  @Override
  public List<Scenario> builtIn() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "clock";
  }

  @Override
  public String description() {
    return "A clock";
  }

  @Override
  public Model build(Settings settings) {
    long failAt = settings.count("fail-at", 0, 0, 100);
    boolean cheats = settings.flag("cheat", false);
    Model model = new Model();
    model.add("clock", () -> new Ticker(failAt, cheats));
    return model.until(Time.millis(3.5));
  }

  private static final class Ticker extends Lp {
    private final Counter ticks = counter("ticks");
    private final long failAt;
    private final boolean cheats;

    Ticker(long failAt, boolean cheats) {
      this.failAt = failAt;
      this.cheats = cheats;
    }

    @Override
    @Deterministic // untrue if it cheats, which the commands must then find out by running it
    protected void initialize() {
      send(self(), Time.millis(1), 0, 1, cheats ? System.nanoTime() : 0);
    }

    @Override
    protected void process(Event event) {
      if (event.a() == failAt) {
        throw new IllegalStateException("the spring broke");
      }
      ticks.increment();
      trace("tick " + event.a());
      send(self(), Time.millis(1), 0, event.a() + 1);
    }
  }
}
