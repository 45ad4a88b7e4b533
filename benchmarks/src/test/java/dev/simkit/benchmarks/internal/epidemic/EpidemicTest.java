package dev.simkit.benchmarks.internal.epidemic;

import static dev.simkit.benchmarks.internal.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EpidemicTest {
  private static final Workload EPIDEMIC = Workload.of("epidemic");

  /**
   * Holds a run to the final-size equation z = 1 - (1 - p) exp(-k T z), for a share p of first
   * cases and Poisson degrees of mean k. T is the chance that two neighbours meet during an
   * illness.
   */
  private static void assertFinalSize(int people, int contactGapDays) {
    Report report =
        run(
            EPIDEMIC
                .with("graph", "random")
                .with("immunity", "forever")
                .with("people", "" + people)
                .with("contact-gap", contactGapDays + "d"));
    double transmissibility = 5.0 / (5 + contactGapDays);
    double size = 1;
    for (int i = 0; i < 1000; i++) {
      size = 1 - 0.99 * Math.exp(-8 * transmissibility * size);
    }
    assertThat(report.stopReason()).isEqualTo(StopReason.DRAINED);
    assertThat(report.totals().get("recovered").doubleValue() / people)
        .isCloseTo(size, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"100, 0.07, 7", "50, 0.14, 7", "700, 0.01, 7", "100, 0.071, 8", "9, 0, 0", "9, 1, 9"})
  void theFirstCasesAreTheirShareRoundedUp(String people, String share, long cases) {
    Settings settings = Settings.of(Map.of("people", people, "infected", share));
    assertThat(Simulation.of(new EpidemicScenario().build(settings)).until(1).run().totals())
        .containsEntry("infections", cases);
  }

  @Test
  void withLastingImmunityARandomGraphObeysTheFinalSizeEquation() {
    assertFinalSize(20_000, 10);
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void soDoesAMilderEpidemicAmongMorePeople() {
    assertFinalSize(200_000, 15);
  }

  @Test
  void whenImmunityWanesTheDiseaseStaysWithCasesAndImmuneInTheRatioOfTheirTimes() {
    Report report = run(EPIDEMIC.with("people", "3000").until("200d"));
    long infectious = report.totals().get("infectious");
    long recovered = report.totals().get("recovered");
    assertThat(report.totals().get("infections")).isGreaterThan(3 * 3000);
    assertThat((double) recovered / (double) infectious).isCloseTo(20.0 / 5, withinPercentage(20));
    assertThat(report.totals().get("susceptible") + infectious + recovered).isEqualTo(3000);
  }

  @Test
  void aSmallWorldIsARingWithTheGivenShareOfShortCuts() {
    assertThat(GraphGenerators.smallWorld(10, 4, 0, new Random(1)).neighbours(0))
        .containsExactly(1, 2, 8, 9);
    ContactGraph graph = GraphGenerators.smallWorld(5000, 8, 0.1, new Random(1));
    long farEnds =
        IntStream.range(0, 5000)
            .flatMap(one -> Arrays.stream(graph.neighbours(one)).map(to -> Math.abs(to - one)))
            .filter(apart -> Math.min(apart, 5000 - apart) > 4)
            .count();
    assertThat(farEnds).isCloseTo(5000 * 8 / 10, withinPercentage(8));
  }

  /** With m edges for each newcomer, a share m(m + 1) / k(k + 1) has degree k or more. */
  @Test
  void aScaleFreeGraphHasThePowerLawOfBarabasiAndAlbert() {
    ContactGraph graph = GraphGenerators.scaleFree(20_000, 8, new Random(1));
    long hubs = IntStream.range(0, 20_000).filter(i -> graph.neighbours(i).length >= 30).count();
    assertThat(hubs).isCloseTo(20_000 * 4 * 5 / (30 * 31), withinPercentage(15));
  }

  @Test
  void aMisspeltGraphIsRefusedWithTheChoices() {
    assertThatThrownBy(EPIDEMIC.with("graph", "smallworld")::prepare)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("did you mean 'small-world'", "no such file");
  }
}
