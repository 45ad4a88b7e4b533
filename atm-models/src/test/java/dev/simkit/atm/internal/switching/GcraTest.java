package dev.simkit.atm.internal.switching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Time;
import dev.simkit.atm.internal.cell.ServiceClass;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Times are in cell slots of 10 microseconds. A dot marks a conforming cell, an x any other. */
class GcraTest {
  private static String verdicts(
      int peakSlots, int sustainedSlots, int toleranceSlots, int burst, int... arrivals) {
    long slot = Time.micros(10);
    double sustained = sustainedSlots == 0 ? 0 : 42.4e6 / sustainedSlots;
    Gcra gcra =
        new Gcra(
            new TrafficContract(
                ServiceClass.RT_VBR,
                42.4e6 / peakSlots,
                sustained,
                0,
                toleranceSlots * slot,
                burst,
                TrafficContract.Action.TAG));
    return Arrays.stream(arrivals)
        .mapToObj(at -> gcra.conforms(at * slot) ? "." : "x")
        .collect(Collectors.joining());
  }

  @Test
  void aCellMayBeEarlyByTheToleranceAndNoMore() {
    assertThat(verdicts(10, 0, 2, 1, 0, 8, 17, 18, 28)).isEqualTo("..x..");
  }

  @Test
  void silenceEarnsNoMoreCreditThanTheTolerance() {
    assertThat(verdicts(10, 0, 2, 1, 0, 1000, 1007, 1008)).isEqualTo("..x.");
  }

  @Test
  void backToBackCellsPassUpToOnePlusToleranceOverIntervalLessASlot() {
    assertThat(verdicts(5, 0, 12, 1, 0, 1, 2, 3, 4, 5)).isEqualTo("....xx");
  }

  @Test
  void theMaximumBurstPassesAtThePeakRateAndThenOnlyTheSustainedRate() {
    assertThat(verdicts(2, 10, 0, 3, 0, 2, 4, 6, 13, 14, 23, 24)).isEqualTo("...xx.x.");
  }

  @Test
  void aCellThatBreaksThePeakRateIsNotChargedToTheSustainedRate() {
    assertThat(verdicts(2, 10, 0, 3, 0, 1, 2, 3, 4)).isEqualTo(".x.x.");
  }
}
