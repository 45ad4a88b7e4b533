package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.api.internal.Kernel;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.MapFile;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps from the Internet Topology Zoo (Knight et al., 2011), each as GraphML and as GML. */
@EnabledIfSystemProperty(
    named = "simkit.data",
    matches = ".+",
    disabledReason = "set simkit.data to a folder with the Topology Zoo's maps in zoo/")
class TopologyZooTest {
  private static Path file(String name) {
    return Path.of(System.getProperty("simkit.data"), "zoo", name);
  }

  @ParameterizedTest
  @CsvSource({
    "Abilene, 11, 14, 1, 0, 0",
    "Aarnet, 19, 24, 1, 0, 6",
    "Ai3, 10, 9, 1, 10, 0",
    "Atmnet, 21, 22, 1, 0, 0",
    "Canerie, 32, 41, 1, 8, 0",
    "Geant2012, 40, 61, 1, 3, 0",
    "Interoute, 110, 158, 1, 14, 0",
    "Janetbackbone, 29, 45, 1, 1, 4",
    "Kdl, 754, 899, 1, 28, 2",
    "Marnet, 20, 27, 1, 3, 22",
    "Ntt, 47, 216, 16, 0, 0",
    "Savvis, 19, 20, 1, 0, 0"
  })
  void bothFormsHaveTheKnownCountsAndOneFingerprintOnEveryKernel(
      String name, int nodes, int links, int parts, int unplaced, int zeroLength) {
    Set<String> fingerprints = new HashSet<>();
    for (Path file : List.of(file(name + ".graphml"), file(name + ".gml"))) {
      Topology map = MapFile.read(file, 1e6, 1, warning -> {});
      assertThat(new ShortestPaths(map).components()).hasSize(parts);
      assertThat(IntStream.range(0, nodes).filter(node -> map.location(node).isEmpty()))
          .hasSize(unplaced);
      assertThat(map.links())
          .filteredOn(link -> link.delayTicks() == 0 && link.a() != link.b())
          .hasSize(zeroLength);
      Model model =
          IpTestRuns.model("ip-net", Map.of("topology", file.toString())).until(Time.millis(30));
      for (Kernel kernel : Kernel.all()) {
        Report report =
            IpTestRuns.assertConserved(Simulation.of(model).kernel(kernel.name()).threads(2).run());
        assertThat(report.model())
            .containsEntry("nodes", (long) nodes)
            .containsEntry("links", (long) links);
        assertThat(report.totals().get("packetsDelivered")).isPositive();
        fingerprints.add(report.fingerprint());
      }
    }
    assertThat(fingerprints).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"Abilene.gml, 9953.28e6", "Atmnet.graphml, 155e6", "Savvis.gml, 45e6"})
  void speedsComeFromNumbersOrLabels(String name, double bitsPerSecond) {
    assertThat(MapFile.read(file(name), 1, 0, warning -> {}).links())
        .map(Link::bitsPerSecond)
        .containsOnly(bitsPerSecond);
  }

  @Test
  void defaultsAreReportedInOneWarningWithCounts() {
    List<String> warnings = new ArrayList<>();
    MapFile.read(file("Geant2012.gml"), 1e6, 0, warnings::add);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("3 of 40 nodes", "22 of 61 links have no speed");
  }
}
