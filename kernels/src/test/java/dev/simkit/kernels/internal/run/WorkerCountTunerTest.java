package dev.simkit.kernels.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** The tuner on made-up machines, whose clock goes in steps of a millisecond. */
class WorkerCountTunerTest {
  private static final long STEP_NANOS = 1_000_000;

  private long now;
  private long idleNanos;
  private long events;
  private long processorNanos;
  private double freeCores = 8;

  private WorkerCountTuner tuner(int most, boolean adaptive, long items) {
    return new WorkerCountTuner(
        most, adaptive, false, items, new ProcessorUse(() -> processorNanos));
  }

  private WorkerCountTuner inPlace(int most) {
    return new WorkerCountTuner(most, true, true, 0, new ProcessorUse(() -> processorNanos));
  }

  /** Runs for some steps, and returns how many of them each number of workers had. */
  private int[] run(
      WorkerCountTuner tuner, int steps, IntUnaryOperator eventsPerStep, double idleShare) {
    return run(tuner, steps, eventsPerStep, workers -> workers == 1 ? 0 : idleShare);
  }

  private int[] run(
      WorkerCountTuner tuner,
      int steps,
      IntUnaryOperator eventsPerStep,
      IntToDoubleFunction idleShare) {
    int[] stepsWith = new int[9];
    tuner.start(now, () -> idleNanos);
    events = 0;
    for (int step = 0; step < steps; step++) {
      stepsWith[tuner.active()]++;
      now += STEP_NANOS;
      processorNanos += (long) (Math.min(freeCores, tuner.active()) * STEP_NANOS);
      idleNanos += (long) (idleShare.applyAsDouble(tuner.active()) * STEP_NANOS);
      events += eventsPerStep.applyAsInt(tuner.active());
      tuner.wantsChange(now, events, 0);
    }
    return stepsWith;
  }

  @Test
  void busyWorkersAreSeldomDisturbed() {
    assertThat(run(tuner(8, true, 0), 10_000, workers -> 100 * workers, 0.1)[8])
        .isGreaterThan(9_900);
  }

  @Test
  void busyWorkersThatHaveProvedTheirGainAreDisturbedEverMoreSeldom() {
    WorkerCountTuner tuner = tuner(2, true, 0);
    int oneTry = run(tuner, 4_000, workers -> 100 * workers, 0.1)[1];

    assertThat(oneTry).isPositive();
    assertThat(run(tuner, 10_000, workers -> 100 * workers, 0.1)[1]).isZero();
    assertThat(run(tuner, 40_000, workers -> 100 * workers, 0.1)[1]).isEqualTo(oneTry);
  }

  @Test
  void workersThatSeemBusyButGainNothingAreDroppedToo() {
    assertThat(run(tuner(2, true, 0), 20_000, workers -> 800 / workers, 0)[1])
        .isGreaterThan(16_000);
  }

  @Test
  void workersThatShareTheirCoresWithAnotherProgramAreDroppedSoon() {
    assertThat(run(tuner(2, true, 0), 500, workers -> 800 / workers, 0)[1]).isZero();

    freeCores = 4.0 / 3;
    assertThat(run(tuner(2, true, 0), 500, workers -> 800 / workers, 0)[1]).isGreaterThan(280);
  }

  @Test
  void workersThatShareTheirCoresButStillGainAreKept() {
    freeCores = 4.0 / 3;

    assertThat(run(tuner(2, true, 0), 10_000, workers -> 70 + 30 * workers, 0)[1])
        .isBetween(1, 150);
  }

  @Test
  void workersThatMostlyCopyStateSoonGiveWayToOne() {
    WorkerCountTuner tuner = tuner(2, true, 0);
    tuner.countCopying(() -> now * 9 / 10);

    assertThat(run(tuner, 500, workers -> 800 / workers, 0)[1]).isGreaterThan(250);
  }

  @Test
  void aSystemThatDoesNotReportProcessorTimeIsNotTakenForBusy() {
    WorkerCountTuner tuner = new WorkerCountTuner(2, true, false, 0, new ProcessorUse(() -> -1));

    assertThat(run(tuner, 500, workers -> 800 / workers, 0)[1]).isZero();
  }

