package dev.simkit.kernels.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.kernels.internal.partition.Models.Ticker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetisGraphTest {
  private static final ModelProfile MESH = Models.profile(Models.mesh(50));

  @TempDir Path folder;

  @Test
  void bothDirectionsMakeOneEdgeThatCostsTrafficPlusExchanges() throws IOException {
    Model model = new Model().until(101);
    model.add("source", () -> new Ticker(0, 10, 50, 1));
    model.addAll("idle", 2, i -> new Ticker(101, 1, 0));
    StringBuilder text = new StringBuilder();
    MetisGraph.write(Models.profile(model.channel(0, 1, 50).channel(1, 0, 100)), text);
    // Over 100 ticks: 6 events, and 2 + 1 exchanges of 16 each. A vertex weighs its events plus 1.
    assertThat(text.toString().lines().skip(1))
        .containsExactly("3 1 011", "12 2 54", "7 1 54", "1");
  }

  @Test
  void aModelWithoutChannelsHasNoGraph() {
    ModelProfile profile = Models.profile(Models.tickers(1, 1));
    assertThatThrownBy(() -> MetisGraph.write(profile, new StringBuilder()))
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 16})
  void theCutOfAMeshIsWithinAQuarterOfThatOfGpmetis(int parts) throws Exception {
    StringBuilder text = new StringBuilder();
    MetisGraph.write(MESH, text);
    Path file = Files.writeString(folder.resolve("mesh.graph"), text);
    assertThat(gpmetis(file, parts).waitFor()).isZero();
    int[] theirs = Models.partitioning(file + ".part." + parts).assign(MESH, parts);
    int[] ours = Partitioning.automatic().assign(MESH, parts);
    Graph graph = new PartitionCosts(MESH.plan().channels(), MESH.load()).graph();
    assertThat(graph.cut(ours)).isLessThanOrEqualTo(graph.cut(theirs) * 5 / 4);
    assertThat(Models.quality(MESH, ours, parts).imbalance()).isLessThanOrEqualTo(0.05);
  }

  private static Process gpmetis(Path file, int parts) {
    try {
      return new ProcessBuilder("gpmetis", file.toString(), Integer.toString(parts))
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      return abort("gpmetis is not installed");
    }
  }
}
