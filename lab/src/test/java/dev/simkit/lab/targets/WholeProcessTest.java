package dev.simkit.lab.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.experiments.internal.timing.Configuration;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class WholeProcessTest {
  @Test
  void theNs2ScriptDeliversWhatTheScenarioDoesWithinAPacketAFlow() throws Exception {
    deliversWhatTheScenarioDoes(ProcessTimer.NS2);
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void soDoesTheNs3Program() throws Exception {
    deliversWhatTheScenarioDoes(ProcessTimer.NS3);
  }

  private static void deliversWhatTheScenarioDoes(String simulator) throws Exception {
    assumeTrue(
        NsGrid.named(simulator).orElseThrow().isInstalled(), simulator + " is not installed");
    Workload grid = Workload.of("grid-udp").with("size", "4").with("queue", "7").until("1s");
    Configuration peer = Configuration.of("grid-udp", "", grid, KernelSetup.of(simulator, 1));
    long theirs = (Long) new WholeProcess().run(peer).kernelStats().get(ProcessTimer.PACKETS);
    long ours = grid.prepare().simulation().run().totals().get("packetsDelivered");
    assertThat(theirs).isPositive().isCloseTo(ours, within(4L));
  }
}
