package dev.simkit.benchmarks.internal.epidemic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.Workload;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContactGraphTest {
  private static final String PATH_OF_THREE = "[[1], [0, 2], [1]]";

  private Settings settings = Settings.of(Map.of());
  @TempDir private Path folder;

  private String read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("edges"), text);
    ContactGraph graph = ContactGraph.read(file, settings);
    return Arrays.deepToString(
        IntStream.range(0, graph.people()).mapToObj(graph::neighbours).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1\n1 2\n",
        "\uFEFF1,2\r\n2,3",
        "# FromNodeId\tToNodeId\n% more\n\n  9 \t 10 # a note\n100\t10\n",
        "1 2\n2 1\n2 2\n3 2\n1 2\n",
        "sep=;\nOur contacts\n;;\nwho;whom;\n\"1\";\"2\";\n002;3,0;\n",
        "0 1 {'weight': 3, 'kind': 'home'}\n1 2 {}\n",
        ",Weight,Target,Source\n0,0.5,1,2\n1,0.25,2,3\n",
        "\tsource\ttarget\n0\t1\t2\n1\t2\t3\n",
        "source\tnote\ttarget\n1\t\t2\n2\tx\t3\n",
        "from,to\n\"Lee, A\", Ray Bob\nRay Bob,\"Smith; #C\"\n",
        "99999 1e+05\n100000.0 1.2E+05\n",
        "Ann Bob\nBob Cat\n",
        "source,target,note\nAnn,Bob,tea; then a walk\nBob,Cat,lunch\n",
        "from,to,note\n1,2,\"two\nlines\"\n2,3,tea, then a walk\n",
        "# time source target\n20 1 2\n40 2 3\n",
        "% sym positive\n1 2 2 3\n2 3 3 2\n",
        "graph [ node [ id 0 label \"Bob\" ] node [ id 1 label \"Ann\" ] node [ id 2 label \"Cat\" ] edge [ source 0 target 1 delay 5 ] edge [ source 0 target 2 ] ]",
        "<graphml><graph><node id='2'/><node id='10'/><node id='1'/><edge source='1' target='2'/><edge source='2' target='10'/></graph></graphml>",
        "{'nodes': [{'id': 'a'}, {'id': 'c'}, {'id': 'b'}], 'links': [{'source': 0, 'target': 2}, {'source': 1, 'target': 2}]}"
      })
  void aListIsReadHoweverItWasSaved(String text) throws IOException {
    assertThat(read(text)).isEqualTo(PATH_OF_THREE);
    assertThat(settings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2 0,5\n2 3 1,5\n", "a b 0,5\nb c 1,5\n", "1,2,9\n2,3,9\n"})
  void columnsThatAreNotReadArePointedOutOnce(String text) throws IOException {
    assertThat(read(text)).isEqualTo(PATH_OF_THREE);
    assertThat(settings.warnings())
        .singleElement()
        .asString()
        .contains("edges: line 1: only the first");
  }

  @Test
  void aFirstLineOfCountsDeclaresThePeopleAndIsNoEdge() throws IOException {
    assertThat(read("4 3\n0 1\n1 2\n2 0\n")).isEqualTo("[[1, 2], [0, 2], [0, 1], []]");
  }

  @Test
  void konectsTwoSetsOfNodesAreKeptApart() throws IOException {
    assertThat(read("% bip unweighted\n1 1\n2 1\n")).isEqualTo("[[2], [2], [0, 1]]");
  }

  @Test
  void aListMayBeCompressed() throws IOException {
    Path file = folder.resolve("edges.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("1\t2\n2\t3\n".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(ContactGraph.read(file, settings).edges()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          100 7 8/120 8 9/120 7 8          | 2,3
          t,i,j/100,7,8/120,8,9            | i,j
          who,whom/Ann,Bob/Bob,Cat         | who,whom
          Ann Bob friend/Bob Cat neighbour | 1,2
          3 2/1 2/2 3                      | 1,2
          """)
  void columnsInDoubtAreAskedFor(String text, String columns) throws IOException {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .hasMessageContaining("--set graph-columns=");
    settings = Settings.of(Map.of("graph-columns", columns));
    assertThat(read(text.replace('/', '\n'))).isEqualTo(PATH_OF_THREE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 3/2 3/1 3/1 2                   | METIS
          3 2/2/1 3/2                       | METIS
          %%MatrixMarket matrix/3 3 1/2 1   | Matrix Market
          4 4 2/2 1/3 2                     | Matrix Market
          (0, 0) (0, 1) {}/(0, 1) (1, 1) {} | tuples
          0,1,1/1,0,0/1,0,0                 | adjacency matrix
          Ward 3 Ward 4/Ward 4 Ward 5       | may be part of one
          from to weight/1 a b 5/2 b c 5    | this row has 4 cells
          a,b,"tea/b,c,5"/c,a,x             | a quote is not closed
          """)
  void anotherLayoutIsRefusedByName(String text, String name) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
  }

  @Test
  void namesThatDifferOnlyInCaseArePointedOut() throws IOException {
    read("Ann,Bob\nBob,Cat\nCat,ann\n");
    assertThat(settings.warnings())
        .singleElement()
        .asString()
        .contains("edges: line 3: 'ann' and 'Ann'");
  }

  @Test
  void aNameAmongNumbersIsPointedOut() throws IOException {
    read("1,2\n2,3\nTotal,2\n");
    assertThat(settings.warnings()).singleElement().asString().contains("edges: line 3: 'Total'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2\n\n3\n", "1,2\n2,3\n,4\n", "source,x,target\n1,0,2\n1,3\n"})
  void aLineWithOnePersonIsRefused(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("edges: line 3: an edge needs two nodes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"# nothing\n", "source,target\n", "1 1\n", "\u0011"})
  void aListWithNoEdgeIsRefused(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no edge");
  }

  @Test
  void theExampleRunsAndIsNotedAsAnInput() {
    String file = "samples/office.csv";
    Experiment experiment = Workload.of("epidemic").with("graph", file).prepare();
    assertThat(experiment.settings().files()).containsExactly(Path.of(file));
    assertThat(experiment.simulation().run().model()).isEqualTo(Map.of("lps", 6L, "edges", 8L));
  }
}
