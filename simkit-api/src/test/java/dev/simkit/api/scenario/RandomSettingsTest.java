package dev.simkit.api.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.Distribution;
import dev.simkit.api.InputException;
import dev.simkit.api.RandomStream;
import dev.simkit.api.Tick;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings that are distributions, or times in a model's own tick. */
class RandomSettingsTest {
  private static Distribution delay(String text) {
    return Settings.of(Map.of("gap", text)).distribution("gap", "1s", Tick.MILLISECOND);
  }

  private static Distribution plain(String text) {
    return Settings.of(Map.of()).distribution("size", text);
  }

  @Test
  void timesBecomeTicksAndShapesStayAsTheyAre() {
    assertThat(delay("8s")).isEqualTo(Distribution.constant(8000));
    assertThat(delay("constant(1min)")).isEqualTo(Distribution.constant(60_000));
    assertThat(delay("uniform(0, 2 s)")).isEqualTo(Distribution.uniform(0, 2000));
    assertThat(delay("triangular(1s,2s,4s)")).isEqualTo(Distribution.triangular(1000, 2000, 4000));
    assertThat(delay(" Exponential (250us) ")).isEqualTo(Distribution.exponential(0.25));
    assertThat(delay("erlang(3, 1s)")).isEqualTo(Distribution.erlang(3, 1000));
    assertThat(delay("gamma(0.5, 1s)")).isEqualTo(Distribution.gamma(0.5, 1000));
    assertThat(delay("normal(2s, 1s)")).isEqualTo(Distribution.normal(2000, 1000));
    assertThat(delay("truncated-normal(2s, 1s, 5ms, inf)"))
        .isEqualTo(Distribution.truncatedNormal(2000, 1000, 5, Double.POSITIVE_INFINITY));
    assertThat(delay("logNormal(2s, 1s)")).isEqualTo(Distribution.lognormal(2000, 1000));
    assertThat(delay("weibull(1.5, 1d)")).isEqualTo(Distribution.weibull(1.5, 86_400_000));
    assertThat(delay("pareto(1.2, 1s)")).isEqualTo(Distribution.pareto(1.2, 1000));
    assertThat(delay("empirical(1s, 3ms)")).isEqualTo(Distribution.empirical(1000, 3));
    assertThat(delay("weighted(1s:3, 5ms : 1)"))
        .isEqualTo(Distribution.weighted(new double[] {1000, 5}, new double[] {3, 1}));
  }

  @Test
  void aShiftAndAFactorCarryTheUnit() {
    assertThat(delay("1s + exponential(2s)")).isEqualTo(Distribution.exponential(2000).plus(1000));
    assertThat(delay("1e+1ms+2e+0s*beta(2,5)"))
        .isEqualTo(Distribution.beta(2, 5).times(2000).plus(10));
    assertThat(delay("20ms * geometric(0.1)")).isEqualTo(Distribution.geometric(0.1).times(20));
  }

  @Test
  void plainNumbersNeedNoUnit() {
    assertThat(plain("-2.5")).isEqualTo(Distribution.constant(-2.5));
    assertThat(plain("-1 + poisson(3)")).isEqualTo(Distribution.poisson(3).plus(-1));
    assertThat(plain("binomial(1e3, 0.25)")).isEqualTo(Distribution.binomial(1000, 0.25));
    assertThat(plain("zipf(100, 1.1)")).isEqualTo(Distribution.zipf(100, 1.1));
    assertThat(plain("truncatedNormal(0, 1, -inf, -2)"))
        .isEqualTo(Distribution.truncatedNormal(0, 1, Double.NEGATIVE_INFINITY, -2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "exponentail(1s) | did you mean 'exponential'",
        "exponential | is not a distribution",
        "\"\" | is not a distribution",
        "exponential(1s | is not a distribution",
        "exponential(1s) + 1s | such as 5s, exponential(5s) or 1s + ",
        "exponential() | is written exponential(MEAN), but got 0",
        "exponential(1,5s) | but got 2",
        "exponential(5) | '5' is not a duration",
        "5 | '5' is not a duration",
        "1us | less than one tick",
        "gamma(1s, 1s) | '1s' is not a plain number",
        "gamma(0, 1s) | the shape of gamma must be above 0",
        "uniform(2s, 1s) | 2000.0 and 1000.0 (times are in ticks of 1ms)",
        "exponential(1e999s) | must be finite",
        "erlang(2.5, 1s) | '2.5' is not a whole number",
        "poisson(3) | as in 1s * poisson(mean)",
        "weighted(1s, 2s) | needs VALUE:weight, but got '1s'"
      })
  void aMistakeIsNamedWithItsKey(String text, String fault) {
    assertThatThrownBy(() -> delay(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("gap: ")
        .hasMessageContaining(fault);
  }

  @Test
  void aTimeThatWasNotReadInTheModelsTickIsAnError() {
    Settings settings = Settings.of(Map.of("gap", "3s"));
    assertThat(settings.duration("right", "8s", Tick.MILLISECOND)).isEqualTo(8000);
    settings.duration("zero", "0");
    settings.checkTick(Tick.MILLISECOND);

    settings.duration("gap", "8s");
    assertThatThrownBy(() -> settings.checkTick(Tick.MILLISECOND))
        .hasMessageStartingWith("gap=3s was read in picoseconds, but the model counts milliseconds")
        .hasMessageContaining("Tick.MILLISECOND");

    settings.duration("gap", "8s", Tick.MILLISECOND);
    settings.distribution("repair", "exponential(1h)", Tick.SECOND);
    assertThatThrownBy(() -> settings.checkTick(Tick.MILLISECOND))
        .hasMessageStartingWith("repair=exponential(1h) was read in seconds");
  }

  @Test
  void theStreamForBuildingFollowsTheRunsSeed() {
    assertThat(Settings.of(Map.of(), 7).random("graph").nextLong())
        .isEqualTo(RandomStream.of(7, "graph").nextLong());
  }
}
