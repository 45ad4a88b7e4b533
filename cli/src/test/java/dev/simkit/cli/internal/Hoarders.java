package dev.simkit.cli.internal;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.util.List;

/** Two LPs that fill the heap with small objects, at the stage that the key {@code in} names. */
final class Hoarders implements Scenario {
  private record Junk(Object earlier) {}

  @Override
  public String name() {
    return "hoarders";
  }

  @Override
  public String description() {
    return "LPs that fill the heap";
  }

  @Override
  public Model build(Settings settings) {
    String stage =
        settings.choice("in", "event", List.of("model", "factory", "initialize", "event"));
    if (stage.equals("model")) {
      new Hoarder(stage).hoardIn("model");
    }
    Model model = new Model().channelsBetweenAll(1).until(Time.seconds(1));
    model.addAll("hoarder", 2, index -> new Hoarder(stage).hoardIn("factory"));
    return model;
  }

  private static final class Hoarder extends Lp {
    private final String stage;
    @ReadOnly private final Object[] hoard = {""};

    Hoarder(String stage) {
      this.stage = stage;
    }

    Hoarder hoardIn(String present) {
      while (stage.equals(present)) {
        hoard[0] = new Junk(hoard[0]);
      }
      return this;
    }

    @Override
    protected void initialize() {
      hoardIn("initialize");
      send(1 - self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      // Later than any pilot goes. The other LP's worker is left waiting for this one.
      if (self() == 0 && now() > 30_000) {
        hoardIn("event");
      }
      send(1 - self(), 1, 0);
    }
  }
}
