package dev.simkit.benchmarks.internal.phold;

import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import java.util.List;

/** Supplies the PHOLD workloads. */
public final class PholdScenarios implements ScenarioProvider {

  @Override
  public List<Scenario> builtIn() {
    return List.of(
        new PholdScenario("phold-small", 1024, 16, "0.1ms", "2400ms"),
        new PholdScenario("phold-zero", 8192, 1, "0", "2400ms"),
        new PholdScenario("phold-large", 131_072, 8, "0.1ms", "12ms"),
        new MovingPholdScenario(new PholdScenario("phold-moving", 8192, 1, "0", "4800ms")));
  }
}
