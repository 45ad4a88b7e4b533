package dev.simkit.networks.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.ip.topology.Topology;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphMlReaderTest extends MapReading {
  private static String declaring(String encoding, String name) {
    return "<?xml version='1.0' encoding='%s'?><graphml><graph><node id='%s'/></graph></graphml>"
        .formatted(encoding, name);
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-2, Plzeň",
    "windows-1251, Київ",
    "Shift_JIS, 大阪",
    "UTF-16, Plzeň",
    "UTF-16LE, Plzeň"
  })
  void theDeclaredEncodingHolds(Charset declared, String name) throws IOException {
    assertThat(names(read(declaring(declared.name(), name).getBytes(declared))))
        .containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource({"ANSI", "UTF-8", "US-ASCII"})
  void bytesThatAreNotInTheDeclaredEncodingAreRefused(String declared) {
    byte[] bytes = declaring(declared, "Malmö").getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("save it as UTF-8");
  }

  @Test
  void escapedCharactersHaveNoLimit() throws IOException {
    String note = "<desc>" + "&quot;".repeat(200_000) + "</desc>";
    assertThat(names(read("<graphml><graph>" + note + "<node id='a'/></graph></graphml>")))
        .containsExactly("a");
  }

  @Test
  void aKeyWithoutForServesNodesAndEdgesAndItsDefaultFillsIn() throws IOException {
    Topology map =
        read(
            """
            <graphml>
              <key id="n" attr.name="name"/>
              <key id="d" attr.name="Delay (ms)"><default>8</default></key>
              <key id="speed" for="edge"/>
              <graph>
                <node id="1"><data key="n">Bern</data></node><node id="2"/>
                <edge source="1" target="2"><data key="speed">2 Gbps</data></edge>
                <edge source="2" target="2"><data key="d">4</data></edge>
              </graph>
            </graphml>""");
    assertThat(links(map)).containsExactly("Bern-2 2000 8ms", "2-2 10 4ms");
  }

  @Test
  void whatIsNotUsedCannotRefuseOrChangeAMap() throws IOException {
    Topology map =
        read(
            """
            <graphml>
              <key id="r" for="node" attr.name="floor" attr.type="short"/>
              <key id="l" for="all" attr.name="label"/>
              <graph>
                <node id="a">
                  <port name="p"><data key="l">eth0</data></port>
                  <data key="r"><x:node/><graph><data/><hyperedge/></graph></data>
                  <data key="size">3</data>
                </node>
              </graph>
            </graphml>""");
    assertThat(names(map)).containsExactly("a");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("line 8: no <key> above declares 'size'");
  }

  @Test
  void gephisLabelsGiveNamesAndSpeeds() throws IOException {
    Topology map =
        read(
            """
            <graphml>
              <key attr.name="Edge Label" attr.type="string" for="edge" id="edgelabel"/>
              <graph>
                <node id="0"><data key="label">Graz</data></node><node id="1"/>
                <edge source="0" target="1"><data key="edgelabel">STM-4</data></edge>
              </graph>
            </graphml>""");
    assertThat(links(map)).containsExactly("Graz-1 622 3ms");
  }

  @Test
  void yedsLabelsAreReadAndItsGroupsAreNoNodes() throws IOException {
    Topology map =
        read(
            """
            <graphml xmlns:y="http://www.yworks.com/xml/graphml">
              <key id="g" for="node" yfiles.type="nodegraphics"/>
              <key id="e" for="edge" yfiles.type="edgegraphics"/>
              <graph>
                <node id="n0" yfiles.foldertype="group">
                  <data key="g"><y:GroupNode><y:NodeLabel>Site</y:NodeLabel></y:GroupNode></data>
                  <graph>
                    <node id="n0::n0"><data key="g"><y:SVGNode>
                      <y:NodeLabel hasText="false"/>
                      <y:NodeLabel>main
                        router<y:LabelModel><y:SmartNodeLabelModel/></y:LabelModel></y:NodeLabel>
                      <y:NodeLabel>10.0.0.1</y:NodeLabel>
                    </y:SVGNode></data></node>
                  </graph>
                </node>
                <node id="n1"><data key="g"><y:Label><y:Label.Text>lab</y:Label.Text></y:Label></data></node>
                <node id="n2" yfiles.foldertype="folder"/>
                <edge source="n0::n0" target="n1"><data key="e"><y:ArcEdge>
                  <y:EdgeLabel>eth0</y:EdgeLabel><y:EdgeLabel>&lt;html>&lt;b>40&lt;/b> Gbps</y:EdgeLabel>
                </y:ArcEdge></data></edge>
              </graph>
            </graphml>""");
    assertThat(names(map)).containsExactly("main router", "lab");
    assertThat(links(map)).containsExactly("main router-lab 40000 3ms");
  }

  @Test
  void inGmlTooAGroupIsANodeOnlyIfAnEdgeEndsAtIt() throws IOException {
    Topology map =
        read(
            """
            graph [ node [ id 0 label "west" isGroup 1 ] node [ id 1 label "east" isGroup 1 ]
              node [ id 2 gid 0 ] edge [ source 2 target 1 ] ]""");
    assertThat(names(map)).containsExactly("east", "2");
    assertThat(warnings.get(0)).contains("an edge ends at the group 'east'");
  }
}
