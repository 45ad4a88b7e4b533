package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the parking lot and the two-way traffic of the samples to ns-2 2.35, in the mean over
 * jittered starts. {@code ns2-samples.tcl} measured the expected values.
 */
class Ns2SamplesTest {
  /** ns-2's mean over the flows of one traffic entry. */
  private record Reference(String scenario, String entry, double mean) {
    static Reference parse(String line) {
      String[] cells = line.split(", ", -1);
      String scenario =
          "samples/%s.yaml link.queue=%s tcp.receive-buffer=%skB"
              .formatted(cells[0], cells[1], cells[2]);
      String size = cells[3].equals("unlimited") ? "" : " tcp.bytes=" + cells[3] + "B";
      return new Reference(scenario + size, cells[4], Double.parseDouble(cells[5]));
    }

    double measure(List<Report> runs) {
      boolean sized = scenario.contains("tcp.bytes");
      String figure = entry + "(-\\d)?\\." + (sized ? "transferSeconds" : "goodputBitsPerSecond");
      return runs.stream()
          .flatMap(run -> run.results().values().stream())
          .flatMap(node -> node.entrySet().stream())
          .filter(result -> result.getKey().matches(figure))
          .mapToDouble(result -> result.getValue().doubleValue() / (sized ? 1 : 1e6))
          .average()
          .orElseThrow();
    }
  }

  private static Stream<Reference> references() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/ns2-samples.csv")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(Reference::parse);
  }

  static Stream<String> scenarios() throws IOException {
    return references().map(Reference::scenario).distinct();
  }

  private static void assertAgreement(String scenario, int seeds) throws IOException {
    Model model = IpTestRuns.model(scenario);
    List<Report> runs =
        IntStream.rangeClosed(1, seeds)
            .parallel()
            .mapToObj(seed -> IpTestRuns.assertConserved(Simulation.of(model).seed(seed).run()))
            .toList();
    assertThat(references().filter(reference -> reference.scenario().equals(scenario)))
        .hasSize(2)
        .allSatisfy(
            ns2 -> assertThat(ns2.measure(runs)).isCloseTo(ns2.mean(), withinPercentage(5)));
  }

  /** In these two, a single run of ns-2 is typically within 1.5% of its mean. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "samples/parking-lot.yaml link.queue=25 tcp.receive-buffer=20kB",
        "samples/two-way.yaml link.queue=25 tcp.receive-buffer=64kB"
      })
  void theSteadiestConfigurationsAgreeOverAFewSeeds(String scenario) throws IOException {
    assertAgreement(scenario, 3);
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void everyConfigurationAgreesOverAHundredSeeds(String scenario) throws IOException {
    assertAgreement(scenario, 100);
  }
}
