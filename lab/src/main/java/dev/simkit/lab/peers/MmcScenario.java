package dev.simkit.lab.peers;

import dev.simkit.api.Model;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.api.scenario.Settings;
import gallery.Mmc;
import java.util.List;

/**
 * The gallery's M/M/c queue, which SSJ and SimPy run too. Every simulator counts an arrival and a
 * departure as its events.
 */
public final class MmcScenario implements ScenarioProvider, Scenario {
  /** The scenario's name. */
  public static final String NAME = "mmc";

  // As in the gallery's model.
  static final int SERVERS = 3;
  static final double GAP_SECONDS = 1;
  static final double SERVICE_SECONDS = 2;

  /** Called by the service loader. */
  public MmcScenario() {}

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
    return "A queue with three servers, written as processes";
  }

  @Override
  public Model build(Settings settings) {
    Model model = new Model().until(Time.seconds(9_000_000));
    model.add("queue", Mmc::new);
    return model;
  }
}
