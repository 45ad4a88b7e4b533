package dev.simkit.lab.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.InputException;
import dev.simkit.api.Time;
import dev.simkit.experiments.internal.timing.Measurement;
import dev.simkit.experiments.internal.timing.Span;
import dev.simkit.experiments.internal.timing.TimedSpan;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class SsjTest {
  @Test
  void ssjRunsAsManyEventsAsTheKernelsWithinSamplingError() {
    Workload workload = Workload.of("phold-small").until("10ms");
    double ours = (double) workload.prepare().simulation().run().committedEvents();
    Measurement theirs =
        new Ssj()
            .run(
                workload.prepare(),
                Map.of(),
                1,
                new TimedSpan(Span.WHOLE.to(Time.millis(10)), () -> {}));
    assertThat((double) theirs.committedEvents()).isCloseTo(ours, within(4 * Math.sqrt(2 * ours)));
  }

  @Test
  void ssjRefusesAModelThatWasNotWrittenForIt() {
    assertThatThrownBy(() -> new Ssj().checkSupports(Workload.of("hot-spot").prepare()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("PHOLD");
  }

  @Test
  void ssjsQueueHasErlangsMeanWaitAndTwoEventsForEachCustomer() {
    SsjMmc queue = new SsjMmc(1);
    assertThat((double) queue.runFor(400_000)).isCloseTo(800_000, within(8000.0));
    assertThat(queue.waits.average()).isCloseTo(8.0 / 9, within(0.05));
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void soHasSimPys() {
    assumeTrue(new SimPy().isInstalled());
    Measurement run =
        new SimPy()
            .run(
                Workload.of(MmcScenario.NAME).prepare(),
                Map.of(),
                1,
                new TimedSpan(Span.WHOLE.to(Time.seconds(100_000)), () -> {}));
    assertThat((double) run.committedEvents()).isCloseTo(200_000, within(4000.0));
    assertThat((Double) run.kernelStats().get("meanWait")).isCloseTo(8.0 / 9, within(0.1));
  }
}
