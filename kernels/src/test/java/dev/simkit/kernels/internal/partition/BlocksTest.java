package dev.simkit.kernels.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlocksTest {
  private static long[] busy(int from, int to) {
    return IntStream.range(0, 8192).mapToLong(lp -> lp >= from && lp < to ? 10 : 1).toArray();
  }

  private static long changes(int[] partOf) {
    return IntStream.range(1, partOf.length).filter(lp -> partOf[lp] != partOf[lp - 1]).count();
  }

  @Test
  void anEvenLoadGetsOneRangeForEachPart() {
    assertThat(Blocks.forLoad(busy(0, 0), 2)).isEqualTo(Blocks.equal(8192, 2));
  }

  @Test
  void aWideBusyRangeIsSharedWhereverItMoves() {
    int[] partOf = Blocks.forLoad(busy(0, 2048), 2);

    for (int from = 0; from < 6000; from += 100) {
      assertThat(Arrays.stream(partOf, from, from + 2048).sum()).isEqualTo(1024);
    }
  }

  @Test
  void aLoadThatDealingCannotBalanceGetsUnequalRanges() {
    assertThat(changes(Blocks.forLoad(busy(0, 256), 2))).isEqualTo(1);
  }
}
