package dev.simkit.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ChannelsTest {
  private static long lookahead(Channels channels, int from, int to) {
    return channels.lookaheadOrAllPairs(channels.find(from, to));
  }

  @Test
  void withNothingDeclaredAnyLpMaySendToAnyWithNoDelay() {
    Channels channels = new Channels(3, new ChannelList(), Channels.UNDECLARED);

    assertThat(lookahead(channels, 2, 0)).isZero();
    assertThat(channels.leastLookahead()).isZero();
  }

  @Test
  void allPairsTakeNoRoomForEachPair() {
    Channels channels = new Channels(1_000_000, new ChannelList(), 7);

    assertThat(channels.count()).isZero();
    assertThat(lookahead(channels, 999_999, 5)).isEqualTo(7);
  }

  @Test
  void theLeastOfAllDeclarationsForAPairHoldsAsInAMatrix() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 40; trial++) {
      int lps = random.nextInt(2, 25);
      long allPairs = trial % 2 == 0 ? Channels.UNDECLARED : 50;
      ChannelList declared = new ChannelList();
      Map<List<Integer>, Long> least = new HashMap<>();
      for (int i = random.nextInt(lps * lps); i >= 0; i--) {
        int from = random.nextInt(lps);
        int to = random.nextInt(lps);
        long ticks = random.nextInt(100);
        declared.add(from, to, ticks);
        if (from != to) {
          least.merge(
              List.of(from, to),
              Math.min(ticks, allPairs < 0 ? Long.MAX_VALUE : allPairs),
              Math::min);
        }
      }

      Channels channels = new Channels(lps, declared, allPairs);

      Map<List<Integer>, Long> listed = new HashMap<>();
      for (int from = 0; from < lps; from++) {
        for (int channel = channels.first(from); channel < channels.first(from + 1); channel++) {
          listed.put(List.of(from, channels.target(channel)), channels.lookahead(channel));
        }
        for (int to = 0; to < lps; to++) {
          assertThat(lookahead(channels, from, to))
              .isEqualTo(least.getOrDefault(List.of(from, to), allPairs));
        }
      }
      assertThat(listed).isEqualTo(least).hasSize(channels.count());
    }
  }
}
