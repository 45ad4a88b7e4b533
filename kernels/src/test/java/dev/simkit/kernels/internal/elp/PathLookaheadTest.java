package dev.simkit.kernels.internal.elp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.internal.EventKey;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PathLookaheadTest {
  private static final long NEVER = EventKey.NEVER;

  @Test
  void aRowHoldsTheNearestLpsThatFloydAndWarshallFindAndTheNextDistanceBoundsTheRest() {
    SplittableRandom random = new SplittableRandom(1962);
    for (int trial = 0; trial < 300; trial++) {
      int lps = random.nextInt(2, 14);
      long allPairs = trial % 3 == 0 ? random.nextInt(12) : NEVER;
      Model model = ElpFixtures.model(lps);
      long[][] ticks = wire(model, allPairs, random);
      int width = random.nextInt(lps + 1);
      PathLookahead table = ElpFixtures.table(model, width);
      for (int lp = 0; lp < lps; lp++) {
        mustMatch(table, lp, ticks, width, allPairs);
      }
    }
  }

  private static void mustMatch(
      PathLookahead table, int lp, long[][] ticks, int width, long allPairs) {
    long[] sorted =
        IntStream.range(0, ticks.length)
            .filter(from -> from != lp)
            .mapToLong(from -> ticks[from][lp])
            .filter(distance -> distance < allPairs)
            .sorted()
            .toArray();
    PathLookahead.Row row = table.rowOf(lp);
    assertThat(row.sources().length).isEqualTo(Math.min(width, sorted.length));
    assertThat(IntStream.of(row.sources())).doesNotHaveDuplicates().doesNotContain(lp);
    for (int i = 0; i < row.sources().length; i++) {
      assertThat(row.ticks()[i]).isEqualTo(sorted[i]).isEqualTo(ticks[row.sources()[i]][lp]);
    }
    assertThat(row.beyondTicks()).isEqualTo(width < sorted.length ? sorted[width] : allPairs);
    assertThat(table.leastTicksTo(lp)).isEqualTo(sorted.length > 0 ? sorted[0] : allPairs);
  }

  /** Declares random channels, and returns the shortest paths between all pairs. */
  private static long[][] wire(Model model, long allPairs, SplittableRandom random) {
    int lps = model.size();
    long[][] ticks = new long[lps][lps];
    Arrays.stream(ticks).forEach(row -> Arrays.fill(row, allPairs));
    if (allPairs != NEVER) {
      model.channelsBetweenAll(allPairs);
    }
    for (int channel = random.nextInt(lps * lps); channel >= 0; channel--) {
      int from = random.nextInt(lps);
      int to = (from + random.nextInt(1, lps)) % lps;
      long lookahead = random.nextInt(8);
      model.channel(from, to, lookahead);
      ticks[from][to] = Math.min(ticks[from][to], lookahead);
    }
    for (int via = 0; via < lps; via++) {
      for (long[] row : ticks) {
        for (int to = 0; to < lps; to++) {
          row[to] = Math.min(row[to], EventKey.later(row[via], ticks[via][to]));
        }
      }
    }
    return ticks;
  }

  @Test
  void aStarOfAHundredThousandLpsHasNarrowRows() {
    int lps = 100_000;
    Model model = ElpFixtures.model(lps);
    for (int leaf = 1; leaf < lps; leaf++) {
      model.channel(0, leaf, 5).channel(leaf, 0, leaf);
    }
    PathLookahead.Row row = ElpFixtures.table(model, 128).rowOf(lps - 1);
    assertThat(row.sources().length).isEqualTo(20); // the hub, and the leaves 1 to 19
    assertThat(row.beyondTicks()).isEqualTo(5 + 20);
  }

  @Test
  void aPathLongerThanTheLargestTimeIsNoPath() {
    long half = Long.MAX_VALUE / 2 + 1;
    PathLookahead.Row row =
        ElpFixtures.table(ElpFixtures.model(3).channel(0, 1, half).channel(1, 2, half), 8).rowOf(2);
    assertThat(row.sources().length).isEqualTo(1);
    assertThat(row.beyondTicks()).isEqualTo(NEVER);
  }
}
