package dev.simkit.kernels.internal.partition;

import static dev.simkit.kernels.internal.partition.Models.partitioning;
import static dev.simkit.kernels.internal.partition.Models.profile;
import static dev.simkit.kernels.internal.partition.Models.quality;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.kernels.internal.partition.Models.Ticker;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitioningTest {
  private final Partitioning auto = Partitioning.automatic();

  @Test
  void blockAndRoundRobinFollowTheIdsAndNeedNoPilot() {
    ModelProfile profile = profile(Models.tickers(1, 9, 9, 9, 9, 9));
    assertThat(partitioning("block").assign(profile, 3)).containsExactly(0, 0, 1, 1, 2, 2);
    assertThat(partitioning("round-robin").assign(profile, 3)).containsExactly(0, 1, 2, 0, 1, 2);
    assertThat(auto.assign(profile, 1)).containsOnly(0);
    assertThat(profile.pilotEvents()).isZero();
  }

  @Test
  void aMisspeltMethodIsRefusedWithTheChoices() {
    assertThatThrownBy(() -> partitioning("blok"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("did you mean 'block'", "round-robin, or a partition file");
  }

  @Test
  void aModelWithoutChannelsGetsBlocksOfEqualLoad() {
    assertThat(auto.assign(profile(Models.tickers(10, 40, 40, 40, 40)), 2))
        .containsExactly(0, 1, 1, 1, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void aMeshIsCutAlmostAsLittleAsByStraightLines(int partsAcross) {
    int side = 36;
    int parts = partsAcross * partsAcross;
    ModelProfile profile = profile(Models.mesh(side));
    Quality quality = quality(profile, auto.assign(profile, parts), parts);
    int straight = 2 * 2 * (partsAcross - 1) * side; // two axes, two directions
    assertThat(quality.imbalance()).isLessThanOrEqualTo(0.05);
    assertThat(quality.cutChannels()).isLessThanOrEqualTo((int) (1.3 * straight));
  }

  @Test
  void theSameModelAlwaysGetsTheSamePartition() {
    assertThat(auto.assign(profile(Models.mesh(20)), 5))
        .isEqualTo(auto.assign(profile(Models.mesh(20)), 5));
  }

  @Test
  void busyLongChannelsAreCutBeforeIdleShortOnes() {
    Model ring = new Model().until(10_000_000);
    ring.addAll("lp", 16, i -> new Ticker(0, 100, 10_000, i % 4 == 0 ? (i + 1) % 16 : i));
    for (int lp = 0; lp < 16; lp++) {
      ring.channel(lp, (lp + 1) % 16, lp % 4 == 0 ? 10_000 : 100);
    }
    ModelProfile profile = profile(ring);
    Quality quality = quality(profile, auto.assign(profile, 4), 4);
    assertThat(quality.cutLookaheadTicks()).isEqualTo(10_000);
    assertThat(quality.imbalance()).isLessThan(0.05);
  }

  @Test
  void aLoopWithoutLookaheadStaysWholeAtThePriceOfBalance() {
    Model model = new Model().until(10_000_000);
    model.addAll("lp", 10, i -> new Ticker(0, 100, 0));
    for (int lp = 0; lp < 10; lp++) {
      long lookahead = lp == 5 || lp == 9 ? 10_000 : 0;
      model.channel(lp, (lp + 1) % 10, lookahead).channel((lp + 1) % 10, lp, lookahead);
    }
    ModelProfile profile = profile(model);
    Quality quality = quality(profile, auto.assign(profile, 2), 2);
    assertThat(quality.cutLookaheadTicks()).isEqualTo(10_000);
    assertThat(quality.imbalance()).isCloseTo(0.2, within(0.01)); // 6 LPs against a mean of 5
  }

  @Test
  void separateChainsStayWholeIfBalanceAllows() {
    Model model = new Model().until(1000);
    model.addAll("lp", 50 * 10, i -> new Ticker(0, 10, 0));
    IntStream.range(0, 500).filter(lp -> lp % 10 > 0).forEach(lp -> model.channel(lp - 1, lp, 500));
    ModelProfile profile = profile(model);
    Quality quality = quality(profile, auto.assign(profile, 4), 4);
    assertThat(quality.cutChannels()).isZero();
    assertThat(quality.imbalance()).isCloseTo(0.04, within(1e-9)); // 13 chains against 12.5
  }

  @Test
  void aStarAndLooseLpsAreBalanced() {
    Model model = new Model().until(1000);
    model.addAll("lp", 6000, i -> new Ticker(0, 100, 0));
    for (int leaf = 1; leaf < 4000; leaf++) {
      model.channel(leaf, 0, 100);
    }
    ModelProfile profile = profile(model);
    assertThat(quality(profile, auto.assign(profile, 7), 7).imbalance()).isLessThanOrEqualTo(0.05);
  }

  @Test
  void anyGraphIsDividedIntoValidPartsWithinOneLpOfTheLimit() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 100; round++) {
      int lps = random.nextInt(1, 120);
      int parts = random.nextInt(2, 20);
      Model model = Models.tickers(random.longs(lps, 1, 200).toArray()).until(500);
      for (int i = random.nextInt(1, 4 * lps); i > 0; i--) {
        model.channel(random.nextInt(lps), random.nextInt(lps), 1000);
      }
      ModelProfile profile = profile(model);
      Quality quality = quality(profile, auto.assign(profile, parts), parts);
      long busiest = Arrays.stream(profile.load().lpEvents()).max().orElseThrow();
      double mean = (double) (quality.events() + lps) / parts;
      assertThat((double) quality.heaviestEvents())
          .as("round %d", round)
          .isLessThanOrEqualTo(1.05 * mean + (double) busiest);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSmoothedPartitionSpreadsTheLpsThatThePilotFoundQuiet(boolean withChannels) {
    int lps = 128;
    int busy = lps / 4;
    int parts = 8;
    Model ring =
        Models.tickers(IntStream.range(0, lps).mapToLong(lp -> lp < busy ? 100 : 100_000).toArray())
            .until(1_000_000);
    for (int lp = 0; withChannels && lp < lps; lp++) {
      ring.channel(lp, (lp + 1) % lps, 1000);
    }
    ModelProfile profile = profile(ring);
    int[] smoothed = Partitioning.smoothed().assign(profile, parts);

    // A quiet LP weighs 3/4 of the mean and a busy one 7/4, and a part holds 16 means.
    assertThat(mostInOnePart(smoothed, busy, lps)).isLessThanOrEqualTo((int) (1.1 * 16 / 0.75));
    assertThat(mostInOnePart(smoothed, 0, busy)).isLessThanOrEqualTo((int) (1.1 * 16 / 1.75));
    assertThat(mostInOnePart(auto.assign(profile, parts), busy, lps))
        .isGreaterThanOrEqualTo((lps - busy) / 3);
  }

  private static long mostInOnePart(int[] partOf, int fromLp, int toLp) {
    return Collections.max(
        Arrays.stream(partOf, fromLp, toLp)
            .boxed()
            .collect(Collectors.groupingBy(part -> part, Collectors.counting()))
            .values());
  }

  @Test
  void aRunReportsItsPartition() {
    Model model = Models.tickers(10, 10, 10, 10).until(1000);
    model.channel(0, 1, 5).channel(1, 2, 700).channel(2, 3, 5);
    assertThat(Simulation.of(model).kernel("warp").threads(2).run().kernelStats())
        .containsEntry("pilotEvents", 4 * 13L) // from 0 to 120, as an eighth of the run is 125
        .containsEntry("imbalance", 0.0)
        .containsEntry("cutChannels", 1L)
        .containsEntry("cutLookahead", "700ps");
  }
}
