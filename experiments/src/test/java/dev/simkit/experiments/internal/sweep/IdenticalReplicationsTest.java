package dev.simkit.experiments.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Variation;
import dev.simkit.experiments.internal.workload.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdenticalReplicationsTest {
  @TempDir private Path path;

  @Test
  void theWarningAndThePageSaySoAndGiveTheRemedy() {
    SweepFolder folder = sweep(3);
    List<String> warnings = new ArrayList<>();
    Path page = new SweepReport(resultsOf(folder)).write(folder, warnings::add);
    String[] words = {"all replications were identical: ", "stagger", "--replications 1"};
    assertThat(warnings).singleElement().asString().contains(words);
    assertThat(page).content().contains(words);
  }

  @Test
  void equalMetricsOfRunsThatDifferedAreNotIdenticalReplications() {
    SweepResults results = resultsOf(sweep(3, "sides=1000000,1"));
    assertThat(results.identicalReplications().orElseThrow())
        .contains("at 1 of 2 points, first the one with sides=1:");
    assertThat(new SweepReport(results).table().rows())
        .containsExactly(
            List.of("1000000", "committedEvents", "3", "1", "0"),
            List.of("1", "committedEvents", "3", "1", "identical"));
  }

  @Test
  void pointsAreNotNamedWhenAllAreAffected() {
    assertThat(resultsOf(sweep(2, "end=1s,2s")).identicalReplications().orElseThrow())
        .contains("identical at every point:");
  }

  @Test
  void aSingleReplicationIsNotIdenticalToAnything() {
    assertThat(resultsOf(sweep(1)).identicalReplications()).isEmpty();
  }

  private SweepFolder sweep(int replications, String... vary) {
    Sweep sweep =
        Sweep.of(
            Workload.of(Die.class.getName()),
            Stream.of(vary).map(Variation::parse).toList(),
            replications,
            List.of(),
            warning -> {});
    SweepFolder folder = SweepFolder.claim(path, sweep);
    List<Integer> runs = IntStream.range(0, sweep.size()).boxed().toList();
    assertThat(
            new SweepRunner(folder, KernelChoice.parse("cel"), 1).make(runs, 1, (line, done) -> {}))
        .isEmpty();
    return folder;
  }

  private static SweepResults resultsOf(SweepFolder folder) {
    return SweepResults.of(folder, List.of());
  }
}
