package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Stretch;
import dev.simkit.api.TraceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One token goes between two LPs, so one of two workers always waits. */
class FewerThreadsTest {
  private static Model token() {
    BiConsumer<Actor, Event> passOn =
        (lp, event) -> {
          if (event.a() % 64 == 0) {
            lp.say("hop " + event.a());
          }
          lp.post(1 - lp.id(), 1, event.a() + 1);
        };
    Model model = ContractPart.newModel();
    model.add("starter", Actor.of(Actor.wakesAt(1), passOn));
    model.add("partner", Actor.of(Actor.WAITS, passOn));
    return model.channel(0, 1, 1).channel(1, 0, 1);
  }

  /**
   * One worker for each LP needs no pilot, and none may start once the LPs are at different times.
   * However fast the machine is, it goes on until the kernel has changed its mind twice.
   */
  @ParameterizedTest
  @ValueSource(strings = {"warp", "wai", "tas"})
  @Timeout(60)
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aKernelTriesFewerThreadsThenMoreAgainAndSaysSo(String kernel) {
    Report report;
    List<TraceLine> trace = new ArrayList<>();
    long end = 10_000;
    do {
      end *= 2;
      trace.clear();
      report = Simulation.of(token()).kernel(kernel).threads(2).trace(trace::add).until(end).run();
    } while (report.stretches().stream().filter(each -> !each.isPilot()).count() < 3);

    assertThat(report.stretches())
        .noneMatch(Stretch::isPilot)
        .extracting(Stretch::threads)
        .startsWith(2, 1, 2);
    assertThat(report.threads()).isEqualTo(2);
    assertThat(report.kernelStats()).containsEntry("workers", 2L);
    assertThat((Double) report.kernelStats().get("meanActiveWorkers")).isStrictlyBetween(1.0, 2.0);
    assertThat(report.fingerprint())
        .isEqualTo(Simulation.of(token()).until(end).run().fingerprint());
    assertThat(trace).extracting(TraceLine::time).isSorted().hasSize((int) ((end + 62) / 64));
  }
}
