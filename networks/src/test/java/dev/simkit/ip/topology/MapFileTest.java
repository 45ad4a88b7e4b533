package dev.simkit.ip.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.InputException;
import dev.simkit.api.Time;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapFileTest {
  private static final Path GML = Path.of("../ip-models/samples/alpine.gml");

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Topology read(Path file) {
    return MapFile.read(file, 10e6, Time.millis(3), warnings::add);
  }

  private Topology read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("map"), text));
  }

  private static List<String> names(Topology map) {
    return IntStream.range(0, map.nodeCount()).mapToObj(map::name).toList();
  }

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
    "graphml, UTF-8, true",
    "graphml, UTF-16BE, false",
    "graphml, windows-1252, false"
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
        "from,to | line 1: not GML: expected a key",
        "graph [ node [ id 1 ] | found the end of the file",
        "graph [ node [ id 1 ] ] node [ id 2 ] | not directly in the graph",
        "graph [ node [ id 1 ] ] graph [ ] | but this has 2",
        "graph [ node [ id 1 label \"A ] ] | no closing quote",
        "graph [ node [ id 1 label New York ] ] | after 'label', but found 'New'",
        "graph [ node [ id 1 ] node [ id 1 ] ] | two nodes have the id '1'",
        "graph [ node [ id 1 ] edge [ source 1 ] ] | this edge has no target",
        "graph [ node [ id 1 ] edge [ source 1 target 9 ] ] | no node has the id '9'",
        "graph [ node [ id 1 lat 91 lon 0 ] ] | node '1': a latitude must be from -90 to 90",
        "graph [ node [ id 1 lat \"north\" lon 0 ] ] | latitude 'north' is not a decimal number",
        "graph [ node [ id 1 ] edge [ source 1 target 1 LinkSpeedRaw 0 ] ] | at least 1bps",
        "<html/> | the outermost element is <html>",
        "<graphml><graph> | line 1: not XML",
        "<graphml><graph/><graph/></graphml> | this is a second",
        "<graphml><graph><node/></graph></graphml> | this node has no id",
        "<graphml><graph><hyperedge/></graph></graphml> | a link has two ends",
        "<graphml><graph><node id='a'><data key='k'/></node></graph></graphml> | no <key> above declares 'k'",
        "<graphml><graph><node id='a'/><edge source='a' target='b'/></graph></graphml> | vertex b not found"
      })
  void aFaultyMapIsRefusedInOneLineThatNamesTheFile(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.resolve("map") + ": ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @Test
  void anExternalEntityIsNeverRead() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "<node id='leaked'/>");
    String text =
        "<!DOCTYPE graphml [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]><graphml><graph>&e;</graph></graphml>";
    assertThatThrownBy(() -> read(text))
        .hasMessageEndingWith("a map may not have a DOCTYPE: remove it");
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
