package dev.simkit.ip.internal.scenario;

import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.ip.internal.scenario.Grid.Medium;
import dev.simkit.ip.internal.scenario.Grid.Transport;
import java.util.List;

/** Offers the packet scenarios to the service loader. */
public final class IpScenarios implements ScenarioProvider {
  /** Called by the service loader. */
  public IpScenarios() {}

  @Override
  public List<Scenario> builtIn() {
    return List.of(
        new Grid(Medium.WIRED, Transport.UDP),
        new Grid(Medium.WIRED, Transport.TCP),
        new Grid(Medium.WIRELESS, Transport.UDP),
        new Grid(Medium.WIRELESS, Transport.TCP),
        new Dumbbell(),
        new Subnets(),
        new Streams("streams-dense", 128, "100us"),
        new Streams("streams-sparse", 1024, "800us"),
        new IpNet());
  }
}
