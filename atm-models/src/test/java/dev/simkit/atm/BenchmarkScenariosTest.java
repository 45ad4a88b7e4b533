package dev.simkit.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.api.scenario.Settings;
import dev.simkit.atm.internal.file.AtmFileScenario;
import dev.simkit.atm.internal.network.AtmNetwork;
import dev.simkit.atm.internal.traffic.CellTraffic;
import dev.simkit.atm.internal.traffic.CellTraffic.Spacing;
import dev.simkit.atm.internal.traffic.EthernetTraffic;
import dev.simkit.atm.internal.traffic.TcpTraffic;
import dev.simkit.atm.internal.traffic.TrafficModel;
import dev.simkit.atm.internal.traffic.VideoTraffic;
import dev.simkit.atm.internal.traffic.WebTraffic;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.kernels.internal.analysis.Analysis;
import dev.simkit.kernels.internal.analysis.Analyzer;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures are those of Tables I and II and section 4 of Unger et al. (2000). */
class BenchmarkScenariosTest {
  private static final double SATURATED = 0.97;

  private static AtmNetwork network(String name) {
    return AtmFileScenario.network(
        AtmFileScenario.builtIn(name).file().get(), Settings.of(Map.of()));
  }

  private static Model model(String name) {
    return AtmFileScenario.builtIn(name).build(Settings.of(Map.of()));
  }

  @Test
  void theProviderIsFoundAndOffersItsScenarios() {
    assertThat(ServiceLoader.load(ScenarioProvider.class))
        .filteredOn(AtmScenarios.class::isInstance)
        .flatExtracting(ScenarioProvider::builtIn)
        .allMatch(scenario -> scenario.description().startsWith("ATM: "))
        .extracting(Scenario::name)
        .containsExactly(
            "wnet-1", "wnet-2", "wnet-3", "ntn-0", "ntn-1", "ntn-2", "ntn-3", "atm-net");
  }

  @ParameterizedTest
  @CsvSource({
    "wnet-1, 0 0 10 2 0 0, 11, 10",
    "wnet-2, 2 2 10 8 0 3, 11, 10",
    "wnet-3, 2 2 10 8 4 3, 11, 10",
    "ntn-0, 0 0 53 30 0 16, 54, 5",
    "ntn-1, 0 0 62 269 0 24, 54, 5",
    "ntn-2, 0 0 62 269 0 24, 54, 5",
    "ntn-3, 0 0 62 269 0 24, 54, 5"
  })
  void sourcesSwitchesAndDurationsAreThePapers(String name, String mix, int switches, int seconds) {
    AtmNetwork network = network(name);
    List<Predicate<TrafficModel>> kinds =
        List.of(
            traffic ->
                traffic instanceof CellTraffic cells && cells.spacing() == Spacing.DETERMINISTIC,
            traffic -> traffic instanceof CellTraffic cells && cells.spacing() == Spacing.BERNOULLI,
            EthernetTraffic.class::isInstance,
            VideoTraffic.class::isInstance,
            WebTraffic.class::isInstance,
            TcpTraffic.class::isInstance);
    assertThat(
            kinds.stream()
                .map(
                    kind ->
                        network.connections().stream()
                            .map(AtmNetwork.Connection::traffic)
                            .filter(kind)
                            .count())
                .map(String::valueOf))
        .containsExactly(mix.split(" "));
    assertThat(network.switches()).hasSize(switches).allMatch(each -> each.latencyTicks() == 0);
    assertThat(network.trunks().stream().map(trunk -> trunk.link().bitsPerSecond()).distinct())
        .containsExactlyInAnyOrder(45e6, 155e6);
    assertThat(model(name).endTime()).hasValue(Time.seconds(seconds));
  }

  @ParameterizedTest
  @CsvSource({
    "wnet-2, 173",
    "wnet-3, 173",
    "ntn-0, 869",
    "ntn-1, 1381",
    "ntn-2, 1381",
    "ntn-3, 1381"
  })
  void sharedPortsBringTheLpsNearThePapers(String name, int lps) {
    assertThat(model(name).size()).isCloseTo(lps, withinPercentage(15));
  }

  @Test
  void threeQuartersOfNtnsSourcesStayInOneOfSixRegions() {
    AtmNetwork network = network("ntn-1");
    Set<String> backbone =
        Set.of(
            "vancouver calgary",
            "winnipeg toronto",
            "toronto ottawa",
            "ottawa montreal",
            "montreal moncton");
    List<String> names = network.switches().stream().map(AtmNetwork.Switch::name).toList();
    ShortestPaths regions =
        AtmNetwork.routes(
            network.switches(),
            network.trunks().stream()
                .filter(
                    trunk -> !backbone.contains(names.get(trunk.a()) + " " + names.get(trunk.b())))
                .toList());

    assertThat(regions.components()).hasSize(6);
    assertThat(network.connections().stream().filter(c -> regions.connects(c.from(), c.to())))
        .hasSize(355 * 3 / 4);
  }

  @ParameterizedTest
  @CsvSource({
    "wnet-1, 90",
    "wnet-2, 90",
    "wnet-3, 90",
    "ntn-0, 60",
    "ntn-1, 50",
    "ntn-2, 45",
    "ntn-3, 45"
  })
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void everyKernelGivesOneAnswer(String name, int millis) {
    Report report = AtmTestRuns.assertKernelsAgree(model(name), Time.millis(millis));
    assertThat(report.totals().get("cellsDelivered")).isGreaterThan(1_000);
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "simkit.fullLength", matches = "true")
  @CsvSource({
    "wnet-1, 22, 11",
    "wnet-2, 18, 15",
    "wnet-3, 18, 19",
    "ntn-0, 48, 42",
    "ntn-1, 73, 66",
    "ntn-2, 132, 60",
    "ntn-3, 216, 64"
  })
  void eventsAndPotentialParallelismAreNearThePapers(
      String name, long millions, double parallelism) {
    Analysis analysis = new Analyzer(RunPlan.of(Simulation.of(model(name)))).run();
    assertThat(analysis.events()).isCloseTo(millions * 1_000_000, withinPercentage(15));
    assertThat(analysis.potentialParallelism()).isCloseTo(parallelism, withinPercentage(25));
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "simkit.fullLength", matches = "true")
  @CsvSource({"ntn-1, 0.3", "ntn-2, 0.5", "ntn-3, 0.8"})
  void ntnHasThePapersLoadAndASaturatedLink(String name, double load) {
    DoubleSummaryStatistics loads = linkLoads(name);
    assertThat(loads.getAverage()).isCloseTo(load, within(0.03));
    assertThat(loads.getMax()).isGreaterThanOrEqualTo(SATURATED);
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.fullLength", matches = "true")
  void wnetsLoadRisesFromEachScenarioToTheNextAndEvenTheLightestSaturatesALink() {
    DoubleSummaryStatistics light = linkLoads("wnet-1");
    assertThat(light.getMax()).isGreaterThanOrEqualTo(SATURATED);
    assertThat(linkLoads("wnet-2").getAverage())
        .isStrictlyBetween(light.getAverage(), linkLoads("wnet-3").getAverage());
  }

  /** Runs a whole scenario, and returns the utilisations of the links between switches. */
  private static DoubleSummaryStatistics linkLoads(String name) {
    Report report = Simulation.of(model(name)).kernel("wai").run();
    return report.results().keySet().stream()
        .filter(lp -> lp.matches("[^/]+/out/[^/]+"))
        .mapToDouble(lp -> AtmTestRuns.figure(report, lp, "utilisation"))
        .summaryStatistics();
  }
}
