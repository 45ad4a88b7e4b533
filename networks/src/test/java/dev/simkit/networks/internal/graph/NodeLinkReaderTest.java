package dev.simkit.networks.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.ip.topology.Location;
import dev.simkit.ip.topology.Topology;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeLinkReaderTest extends MapReading {
  @ParameterizedTest
  @ValueSource(strings = {"edges", "links"})
  void nodesAndEdgesComeWithTheirAttributesInEitherOrder(String edges) throws IOException {
    Topology map =
        read(
            """
            {"directed": false, "graph": {"nodes": [1]},
             "%s": [{"source": 7, "target": 3.0, "delay_ms": 2.5, "bandwidth": "1 Gbps", "w": NaN},
                    {"source": 3, "target": 3, "delay": null, "key": 0, "fwd": {"delay": "1s"}}],
             "nodes": [{"id": 7, "name": "Z\\u00fcrich", "pos": [1, 2]},
                       {"id": 3, "lat": 46.0, "lon": 9}]}"""
                .formatted(edges));
    assertThat(links(map)).containsExactly("Zürich-3 1000 2.5ms", "3-3 10 0s");
    assertThat(map.location(1)).hasValue(new Location(46, 9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"id": [0, 1]}, {"id": [1, 1]} | [0, 1] | [1, 1] | (0, 1)-(1, 1)
          {"id": "a"}, {"id": "b"}       | 1      | 0      | a-b
          {"name": "a"}, {"name": "b"}   | 0      | 1      | a-b
          {"id": "1"}, {"id": "x"}       | 1      | 1      | 1-1
          """)
  void anEndIsAnIdOrElseAPosition(String nodes, String source, String target, String link)
      throws IOException {
    String text = "{\"nodes\": [%s], \"links\": [{\"source\": %s, \"target\": %s}]}";
    assertThat(links(read(text.formatted(nodes, source, target))))
        .containsExactly(link + " 10 3ms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"nodes": [{"id": 1}                                    | line 1: not JSON
          {"nodes": [{"id": 1}], "adjacency": [[]]}               | no list of 'edges' or 'links'
          {"nodes": [1], "links": []}                             | this node is not an object
          {"nodes": [{}], "links": [{"source": 0}]}               | this edge has no target
          {"nodes": [{}], "links": [{"source": 0, "target": 4}]}  | no node has the id '4'
          {"nodes": [{}], "links": [], "edges": []}               | this is a second
          {"nodes": [{}], "links": []} {}                         | more follows
          """)
  void aFaultIsNamed(String text, String cause) {
    assertRefused(text, cause);
  }

  @Test
  void theLimitsHold() {
    assertRefused("{\"a\": " + "[".repeat(100_000), "nested more than 64 deep");
    assertRefused("{\"nodes\": [" + "{},".repeat(100_001), "at most 100000 nodes");
  }
}
