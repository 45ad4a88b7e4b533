package dev.simkit.lab.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.StopReason;
import dev.simkit.api.Tick;
import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.benchmarks.internal.suite.ScenarioProfile;
import dev.simkit.benchmarks.internal.suite.Testbed;
import dev.simkit.experiments.internal.timing.JvmWarmUp;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.timing.Machine;
import dev.simkit.experiments.internal.timing.Measurement;
import dev.simkit.experiments.internal.timing.Span;
import dev.simkit.experiments.internal.timing.TimingLoop;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.experiments.internal.timing.TrialRunner;
import dev.simkit.experiments.internal.workload.Scenarios;
import dev.simkit.experiments.internal.workload.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TargetResultsTest {
  private static final TargetWorkload NET = TargetWorkload.of("net");
  private static final Side CEL = Side.sequential("cel");
  private static final Side FASTEST =
      new Side("fastest/2", List.of(KernelSetup.of("warp", 2), KernelSetup.of("wai", 2)));

  private final Map<String, Double> seconds =
      Map.of(
          "cel/1",
          6.0,
          "cel:event-list=calendar/1",
          3.0,
          "wai/1",
          5.0,
          "warp/2",
          4.0,
          "wai/2",
          2.0);
  private final Map<String, String> fingerprints = new HashMap<>();
  private final Map<String, Long> packets = new HashMap<>();
  private final List<String> timed = new ArrayList<>();
  private final TargetRuns runs =
      new TargetRuns(new TimingMethod(2, 2, JvmWarmUp.NONE), TimingLoop.NO_LIMIT, 50_000, "");

  private final Testbed testbed =
      new Testbed() {
        @Override
        public boolean has(String simulator) {
          return !simulator.equals("tas");
        }

        @Override
        public Workload shorten(long events, Workload workload) {
          return workload.until("1s");
        }

        @Override
        public Tick tickOf(Workload workload) {
          return Tick.SECOND;
        }

        @Override
        public long endOf(Workload workload) {
          return 10;
        }

        @Override
        public Span span(long fromTicks, long events, Workload workload) {
          return new Span(fromTicks, fromTicks + 1, "");
        }

        @Override
        public ScenarioProfile profile(Workload shortened) {
          throw new UnsupportedOperationException();
        }

        @Override
        public TrialRunner runner(boolean wholeProcesses) {
          return configuration -> {
            String name = configuration.label() + "/" + configuration.trial().threads();
            timed.add(name);
            Map<String, Object> delivered =
                Map.of(ProcessTimer.PACKETS, packets.getOrDefault(name, 1000L));
            return new Measurement(
                fingerprints.getOrDefault(name, "a"),
                StopReason.END_TIME,
                1200,
                1200,
                seconds.get(name),
                0,
                delivered,
                List.of());
          };
        }
      };

  private TargetResults measure(Target... targets) {
    return runs.run(List.of(targets), testbed, line -> {});
  }

  @Test
  void rowsShareRunsAndShowBothSpeedups() {
    TargetResults results =
        measure(new Target(NET, FASTEST, CEL, 3), new Target(NET, Side.of("warp", 2), CEL, 2));
    assertThat(timed).hasSize(2 * seconds.size()).containsAll(seconds.keySet());
    assertThat(results.ratios().rows())
        .containsExactly(
            List.of("net: fastest/2 vs cel", "wai/2", "met", "3.00", "-", "3.00", "3.00", "1.50"),
            List.of("net: warp/2 vs cel", "", "MISSED", "1.50", "-", "2.00", "1.50", "0.750"));
    assertThat(results.problems()).isEmpty();
  }

  @Test
  void aRowThatLacksItsKernelRunsNothing() {
    TargetResults results = measure(new Target(NET, Side.of("tas", 2), CEL, 1));
    assertThat(timed).isEmpty();
    assertThat(results.ratios().rows())
        .extracting(row -> row.get(2))
        .containsExactly("not run: no tas");
    assertThat(results.summary()).isEqualTo("Of 1 target: 0 met, 0 missed, 1 not run.");
  }

  @Test
  void aFastWrongAnswerIsCalledOut() {
    fingerprints.put("wai/2", "b");
    assertThat(measure(new Target(NET, FASTEST, CEL, 1)).problems())
        .containsExactly("DIFFERENT ANSWERS: kernels disagreed on net");
  }

  @Test
  void soIsASimulatorThatDeliversLess() {
    packets.put("wai/2", 980L);
    assertThat(measure(new Target(NET, FASTEST, CEL, 1)).problems())
        .singleElement()
        .asString()
        .startsWith("DIFFERENT WORK");
  }

  @Test
  void theResultsStateMachineMethodAndLength(@TempDir Path folder) {
    Path page =
        new TargetFiles(folder, folder)
            .write(measure(new Target(NET, FASTEST, CEL, 1)), runs, "command");
    assertThat(page)
        .content()
        .contains(Machine.current().describe(), "SHORTENED to about 50,000", "| 1s to 2s |");
    assertThat(folder.resolve("targets.json")).content().contains("\"wallSeconds\" : 6.0");
  }

  @Test
  void everyRowHasANameOfItsOwnAndAScenarioThatExists() {
    assertThat(Targets.all(Optional.of(Path.of("b18.bench"))))
        .extracting(Target::name)
        .doesNotHaveDuplicates();
    assertThat(Targets.all(Optional.empty()))
        .allMatch(row -> Scenarios.named(row.workload().workload().scenario()).isPresent());
  }
}
