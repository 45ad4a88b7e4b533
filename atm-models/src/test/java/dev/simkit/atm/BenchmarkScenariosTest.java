package dev.simkit.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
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
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures are those of Table I and section 4 of Unger et al. (2000). */
class BenchmarkScenariosTest {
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
    assertThat(network.switches()).hasSize(switches);
    assertThat(network.trunks().stream().map(trunk -> trunk.link().bitsPerSecond()).distinct())
        .containsExactlyInAnyOrder(45e6, 155e6);
    assertThat(model(name).endTime()).hasValue(Time.seconds(seconds));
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
  void everyKernelGivesOneAnswer(String name, int millis) {
    Report report = AtmTestRuns.assertKernelsAgree(model(name), Time.millis(millis));
    assertThat(report.totals().get("cellsDelivered")).isGreaterThan(1_000);
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "simkit.fullLength", matches = "true")
  @CsvSource({
    "wnet-1, 22,",
    "wnet-2, 18,",
    "wnet-3, 18,",
    "ntn-0, 48,",
    "ntn-1, 73, 30",
    "ntn-2, 132, 50",
    "ntn-3, 216, 80"
  })
  void eventsAndLoadsAreNearThePapers(String name, long millions, Double percent) {
    Report report = Simulation.of(model(name)).kernel("wai").run();
    assertThat(report.committedEvents()).isCloseTo(millions * 1_000_000, withinPercentage(15));
    if (percent != null) {
      double load =
          report.results().keySet().stream()
              .filter(lp -> lp.matches("[^/]+/out/[^/]+"))
              .mapToDouble(lp -> AtmTestRuns.figure(report, lp, "utilisation"))
              .average()
              .orElseThrow();
      assertThat(100 * load).isCloseTo(percent, within(3.0));
    }
  }
}
