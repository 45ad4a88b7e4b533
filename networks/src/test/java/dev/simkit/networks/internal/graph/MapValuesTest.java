package dev.simkit.networks.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.ip.topology.Topology;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The delays, speeds and coordinates of a map, whatever its format. */
class MapValuesTest extends MapReading {
  /** Both ends are in one place, so their coordinates give no delay. */
  private Topology link(String attributes) throws IOException {
    return read(
        "graph [ node [ id 1 lat 5 lon 5 ] node [ id 2 lat 5 lon 5 ] edge [ source 1 target 2 %s ] ]"
            .formatted(attributes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          delay "35 ms"              | 35ms
          Latency "0,25s"            | 250ms
          delay 12us                 | 12us
          delay "7 µs"               | 7us
          latency "2 Milliseconds"   | 2ms
          latency "40 micro seconds" | 40us
          delay "1.5 mSec"           | 1.5ms
          delay_ms 1.25              | 1.25ms
          latencyUs 30               | 30us
          link_delay_s 1.0E-4        | 100us
          delay_ms "4 us"            | 4us
          delay_jitter_ms 9          | 0s
          delays 9                   | 0s
          """)
  void aLinksOwnDelayWinsOverCoordinates(String attribute, String delay) throws IOException {
    assertThat(links(link(attribute + " speed \"1 Tbps\"")))
        .containsExactly("1-2 1000000 " + delay);
    assertThat(warnings).isEmpty();
  }

  @Test
  void linksWithTheirOwnDelaysNeedNoCoordinates() throws IOException {
    assertThat(links(read("a b 1Mbps 6ms\nb c 2Mbps 0s"))).containsExactly("a-b 1 6ms", "b-c 2 0s");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          delay 5                   | delay '5' is ignored: it is no time with a unit
          latency "-2 ms"           | latency '-2 ms' is ignored: a delay must be from 0s to 1h
          delay "1e999 s"           | a delay must be from 0s to 1h
          delay "1,250 ms"          | its comma is ambiguous
          delay "5-10 ms"           | it is no time with a unit
          LinkSpeedRaw 0            | at least 1bps
          LinkSpeedRaw 1e999        | must be finite
          LinkLabel "1 GB/s backup" | LinkLabel '1 GB/s backup' is ignored: it may be in bytes
          bandwidth_MBps 20         | it may be in bytes
          bandwidth "-1 Gbps"       | at least 1bps
          capacity 40               | capacity '40' is ignored: it is no rate with a unit
          """)
  void anOddValueIsRefusedWithTheKeyThatIgnoresIt(String attribute, String warning)
      throws IOException {
    String key = attribute.matches("(delay|latency) .*") ? "map-delay-unit" : "map-speed-unit";
    assertThatThrownBy(() -> link(attribute))
        .hasMessageContainingAll("the link from '1' to '2': ", "--set " + key + "=ignore");
    keys.put(key, "ignore");
    assertThat(links(link(attribute))).containsExactly("1-2 10 0s");
    assertThat(warnings.get(0)).contains("the link from '1' to '2': ", warning);
  }

  @Test
  void aKeyGivesTheUnitOfBareNumbersOnly() throws IOException {
    String map = "from,to,delay,speed,label\na,b,50,45,\nb,c,7us,1Gbps,\nc,d,1,,12";
    assertRefused(map, "delay '50'", "--set map-delay-unit=ms");
    keys.put("map-delay-unit", "ms");
    assertRefused(map, "speed '45'", "--set map-speed-unit=Mbps");
    keys.put("map-speed-unit", "Mbps");
    assertThat(links(read(map))).containsExactly("a-b 45 50ms", "b-c 1000 7us", "c-d 10 1ms");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LinkSpeedRaw NAN", "delay \"unknown\"", "LinkLabel \"Route 66\""})
  void textThatStatesNoValueIsNoError(String attribute) throws IOException {
    assertThat(links(link(attribute))).containsExactly("1-2 10 0s");
  }

  @Test
  void theNextAttributeStandsInForAnOddOne() throws IOException {
    assertThat(links(link("LinkSpeedRaw -1 LinkLabel \"OC-3\" delay \"slow\" latency \"2ms\"")))
        .containsExactly("1-2 156 2ms");
    assertThat(warnings).hasSize(2);
  }

  @Test
  void theOddValuesOfAnAttributeShareOneWarning() throws IOException {
    keys.put("map-delay-unit", "ignore");
    read("source,target,delay\na,b,1\nb,c,2\nc,d,3ms");
    assertThat(warnings)
        .filteredOn(line -> line.contains("ignored"))
        .singleElement()
        .asString()
        .contains("delay '1'", "(2 values");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "status up",
        "spare True",
        "note \"&#x110000;\"",
        "weight \"heavy\"",
        "style [ edge [ width 2 ] ]"
      })
  void anUnusedAttributeChangesNothing(String attribute) throws IOException {
    assertThat(links(link(attribute + " speed \"45Mbps\""))).containsExactly("1-2 45 0s");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          250 40              | 0 | no latitudes and longitudes
          250 40 130 60 70 80 | 0 | no latitudes and longitudes
          10 20 473 30        | 3 | node '2': its coordinates are ignored: a latitude must be
          10 999 20 999 30    | 3 | (2 nodes have such)
          10 20 north         | 2 | node '2': lat 'north' is ignored
          """)
  void oneImpossiblePlaceIsASlipButSeveralAreADrawing(String latitudes, int placed, String warning)
      throws IOException {
    StringBuilder text = new StringBuilder("graph [");
    int id = 0;
    for (String latitude : latitudes.split(" ", -1)) {
      text.append(" node [ id %s lat \"%s\" lon 15 ]".formatted(id++, latitude));
    }
    Topology map = read(text + " ]");
    assertThat(IntStream.range(0, id).filter(node -> map.location(node).isPresent()))
        .hasSize(placed);
    assertThat(warnings).singleElement().asString().contains(warning);
  }
}
