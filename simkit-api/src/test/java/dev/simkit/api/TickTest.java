package dev.simkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TickTest {
  @Test
  void unitsConvertByPowersOfAThousand() {
    assertThat(Time.seconds(2)).isEqualTo(2_000_000_000_000L);
    assertThat(Time.millis(2)).isEqualTo(2_000_000_000L);
    assertThat(Time.micros(2)).isEqualTo(2_000_000L);
    assertThat(Time.nanos(2)).isEqualTo(2_000L);
    assertThat(Time.toSeconds(250_000_000_000L)).isEqualTo(0.25);
  }

  @ParameterizedTest
  @EnumSource
  void minutesHoursAndDaysAreWhatTheirTextGives(Tick tick) {
    assertThat(List.of(tick.minutes(1.5), tick.hours(0.1), tick.days(100.1), tick.hours(1.0 / 3)))
        .containsExactly(
            tick.parse("90s"), tick.parse("6min"), tick.parse("100.1d"), tick.parse("20min"));
    assertThat(Time.days(1)).isEqualTo(Time.hours(24)).isEqualTo(Time.minutes(1440));
  }

  @Test
  void theErrorOfAConversionThatARandomDelayCouldCauseNamesTheFormInTicks() {
    for (double days : new double[] {-1, 1e-20, 107, Double.POSITIVE_INFINITY}) {
      assertThatThrownBy(() -> Time.days(days)).hasMessageContaining("Distribution.ticks");
    }
    assertThatThrownBy(() -> Tick.PICOSECOND.parse("107d")).hasMessageNotContaining("random");
  }

  @ParameterizedTest
  @EnumSource
  void exactlyOneTickIsOneTickInEveryUnit(Tick tick) {
    double perSecond = (double) tick.perSecond();

    assertThat(
            List.of(
                tick.seconds(1 / perSecond),
                tick.millis(1e3 / perSecond),
                tick.micros(1e6 / perSecond),
                tick.nanos(1e9 / perSecond)))
        .containsOnly(1L);
  }

  @Test
  void decimalsThatADoubleCannotHoldConvertAsTheyWereWritten() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 5000; i++) {
      long millis = random.nextLong(1L << random.nextInt(1, 34));

      assertThat(Time.seconds((double) millis / 1000)).isEqualTo(millis * 1_000_000_000L);
    }
  }

  @Test
  void fractionsRoundToTheNearestTick() {
    assertThat(Tick.SECOND.seconds(1.49)).isEqualTo(1);
    assertThat(Tick.SECOND.seconds(1.5)).isEqualTo(2);
    assertThat(Tick.SECOND.parse("2500ms")).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "-1, negative",
    "0.9e-12, less than one tick (1ps)",
    "1e7, past the largest time",
    "NaN, NaN",
    "Infinity, Infinity"
  })
  void aDurationThatCannotBeCountedIsAnError(double seconds, String fault) {
    assertThatThrownBy(() -> Time.seconds(seconds))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(fault);
  }

  @ParameterizedTest
  @CsvSource({"0, 0s", "1, 1ps", "1500000000, 1.5ms", "60000000000000, 60s", "-2000, -2ns"})
  void ticksAreWrittenInTheLargestUnitThatFits(long ticks, String text) {
    assertThat(Tick.PICOSECOND.format(ticks)).isEqualTo(text);
  }

  @ParameterizedTest
  @EnumSource
  void whatIsWrittenReadsBackExactly(Tick tick) {
    SplittableRandom random = new SplittableRandom(2);
    for (int shift = 1; shift < 64; shift++) {
      long ticks = random.nextLong() >>> shift;

      assertThat(tick.parse(tick.format(ticks))).isEqualTo(ticks);
    }
  }

  @Test
  void textThatCannotBeCountedIsTheUsersMistake() {
    for (String text : List.of("107d", "0.5ps", "1e999s", "1e-999s")) {
      assertThatThrownBy(() -> Tick.PICOSECOND.parse(text))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("'" + text + "'");
    }
  }
}
