package dev.simkit.kernels.internal.conservative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.kernels.internal.partition.Models;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusteringTest {
  /** Each LP has 100 events from time 0 to 9900, so two events for each take 198 ticks. */
  private final Model model = Models.tickers(100, 100, 100, 100).until(10_000);

  @ParameterizedTest
  @CsvSource({"0, true", "198, true", "199, false"})
  void aLoopIsMergedUnlessItIsLongerThanTwoEventsForEachLp(long loopTicks, boolean merged) {
    model.channel(1, 3, 0).channel(3, 1, loopTicks);

    assertThat(clusters(true, 0, 0, 0, 0)).containsExactly(0, 1, 2, merged ? 1 : 3);
  }

  @Test
  void aLoopThatOnlyAMergeMakesShortIsMergedToo() {
    // The loop through LP 2 takes 270, but 180 once LPs 0 and 1 are one cluster.
    model.channel(0, 1, 90).channel(1, 0, 90).channel(1, 2, 90).channel(2, 0, 90);

    assertThat(clusters(true, 0, 0, 0, 0)).containsExactly(0, 0, 0, 1);
  }

  @Test
  void eachPartJudgesALoopByItsOwnRateOfEvents() {
    Model uneven = Models.tickers(100, 100, 1000, 1000).until(10_000);
    uneven.channel(0, 1, 250).channel(1, 0, 250).channel(2, 3, 250).channel(3, 2, 250);

    assertThat(Clustering.of(Models.profile(uneven), new int[] {0, 0, 1, 1}, 2, true))
        .containsExactly(0, 1, 2, 2);
  }

  @Test
  void noClusterSpansTwoParts() {
    model.channel(0, 1, 1).channel(1, 0, 1);

    assertThat(clusters(true, 0, 1, 0, 1)).containsExactly(0, 1, 2, 3);
  }

  @Test
  void mergingLoopsCanBeTurnedOff() {
    model.channel(0, 1, 1).channel(1, 0, 1);

    assertThat(clusters(false, 0, 0, 0, 0)).containsExactly(0, 1, 2, 3);
  }

  @Test
  void withoutALoopNothingIsMergedAndNoPilotRuns() {
    var profile = Models.profile(model.channel(0, 1, 0).channel(1, 2, 0).channel(0, 2, 0));

    assertThat(Clustering.of(profile, new int[4], 1, true)).containsExactly(0, 1, 2, 3);
    assertThat(profile.pilotEvents()).isZero();
  }

  @Test
  void ifAnyLpMaySendToAnyEachPartIsOneCluster() {
    assertThat(clusters(false, 1, 0, 1, 0)).containsExactly(0, 1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({"16384, 16384", "16385, 1"})
  void aPartWithTooManyLpsForTheCacheIsOneCluster(int lps, long clusters) {
    Model large = Models.tickers(new long[lps]).channel(0, 1, 5);

    int[] clusterOf = Clustering.of(Models.profile(large), new int[lps], 1, false);

    assertThat(Arrays.stream(clusterOf).distinct().count()).isEqualTo(clusters);
  }

  private int[] clusters(boolean mergesLoops, int... partOfLp) {
    return Clustering.of(Models.profile(model), partOfLp, 2, mergesLoops);
  }
}
