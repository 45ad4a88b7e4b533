package dev.simkit.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.scenario.Settings;
import dev.simkit.atm.internal.file.AtmFileScenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapScenarioTest {
  @TempDir Path folder;

  private static Model atmNet(Path map) {
    return AtmFileScenario.builtIn("atm-net")
        .build(Settings.of(Map.of("topology", map.toString())));
  }

  @Test
  void aFileUsesTheMapBesideItWithItsLoopsParallelLinksAndIslands() throws IOException {
    Files.writeString(
        folder.resolve("map.gml"),
        """
        graph [
          node [ id 0 label "a/b" ] node [ id 1 label "c" ] node [ id 2 label "island" ]
          edge [ source 0 target 1 LinkLabel "OC-3" ] edge [ source 0 target 1 ] edge [ source 1 target 1 ]
        ]
        """);
    Path file =
        Files.writeString(
            folder.resolve("net.yaml"), AtmTestRuns.HEADER + "extends: atm-net\nmap: map.gml");
    Settings settings = Settings.of(Map.of());
    Report report =
        Simulation.of(new AtmScenarios().read(file).orElseThrow().build(settings))
            .until(Time.millis(200))
            .run();

    assertThat(report.model()).containsEntry("nodes", 3L).containsEntry("links", 3L);
    assertThat(report.totals()).containsEntry("callsConnected", 64L);
    assertThat(settings.warnings()).singleElement().asString().contains("2 of 3 links");
  }

  @Test
  void aSpeedThatNoFileCouldGiveTakesTheDefaultOnlyIfItIsIgnored() throws IOException {
    Path map = Files.writeString(folder.resolve("map"), "a b 300bps 1ms\nb c 45Mbps 1ms");
    Settings strict = Settings.of(Map.of("topology", map.toString()));
    assertThatThrownBy(() -> AtmFileScenario.builtIn("atm-net").build(strict))
        .hasMessageEndingWith("--set map-speed-unit=ignore");
    Settings settings = Settings.of(Map.of("topology", map.toString(), "map-speed-unit", "ignore"));
    assertThat(
            AtmFileScenario.network(AtmFileScenario.builtIn("atm-net").file().get(), settings)
                .trunks())
        .map(trunk -> trunk.link().bitsPerSecond())
        .containsExactly(155e6, 45e6);
    assertThat(settings.warnings())
        .singleElement()
        .asString()
        .contains("1 of 2 links", "'a' to 'b'");
  }

  @Test
  void atmNetAsksForAMap() {
    assertThatThrownBy(() -> AtmFileScenario.builtIn("atm-net").build(Settings.of(Map.of())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--topology FILE");
  }

  /** Maps from the Internet Topology Zoo (Knight et al., 2011). */
  @ParameterizedTest
  @EnabledIfSystemProperty(
      named = "simkit.data",
      matches = ".+",
      disabledReason = "set simkit.data to a folder with the Topology Zoo's maps in zoo/")
  @ValueSource(
      strings = {
        "Abilene",
        "Aarnet",
        "Ai3",
        "Atmnet",
        "Canerie",
        "Geant2012",
        "Interoute",
        "Janetbackbone",
        "Kdl",
        "Marnet",
        "Ntt",
        "Savvis"
      })
  void bothFormsOfARealMapGiveOneAnswerOnEveryKernel(String name) {
    Path zoo = Path.of(System.getProperty("simkit.data"), "zoo");
    long end = Time.millis(name.equals("Kdl") ? 120 : 45);
    Report expected = Simulation.of(atmNet(zoo.resolve(name + ".gml"))).until(end).run();
    assertThat(expected.totals().get("cellsDelivered")).isPositive();

    Model model = atmNet(zoo.resolve(name + ".graphml"));
    for (Kernel kernel : Kernel.all()) {
      assertThat(
              Simulation.of(model).until(end).kernel(kernel.name()).threads(2).run().fingerprint())
          .as(kernel.name())
          .isEqualTo(expected.fingerprint());
    }
  }
}
