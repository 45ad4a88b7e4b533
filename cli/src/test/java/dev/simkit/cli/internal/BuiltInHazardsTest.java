package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.kernels.internal.run.ModelCode;
import dev.simkit.kernels.internal.run.Run;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

/** The inspection finds nothing to refuse in the scenarios that SimKit ships. */
class BuiltInHazardsTest {
  private static final String MAP = "../ip-models/samples/alpine.gml";

  @Test
  void noBuiltInScenarioHasAHazard() {
    for (ScenarioProvider provider : ServiceLoader.load(ScenarioProvider.class)) {
      for (Scenario scenario : provider.builtIn()) {
        if (scenario instanceof Clock) {
          continue; // It is a test's, and can cheat.
        }
        Run run = new Run(RunPlan.of(small(scenario.name()).prepare().simulation()));
        run.initialize(run.pending::add);
        ModelCode code = run.code();
        assertThat(code.hazards()).as(scenario.name()).isEmpty();
        assertThat(code.keptViews()).as(scenario.name()).isEmpty();
        assertThat(code.comparedTypes()).as(scenario.name()).isEmpty();
        assertThat(code.classes()).as(scenario.name()).contains(run.lps()[0].getClass());
      }
    }
  }

  private static Workload small(String name) {
    Workload workload = Workload.of(name);
    return switch (name) {
      case "phold-large" -> workload.with("lps", "64");
      case "epidemic" -> workload.with("people", "100");
      case "grid-wang" -> workload.with("size", "3");
      case "atm-net", "ip-net" -> workload.with("topology", MAP);
      default -> workload;
    };
  }
}
