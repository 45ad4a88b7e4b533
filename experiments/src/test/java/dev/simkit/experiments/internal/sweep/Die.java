package dev.simkit.experiments.internal.sweep;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;

/** One event, at a random time below {@code sides}. Found by its class's name. */
public final class Die implements Scenario {
  @Override
  public String name() {
    return "die";
  }

  @Override
  public String description() {
    return "the seed matters unless it has one side";
  }

  @Override
  public Model build(Settings settings) {
    int sides = settings.integer("sides", 1, 1, Integer.MAX_VALUE);
    Model model = new Model();
    model.add(
        "die",
        () ->
            new Lp() {
              @Override
              protected void initialize() {
                send(self(), random().nextInt(sides), 0);
              }

              @Override
              protected void process(Event event) {}
            });
    return model;
  }
}
