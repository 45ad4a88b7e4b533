package dev.simkit.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Report;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The workloads with little or no lookahead keep the contract: one model, one answer. */
class WorkloadKernelsTest {
  static Stream<Workload> small() {
    return Stream.of(
        Workload.of("pcs").with("side", "4").until("200s"),
        Workload.of("epidemic").with("people", "200").until("60d"),
        Workload.of("circuit").with("bits", "6").with("cycles", "6"),
        Workload.of("phold-moving").with("lps", "128").with("lap", "20ms").until("30ms"));
  }

  static Stream<Workload> larger() {
    return Stream.of(
        Workload.of("pcs").with("side", "10").until("400s"),
        Workload.of("epidemic").with("people", "2000").until("60d"),
        Workload.of("epidemic").with("people", "2000").with("graph", "scale-free").until("60d"),
        Workload.of("circuit").with("bits", "16").with("cycles", "40"),
        Workload.of("phold-moving").with("lps", "1024").with("lap", "200ms").until("500ms"));
  }

  @ParameterizedTest
  @MethodSource("small")
  void warpKitGivesTheSequentialAnswer(Workload workload) {
    assertOneAnswer(workload, List.of(Kernel.named("warp")), List.of(2));
  }

  @ParameterizedTest
  @MethodSource("larger")
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void everyKernelAndThreadCountGivesOneAnswer(Workload workload) {
    assertOneAnswer(workload, Kernel.all(), List.of(1, 2, 5));
  }

  @ParameterizedTest
  @MethodSource("small")
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void theCheckFindsNoFaultAndNothingDoubtful(Workload workload) {
    assertThat(workload.prepare().simulation().threads(2).check().warnings()).isEmpty();
  }

  private static void assertOneAnswer(
      Workload workload, List<Kernel> kernels, List<Integer> threadCounts) {
    Experiment experiment = workload.prepare();
    Report expected = experiment.simulation().run();
    assertThat(expected.committedEvents()).isGreaterThan(1000);
    for (Kernel kernel : kernels) {
      for (int threads : kernel.isParallel() ? threadCounts : List.of(1)) {
        String options = kernel.name().matches("warp|wai|tas") ? ":active-workers=all" : "";
        Report report =
            experiment.simulation(KernelChoice.parse(kernel.name() + options), threads).run();
        assertThat(report.fingerprint())
            .as("%s on %s", kernel.name(), threads)
            .isEqualTo(expected.fingerprint());
      }
    }
  }
}
