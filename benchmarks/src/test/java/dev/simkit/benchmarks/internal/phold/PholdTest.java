package dev.simkit.benchmarks.internal.phold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.Report;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PholdTest {
  private static Report run(Workload workload) {
    return workload.prepare().simulation().run();
  }

  @ParameterizedTest
  @CsvSource({
    "phold-small, 1024, 16, 2.4s",
    "phold-zero, 8192, 1, 2.4s",
    "phold-large, 131072, 8, 12ms"
  })
  void theScenariosHaveTheirPublishedSizes(String name, int lps, String events, String end) {
    Experiment experiment = Workload.of(name).prepare();
    assertThat(experiment.model().size()).isEqualTo(lps);
    assertThat(experiment.settings().used())
        .containsEntry("events", events)
        .containsEntry("remote", "0.25");
    assertThat(experiment.end()).contains(end);
  }

  @Test
  void withNoLookaheadEachEventIsAPoissonProcess() {
    double expected = 8192 * 20;
    Report report = run(Workload.of("phold-zero").until("20ms"));
    assertThat((double) report.committedEvents())
        .isCloseTo(expected, within(4 * Math.sqrt(expected)));
  }

  @Test
  void anLpKeepsItsEventsUnlessSomeAreRemote() {
    Workload clockwork =
        Workload.of("phold-small").with("lps", "8").with("lookahead", "1ms").until("10.5ms");
    Report local = run(clockwork.with("remote", "0"));
    Report mixed = run(clockwork.with("remote", "1"));
    assertThat(local.results().values()).containsOnly(Map.of("handled", 160L));
    assertThat(mixed.committedEvents()).isEqualTo(8 * 160);
    assertThat(Set.copyOf(mixed.results().values())).hasSizeGreaterThan(1);
  }

  @Test
  void workEntersTheFingerprintButMovesNoEvent() {
    Workload light = Workload.of("phold-small").until("2ms");
    Report plain = run(light);
    Report loaded = run(light.with("work", "10"));
    assertThat(loaded.results()).isEqualTo(plain.results());
    assertThat(loaded.fingerprint()).isNotEqualTo(plain.fingerprint());
  }

  @ParameterizedTest
  @CsvSource({"phold-small, 1024, 4ms", "phold-zero, 512, 8ms", "phold-large, 4096, 1ms"})
  void everyKernelAndThreadCountGivesOneAnswer(String name, String lps, String end) {
    Experiment experiment = Workload.of(name).with("lps", lps).until(end).prepare();
    String expected = experiment.simulation().run().fingerprint();
    for (Kernel kernel : Kernel.all()) {
      for (int threads : kernel.isParallel() ? List.of(1, 2, 3, 8) : List.of(1)) {
        Report report = experiment.simulation(KernelChoice.parse(kernel.name()), threads).run();
        assertThat(report.fingerprint()).as("%s on %s", kernel.name(), threads).isEqualTo(expected);
      }
    }
  }
}
