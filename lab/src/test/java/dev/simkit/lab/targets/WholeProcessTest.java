package dev.simkit.lab.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.experiments.internal.timing.Configuration;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.workload.Workload;
import org.junit.jupiter.api.Test;

class WholeProcessTest {
  @Test
  void theNs2ScriptDeliversWhatTheScenarioDoesWithinAPacketAFlow() throws Exception {
    assumeTrue(WholeProcess.hasNs2(), "ns-2 is not installed");
    Workload grid = Workload.of("grid-udp").with("size", "4").with("queue", "7").until("1s");
    Configuration ns2 = Configuration.of("grid-udp", "", grid, KernelSetup.of(ProcessTimer.NS2, 1));
    long theirs = (Long) new WholeProcess().run(ns2).kernelStats().get(ProcessTimer.PACKETS);
    long ours = grid.prepare().simulation().run().totals().get("packetsDelivered");
    assertThat(theirs).isPositive().isCloseTo(ours, within(4L));
  }
}
