package dev.simkit.networks.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Time;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.Topology;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapFileTest extends MapReading {
  private static final Path GML = Path.of("../ip-models/samples/alpine.gml");

  @Test
  void speedsComeFromLabelsAndTheRestTakeDefaultsWithOneWarning() {
    Topology map = read(GML);
    assertThat(names(map)).containsExactly("Zürich", "Genève", "Basel", "Lugano", "R&D lab");
    assertThat(map.links())
        .map(Link::bitsPerSecond)
        .containsExactly(2.5e9, 622.08e6, 45e6, 10e6, 155.52e6, 34.368e6);
    assertThat(map.links().get(3).delayTicks()).isEqualTo(Time.millis(3));
    assertThat(warnings)
        .containsExactly(
            GML
                + ": 1 of 5 nodes have no coordinates, so 1 of 6 links take a delay of 3ms; 1 of 6 links have no speed with a unit, and take 10Mbps");
  }

  @Test
  void fromPoleToEquatorTakesTenThousandKilometresOfFibre() throws IOException {
    Topology map =
        read(
            "graph [ node [ id 1 lat 90 lon 0 ] node [ id 2 lat 0 lon -1.2E2 ] edge [ source 1 target 2 speed \"T1\" ] ]");
    assertThat(Time.toSeconds(map.links().get(0).delayTicks()))
        .isCloseTo(10_000 / 200_000.0, withinPercentage(0.1));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "gml, UTF-8, true",
    "gml, UTF-16LE, true",
    "gml, windows-1252, false",
    "graphml, UTF-8, false",
    "graphml, UTF-8, true"
  })
  void eitherFormatHoweverSavedGivesTheSameMap(String format, Charset charset, boolean mark)
      throws IOException {
    String text =
        Files.readString(Path.of("../ip-models/samples/alpine." + format))
            .replace("\n", "\r\n")
            .replace("47.37", "47,37");
    Topology map =
        read(Files.writeString(folder.resolve("map"), (mark ? "\uFEFF\r\n" : "") + text, charset));
    assertThat(names(map)).isEqualTo(names(read(GML)));
    assertThat(map.links()).isEqualTo(read(GML).links());
  }

  @Test
  void repeatedLabelsLoopsParallelEdgesAndIslandsAreKept() throws IOException {
    Topology map =
        read(
            """
            graph [
              edge [ source 1 target 2 id "e1" ] edge [ source 2 target 1 ] edge [ source 1 target 1 ]
              node [ id 1 label "A" graphics [ x 1 y 2 ] ] node [ id 2 label "A" ]
              node [ id 3 label "A#1" ] node [ id 4 ] node [ id 5 label "B&C [#5]" ]
            ]""");
    assertThat(names(map)).containsExactly("A#1#1", "A#2", "A#1", "4", "B&C [#5]");
    assertThat(map.links()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "` ` | the file is empty",
        "graph [ ] | the map has no nodes",
        "from,to | the map has no nodes",
        "graph [ 1 2 ] | line 1: not GML: expected a key",
        "graph [ node [ id 1 ] | found the end of the file",
        "graph [ node [ id 1 ] ] node [ id 2 ] | not directly in the graph",
        "graph [ node [ id 1 ] ] graph [ ] | but this has 2",
        "graph [ node [ id 1 label \"A ] ] | no closing quote",
        "graph [ node [ id 1 label New York ] ] | after 'label', but found 'New'",
        "graph [ node [ id 1 ] node [ id 1 ] ] | two nodes have the id '1'",
        "graph [ node [ id 1 ] edge [ source 1 ] ] | this edge has no target",
        "graph [ node [ id 1 ] edge [ source 1 target 9 ] ] | no node has the id '9'",
        "<html/> | the outermost element is <html>",
        "<graphml><graph> | line 1: not XML",
        "<graphml><graph/><graph/></graphml> | this is a second",
        "<graphml><graph><node/></graph></graphml> | this node has no id",
        "<graphml><graph><hyperedge/></graph></graphml> | a link has two ends",
        "<graphml><graph><node id='a'/><edge source='a' target='b'/></graph></graphml> | no node has the id 'b'"
      })
  void aFaultyMapIsRefusedInOneLineThatNamesTheFile(String text, String cause) {
    assertRefused(text, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// Ours\nstrict digraph net {\n graph [rankdir=LR]\n a -> b\n}",
        "*Vertices 2\n*Edges\n1 2",
        "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 0.5",
        "c Ours\np edge 2 1\ne 1 2",
        "1 Bern\n2 Chur\n#\n1 2",
        "<gexf><graph/></gexf>",
        "{\"type\": \"FeatureCollection\", \"features\": []}",
        "[[1, 2], [2, 3]]",
        "0 1 1\n1 0 0\n1 0 0",
        "1 2 3 4\n2 3\n3 4",
        "(0, 0) (0, 1) {}",
        "format: simkit-atm\nversion: 1",
        "0.001 64\n0.002 1500",
        "set ns [new Simulator]",
        "This is not a map."
      })
  void anotherFormatIsRefusedWithTheListOfThoseThatAreRead(String text) {
    assertRefused(text, "GraphML, GML, NetworkX's node-link JSON or an edge list");
  }

  @Test
  void anExternalEntityIsNeverRead() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "<node id='leaked'/>");
    String text =
        "<!DOCTYPE graphml [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]><graphml><graph>&e;</graph></graphml>";
    assertThatThrownBy(() -> read(text))
        .hasMessageEndingWith("it may not have a DOCTYPE: remove it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph [ ", "<graphml>"})
  void endlessNestingIsRefused(String opening) {
    assertThatThrownBy(() -> read(opening.repeat(100_000)))
        .hasMessageEndingWith("nested more than 64 deep");
  }

  @Test
  void tooManyNodesAreRefused() {
    assertThatThrownBy(() -> read("<graphml><graph>" + "<node id='a'/>".repeat(100_001)))
        .hasMessageContaining("at most 100000 nodes");
  }
}