  @Test
  void workersThatWaitButStillGainLoseLittleToTries() {
    assertThat(run(tuner(2, true, 0), 10_000, workers -> 50 + 50 * workers, 0.5)[1])
        .isBetween(1, 100);
  }

  @Test
  void aTryOfFewerWorkersOutlastsItsSlowStart() {
    int[] stepsAlone = {0};
    IntUnaryOperator eventsPerStep =
        workers -> {
          stepsAlone[0] = workers == 1 ? stepsAlone[0] + 1 : 0;
          return workers == 2 ? 100 : Math.min(160, 3 * stepsAlone[0]);
        };

    assertThat(run(tuner(2, true, 0), 10_000, eventsPerStep, 0.6)[1]).isGreaterThan(8_500);
  }

  @Test
  void workersThatGainNothingAreDroppedAndReturnOnceTheyDo() {
    WorkerCountTuner tuner = tuner(8, true, 0);
    assertThat(run(tuner, 10_000, workers -> 800 / workers, 0.9)[1]).isGreaterThan(9_500);

    assertThat(run(tuner, 20_000, workers -> 100 * workers, 0.1)[8]).isGreaterThan(13_000);
  }

  @Test
  void itFindsTheBestNumberBetweenOneAndAll() {
    assertThat(
            run(tuner(8, true, 0), 10_000, workers -> workers <= 4 ? 100 * workers : 100, 0.5)[4])
        .isGreaterThan(8_500);
  }

  @Test
  void workersThatRunOneEventInATasksTurnAreDroppedAtOnce() {
    WorkerCountTuner tuner = tuner(2, true, 0);
    tuner.countTurns(() -> events);

    assertThat(run(tuner, 100, workers -> 800 / workers, 0)[1]).isGreaterThan(50);
  }

  @Test
  void workThatIsUndoneCountsAsWaiting() {
    WorkerCountTuner tuner = tuner(2, true, 0);
    tuner.start(0, () -> 0);
    assertThat(tuner.wantsChange(20 * STEP_NANOS, 1000, 100)).isFalse();
    assertThat(tuner.wantsChange(40 * STEP_NANOS, 2000, 1050)).isTrue();
  }

  @Test
  void workersThatGetOneEventFromEachRoundAreDroppedSoon() {
    assertThat(run(tuner(2, true, 0), 200, workers -> workers == 1 ? 100 : 1, 0)[1]).isPositive();
  }

  @Test
  void aModelWhoseSetUpIsLongIsGivenLonger() {
    assertThat(run(tuner(2, true, 1_000_000), 500, workers -> 800 / workers, 0.9)[2])
        .isEqualTo(500);
  }

  /** Runs events that can keep only so many workers busy, each of which runs 100 in a step. */
  private int[] runKeepingBusy(WorkerCountTuner tuner, int steps, int busy) {
    return run(
        tuner,
        steps,
        workers -> 100 * Math.min(busy, workers),
        workers -> 1 - (double) Math.min(busy, workers) / workers);
  }

  @Test
  void inPlaceTheWorkersFollowThoseThatAreBusyWithSomeToSpare() {
    WorkerCountTuner tuner = inPlace(8);

    assertThat(runKeepingBusy(tuner, 1000, 3)[5]).isGreaterThan(850);
    assertThat(runKeepingBusy(tuner, 10_000, 8)[8]).isGreaterThan(8_000);
  }

  @Test
  void inPlaceWorkersThatDoNotRaiseTheRateGiveWayToOneAtOnce() {
    assertThat(runKeepingBusy(inPlace(8), 100, 1)[1]).isGreaterThan(80);
  }

  @Test
  void inPlaceAllAreTriedAtOnceWhenEventsBecomeHeavyEvenIfTwoGainNothing() {
    WorkerCountTuner tuner = inPlace(8);
    assertThat(runKeepingBusy(tuner, 10_000, 1)[1]).isGreaterThan(9_600);

    assertThat(run(tuner, 200, workers -> 10 * Math.max(1, workers - 1), 0.125)[8])
        .isGreaterThan(170);
  }

  @Test
  void theOptionKeepsAllAtWork() {
    assertThat(run(tuner(2, false, 0), 1000, workers -> 800 / workers, 0.9)[2]).isEqualTo(1000);
  }
}
