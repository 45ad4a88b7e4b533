package dev.simkit.ip.internal.scenario;

import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.ip.internal.scenario.GridScenario.Medium;
import dev.simkit.ip.internal.scenario.GridScenario.Transport;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Offers the packet scenarios to the service loader, and reads users' scenario files. */
public final class IpScenarios implements ScenarioProvider {

  @Override
  public Optional<Scenario> read(Path file) {
    return IpFileScenario.read(file);
  }

  @Override
  public List<Scenario> builtIn() {
    return List.of(
        new GridScenario("grid-udp", Medium.WIRED, Transport.UDP, GridDefaults.LIGHT),
        new GridScenario("grid-tcp", Medium.WIRED, Transport.TCP, GridDefaults.LIGHT),
        new GridScenario("grid-wireless-udp", Medium.WIRELESS, Transport.UDP, GridDefaults.LIGHT),
        new GridScenario("grid-wireless-tcp", Medium.WIRELESS, Transport.TCP, GridDefaults.LIGHT),
        new GridScenario("grid-wang", Medium.WIRED, Transport.UDP, GridDefaults.WANG),
        new GridScenario("grid-wang-small", Medium.WIRED, Transport.UDP, GridDefaults.WANG_SMALL),
        new DumbbellScenario("dumbbell", "greedy TCP flows over one bottleneck"),
        new SubnetsScenario(
            "subnets", "8 subnets of 25 hosts, with TCP transfers from one half to the other"),
        new StreamsScenario("streams-dense", 128, "100us"),
        new StreamsScenario("streams-sparse", 1024, "800us"),
        new IpNetScenario("ip-net", "UDP and TCP flows on the map given with --topology"));
  }
}
