package dev.simkit.benchmarks.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.benchmarks.internal.compare.Bench;
import dev.simkit.benchmarks.internal.compare.Lineup;
import dev.simkit.benchmarks.internal.compare.Measurement;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.compare.Trial;
import dev.simkit.benchmarks.internal.run.KernelChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SuiteTest {
  private final Origin origin = MadeUpLaboratory.origin(2, 2);

  /** Notes the trials of one part, and is interrupted at one of them. */
  private static final class Watched extends MadeUpLaboratory {
    private final Part watched;
    private final int interruptedAt;
    private final List<Trial> trials = new ArrayList<>();

    Watched(Part watched, int interruptedAt) {
      super(true, 0);
      this.watched = watched;
      this.interruptedAt = interruptedAt;
    }

    @Override
    public Measurement run(Part part, Trial trial) throws Bench.Failure, InterruptedException {
      if (part == watched && trials.add(trial) && trials.size() == interruptedAt) {
        throw new InterruptedException();
      }
      return super.run(part, trial);
    }
  }

  private static SuiteData resume(Laboratory laboratory, SuiteData earlier) {
    return new Suite(laboratory, earlier).run((line, soFar) -> {});
  }

  @Test
  void everyJvmRunsThreeSecondsUntimedAndThenTheyTakeTurns() {
    Watched laboratory = new Watched(Part.PARTITION, 0);
    SuiteData data = laboratory.measure(origin);
    // A run takes 1.4 / 3 s with the automatic partition, and 1.4 / 1.8 s with the other.
    assertThat(
            laboratory.trials.stream()
                .map(t -> t.kernel().options().isEmpty() ? "a" : "b")
                .collect(Collectors.joining()))
        .isEqualTo("aaaaaaa" + "bbbb" + "abab");
    assertThat(data.runsOf(Part.PARTITION)).extracting(Run::repeat).containsExactly(1, 1, 2, 2);
  }

  @Test
  void anInterruptedSuiteGoesOnToTheSameDataWithoutRepeatingARun() {
    SuiteData stopped = new Watched(Part.MECHANISMS, 60).measure(origin);
    assertThat(stopped.complete()).isFalse();
    assertThat(stopped.runsOf(Part.MECHANISMS)).hasSizeBetween(1, 31);

    Watched again = new Watched(Part.ATM, 0);
    SuiteData finished = resume(again, stopped);
    assertThat(again.trials).isEmpty();
    assertThat(finished.problems()).isEmpty();
    assertThat(finished.runs()).isEqualTo(again.measure(origin).runs());
  }

  @Test
  void aKernelThatFailsIsNotedAndTriedAgainNextTime() {
    MadeUpLaboratory failing =
        new MadeUpLaboratory(true, 0) {
          @Override
          public Measurement run(Part part, Trial trial)
              throws Bench.Failure, InterruptedException {
            if (trial.kernel().name().equals("federation")) {
              throw new Bench.Failure("no ports");
            }
            return super.run(part, trial);
          }
        };
    SuiteData data = failing.measure(origin);
    assertThat(data.problems())
        .containsExactly("FAILED: federation: subnets at 5ms, federation, 2 threads: no ports");
    assertThat(new Suite(failing, data).remaining()).isEqualTo(3 * 2);
    assertThat(resume(new MadeUpLaboratory(true, 0), data).problems()).isEmpty();
  }

  @Test
  void simulatorsThatAreNotInstalledAreLeftOut() {
    MadeUpLaboratory shipped =
        new MadeUpLaboratory(true, 0) {
          @Override
          public boolean has(String simulator) {
            return !simulator.equals("ssj") && !simulator.equals(Yardstick.NS2);
          }
        };
    SuiteData data = shipped.measure(origin);
    assertThat(data.problems()).isEmpty();
    assertThat(data.runsOf(Part.PROCESS)).isEmpty();
    assertThat(data.runsOf(Part.PHOLD)).extracting(Run::kernel).containsOnly("cel", "warp", "wai");
  }

  @Test
  void theCalendarQueueRunsWhereverTheSplayTreeDoesAndEveryOptionExists() {
    for (Part part : Part.values()) {
      List<KernelChoice> kernels =
          new Programme(origin.effort(), 2)
              .entrants(part).stream().map(Programme.Entrant::kernel).toList();
      assertThat(kernels.contains(KernelChoice.parse(Lineup.BEST_SEQUENTIAL)))
          .isEqualTo(kernels.contains(KernelChoice.parse(Lineup.BASELINE)));
      kernels.stream().filter(kernel -> !kernel.options().isEmpty()).forEach(KernelChoice::checked);
    }
  }
}
