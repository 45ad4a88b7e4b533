package dev.simkit.lab.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.InputException;
import dev.simkit.api.Time;
import dev.simkit.experiments.internal.timing.Measurement;
import dev.simkit.experiments.internal.timing.Span;
import dev.simkit.experiments.internal.timing.TimedSpan;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.Map;
import org.junit.jupiter.api.Test;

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
}
