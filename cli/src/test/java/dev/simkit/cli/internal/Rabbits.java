package dev.simkit.cli.internal;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Tick;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;

/** A runaway: every event of its two LPs sends one to each of them. */
public final class Rabbits implements Scenario {
  @Override
  public String name() {
    return "rabbits";
  }

  @Override
  public String description() {
    return "A runaway";
  }

  @Override
  public Model build(Settings settings) {
    Model model = new Model(Tick.SECOND).channelsBetweenAll(1);
    model.addAll("rabbit", 2, index -> new Rabbit());
    return model.until(1_000_000);
  }

  private static final class Rabbit extends Lp {
    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      send(0, 1, 0);
      send(1, 1, 0);
    }
  }
}
