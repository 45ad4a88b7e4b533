package dev.simkit.benchmarks.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.timing.Measurement;
import dev.simkit.experiments.internal.timing.Simulator;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.Trial;
import dev.simkit.experiments.internal.timing.TrialRunner;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SuiteTest {
  private final Origin origin = MadeUpTestbed.origin(2, 2);

  /** Notes the trials of one part, and is interrupted at one of them. */
  private static final class Watched extends MadeUpTestbed {
    private final SuitePart watched;
    private final int interruptedAt;
    private final List<Trial> trials = new ArrayList<>();

    Watched(SuitePart watched, int interruptedAt) {
      super(true, 0);
      this.watched = watched;
      this.interruptedAt = interruptedAt;
    }

    @Override
    Measurement run(SuitePart part, Trial trial) throws TrialRunner.Failure, InterruptedException {
      if (part == watched && trials.add(trial) && trials.size() == interruptedAt) {
        throw new InterruptedException();
      }
      return super.run(part, trial);
    }
  }

  private static SuiteData resume(Testbed testbed, SuiteData earlier) {
    return new Suite(testbed, earlier).run((line, soFar) -> {});
  }

  @Test
  void thePartsConfigurationsTakeTurnsWithTheBaselines() {
    Watched testbed = new Watched(SuitePart.PARTITION, 0);
    SuiteData data = testbed.measure(origin);
    List<String> round =
        List.of(
            "cel/1", "cel:event-list=calendar/1", "wai/1", "wai/2", "wai:partition=round-robin/2");
    List<String> order = testbed.trials.stream().map(t -> t.kernel() + "/" + t.threads()).toList();
    assertThat(order.subList(0, 5)).isEqualTo(round);
    assertThat(order.subList(5, 10))
        .startsWith(round.get(4))
        .containsExactlyInAnyOrderElementsOf(round);
    assertThat(data.runsOf(SuitePart.PARTITION))
        .extracting(TimedRun::repeat)
        .containsExactly(1, 1, 1, 1, 1, 2, 2, 2, 2, 2);
  }

  @Test
  void anInterruptedSuiteGoesOnToTheSameDataWithoutRepeatingARun() {
    SuiteData stopped = new Watched(SuitePart.MECHANISMS, 24).measure(origin);
    assertThat(stopped.complete()).isFalse();
    assertThat(stopped.runsOf(SuitePart.MECHANISMS)).hasSize(23);

    Watched again = new Watched(SuitePart.ATM, 0);
    SuiteData finished = resume(again, stopped);
    assertThat(again.trials).isEmpty();
    assertThat(finished.problems()).isEmpty();
    assertThat(finished.runs()).isEqualTo(again.measure(origin).runs());
  }

  @Test
  void aKernelThatFailsIsNotedAndTriedAgainNextTime() {
    MadeUpTestbed failing =
        new MadeUpTestbed(true, 0) {
          @Override
          Measurement run(SuitePart part, Trial trial)
              throws TrialRunner.Failure, InterruptedException {
            if (part == SuitePart.FEDERATION && trial.kernel().name().equals("federation")) {
              throw new TrialRunner.Failure("no ports");
            }
            return super.run(part, trial);
          }
        };
    SuiteData data = failing.measure(origin);
    assertThat(data.problems())
        .hasSize(3)
        .startsWith("FAILED: federation: subnets at 5ms, federation, 2 processes: no ports");
    assertThat(new Suite(failing, data).remaining()).isEqualTo(3 * 2);
    assertThat(resume(new MadeUpTestbed(true, 0), data).problems()).isEmpty();
  }

  @Test
  void simulatorsThatAreNotInstalledAreLeftOut() {
    MadeUpTestbed shipped =
        new MadeUpTestbed(true, 0) {
          @Override
          public boolean has(String simulator) {
            return !simulator.equals("ssj") && !simulator.startsWith("ns-");
          }
        };
    SuiteData data = shipped.measure(origin);
    assertThat(data.problems()).isEmpty();
    assertThat(data.runsOf(SuitePart.PROCESS)).isEmpty();
    assertThat(data.runsOf(SuitePart.PHOLD))
        .extracting(TimedRun::kernel)
        .containsOnly("cel", "warp", "wai", "tas", "elp");
  }

  @Test
  void theCalendarQueueRunsWhereverTheSplayTreeDoesAndEveryOptionExists() {
    SuitePlan plan = new SuitePlan(origin.options(), 2);
    for (SuitePart part : SuitePart.values()) {
      List<KernelChoice> kernels =
          plan.cases(part).stream()
              .flatMap(each -> plan.setups(part, each).stream())
              .map(KernelSetup::kernel)
              .toList();
      assertThat(kernels.contains(KernelChoice.parse(KernelSelection.CALENDAR_QUEUE)))
          .isEqualTo(kernels.contains(KernelChoice.parse(KernelSelection.SPLAY_TREE)));
      kernels.stream()
          .filter(kernel -> !kernel.options().isEmpty())
          .forEach(kernel -> Simulator.named(kernel.name()).checkOptions(kernel.options()));
    }
  }

  @Test
  void thePapersKernelsKeepEveryThreadAtWork() {
    List<KernelChoice> ran = new ArrayList<>();
    new MadeUpTestbed(true, 0) {
      @Override
      public TrialRunner runner(SuitePart part) {
        return configuration -> {
          if (part != SuitePart.APPLICATIONS) {
            ran.add(configuration.trial().kernel());
          }
          return super.runner(part).run(configuration);
        };
      }
    }.measure(origin);

    assertThat(ran)
        .filteredOn(kernel -> kernel.name().matches("warp|wai|tas"))
        .isNotEmpty()
        .allMatch(kernel -> "all".equals(kernel.options().get("active-workers")));
  }
}
