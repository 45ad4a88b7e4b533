package dev.simkit.api.internal.view;

import dev.simkit.api.Report;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.util.function.Function;

/** A scenario whose runs can be drawn on a map. */
public interface NetworkScenario extends Scenario {
  /** Reads the network that these settings build, and returns what lays a run's figures over it. */
  Function<Report, NetworkView> viewer(Settings settings);
}
