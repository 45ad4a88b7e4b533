package dev.simkit.benchmarks.internal.epidemic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.benchmarks.internal.input.InputFile;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  private static final String PATH_OF_THREE = "[[1], [0, 2], [1]]";

  private final Settings settings = Settings.of(Map.of());
  @TempDir private Path folder;

  private String read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("edges"), text);
    ContactGraph graph = EdgeList.read(new InputFile(file.toString(), settings));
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
        "Ann Bob\nBob Cat\n"
      })
  void aListIsReadHoweverItWasSaved(String text) throws IOException {
    assertThat(read(text)).isEqualTo(PATH_OF_THREE);
    assertThat(settings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2 0,5\n2 3 1,5\n", "a b 0,5\nb c 1,5\n", "1,2,9\n2,3,9\n"})
  void columnsThatAreNotReadArePointedOutOnce(String text) throws IOException {
    assertThat(read(text)).isEqualTo(PATH_OF_THREE);
    assertThat(settings.warnings()).singleElement().asString().contains("edges:1: only the first");
  }

  @Test
  void aFirstLineThatMayBeAHeaderIsPointedOut() throws IOException {
    read("who,whom\nAnn,Bob\nBob,Cat\n");
    assertThat(settings.warnings()).singleElement().asString().contains("edges:1:", "header");
  }

  @Test
  void namesThatDifferOnlyInCaseArePointedOut() throws IOException {
    read("Ann,Bob\nBob,Cat\nCat,ann\n");
    assertThat(settings.warnings()).singleElement().asString().contains("edges:3: 'ann' and 'Ann'");
  }

  @Test
  void aNameAmongNumbersIsPointedOut() throws IOException {
    read("1,2\n2,3\nTotal,2\n");
    assertThat(settings.warnings()).singleElement().asString().contains("edges:3: 'Total'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2\n\n3\n", "1,2\n2,3\n,4\n", "source,x,target\n1,0,2\n1,3\n"})
  void aLineWithOnePersonIsRefused(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("edges:3: an edge needs two people");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# nothing\n", "source,target\n", "1 1\n"})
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
