package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Model;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A figure that is a ratio agrees with the report's counts, however unlike the stretches are. */
@Deterministic // A gate holds one LP back.
class RatioStatisticsTest {
  private static final long PAUSE = 10;
  private static final long END = 1000;

  /** Before the pause, a message is held back until its receiver has run past it. */
  private static Report pausedOnce(String kernel, String options, Gate gate) {
    Model model = ContractPart.newModel().until(END);
    model.add(
        "late",
        Actor.of(
            Actor.wakesAt(1),
            (lp, event) -> {
              gate.pass();
              lp.post(1, 1, 1);
            }));
    model.add(
        "early",
        Actor.of(
            lp -> {
              for (long time = 3; time < END; time++) {
                lp.post(1, time, 0);
              }
            },
            (lp, event) -> {
              if (lp.time() == 5) {
                gate.open();
              }
            }));
    model.channel(0, 1, 1);
    PausedRun run =
        new Setup(kernel, 2, "pilot=0 partition=block " + options)
            .applyTo(Simulation.of(model))
            .start();
    return run.advanceTo(PAUSE).finish();
  }

  private static double figure(Report report, String name) {
    return ((Number) report.kernelStats().getOrDefault(name, Double.NaN)).doubleValue();
  }

  @Test
  void rollbacksInOneStretchOfTwoGiveTheRatiosOfTheirCounts() {
    Report report = pausedOnce("warp", "window=off wait-queue=off", Gate.closed());

    assertThat(figure(report, "rollbacks")).isPositive();
    assertThat(figure(report, "meanRollbackLength"))
        .isEqualTo(figure(report, "rolledBackEvents") / figure(report, "rollbacks"));
    assertThat(figure(report, "committedShare"))
        .isEqualTo((double) report.committedEvents() / (double) report.processedEvents());
  }

  @ParameterizedTest
  @ValueSource(strings = {"wai", "tas"})
  void shortVisitsAndThenLongOnesGiveAllTheEventsOverAllTheVisits(String kernel) {
    Report report = pausedOnce(kernel, "cluster=off", Gate.opened());

    assertThat(figure(report, "eventsPerVisit"))
        .isEqualTo((double) report.committedEvents() / figure(report, "visits"));
  }
}
