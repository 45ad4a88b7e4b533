package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class IpKernelAgreementTest {
  private record RunResult(String fingerprint, long events, List<TraceLine> log) {}

  static Stream<Arguments> scenariosAndKernels() {
    return Stream.of(
            Arguments.of("grid-udp size=5 queue=10 work=10", 0.3),
            Arguments.of("grid-udp size=3 delay=0", 0.1),
            Arguments.of("grid-tcp size=4 queue=3", 1.0),
            Arguments.of("grid-tcp size=3 column-flows=on stagger=20ms send-work=10", 0.25),
            Arguments.of("grid-wireless-udp size=4 work=10", 0.2),
            Arguments.of("grid-wireless-tcp size=4 range=400m", 0.5),
            Arguments.of("ip-net topology=samples/alpine.gml", 0.1),
            Arguments.of("samples/transfers.yaml connection.stagger=1s", 0.05),
            Arguments.of("samples/hidden-stations.yaml", 1.5),
            Arguments.of("dumbbell flows=3 queue=5 window=100", 2.0),
            Arguments.of("subnets subnets=4 hosts=5 bytes=50500 queue=4", 60.0))
        .flatMap(
            run ->
                Kernel.all().stream()
                    .map(kernel -> Arguments.of(run.get()[0], run.get()[1], kernel.name())));
  }

  @ParameterizedTest
  @MethodSource("scenariosAndKernels")
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void theFingerprintAndPacketLogAreThoseOfTheSequentialKernel(
      String scenario, double seconds, String kernel) {
    Model model = IpTestRuns.model(scenario).until(Time.seconds(seconds));
    RunResult expected = outcome(Simulation.of(model).kernel("cel"));
    assertThat(expected.log()).hasSizeGreaterThan(1_000);
    for (int threads : new int[] {1, 2, 4}) {
      RunResult actual = outcome(Simulation.of(model).kernel(kernel).threads(threads));
      assertThat(actual.events()).isEqualTo(expected.events());
      assertThat(actual.fingerprint()).isEqualTo(expected.fingerprint());
      assertThat(actual.log()).isEqualTo(expected.log());
    }
  }

  private static RunResult outcome(Simulation simulation) {
    List<TraceLine> log = new ArrayList<>();
    Report report = IpTestRuns.assertConserved(simulation.trace(log::add).run());
    return new RunResult(report.fingerprint(), report.committedEvents(), log);
  }
}
