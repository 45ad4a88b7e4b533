package dev.simkit.federation.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.kernels.internal.sync.RoundResult;
import dev.simkit.kernels.internal.sync.StopStatus;
import dev.simkit.kernels.internal.sync.VirtualTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 13, 64})
  void aButterflyGivesAllTheSumInAtMostNLogNMessages(int size) {
    AtomicInteger messages = new AtomicInteger();
    List<Butterfly> all = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int rank = i;
      all.add(
          new Butterfly(
              rank,
              size,
              (summary, to) -> {
                messages.incrementAndGet();
                all.get(to).receive(rank, summary);
              }));
      long[] frames = LongStream.range(0, size).toArray();
      all.get(rank)
          .start(
              new RoundSummary(
                  new VirtualTime(100 - rank, rank),
                  rank,
                  rank == 1,
                  new StopStatus(rank != 2, rank, null),
                  frames));
    }
    RoundSummary[] sums = new RoundSummary[size];
    SplittableRandom random = new SplittableRandom(size);
    while (Arrays.stream(sums).anyMatch(Objects::isNull)) {
      int rank = random.nextInt(size);
      sums[rank] = all.get(rank).advance();
    }
    for (RoundSummary sum : sums) {
      assertThat(sum.earliest()).isEqualTo(new VirtualTime(101 - size, size - 1));
      assertThat(sum.maxPending()).isEqualTo(size - 1);
      assertThat(sum.stop()).isEqualTo(new StopStatus(size <= 2, size - 1, null));
      assertThat(sum.ahead()).isEqualTo(size > 1);
      assertThat(sum.framesTo()).isEqualTo(LongStream.range(0, size).map(r -> r * size).toArray());
    }
    assertThat(messages.get())
        .isLessThanOrEqualTo((int) (size * Math.log(size) / Math.log(2) + 0.01));
  }

  @Test
  void aFrameOfTheNextRoundDoesNotStandInForOneStillInTransit() {
    TransitCounts transit = new TransitCounts(3);
    int round = transit.round();
    transit.closeRound(
        new RoundResult(
            VirtualTime.NEVER, 0, 0, false, new StopStatus(false, -1, null), List.of()));
    transit.receivedFrame(round);
    transit.receivedFrame(transit.round());
    assertThat(transit.tryFinishRound(round, 2)).isFalse();
    transit.receivedFrame(round);
    assertThat(transit.tryFinishRound(round, 2)).isTrue();
  }
}
