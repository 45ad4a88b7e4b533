package dev.simkit.ip.tcp;

import static dev.simkit.ip.tcp.TcpTestConnection.LOST;
import static dev.simkit.ip.tcp.TcpTestConnection.ONE_WAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.InputException;
import dev.simkit.api.Time;
import dev.simkit.ip.tcp.TcpTestConnection.Segment;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TcpEndpointTest {
  private static final long ROUND_TRIP = 2 * ONE_WAY;
  private static final TcpConfig WIDE = TcpConfig.of(1_000, 1_000_000);

  /** Loses the first copy of each of these segments from end 0. */
  private static TcpTestConnection losing(TcpConfig config, long... segments) {
    Set<Long> doomed =
        LongStream.of(segments).boxed().collect(Collectors.toCollection(HashSet::new));
    return new TcpTestConnection(
        config, s -> s.end() == 0 && doomed.remove(s.sequence() / 1_000) ? LOST : ONE_WAY);
  }

  private static List<Long> segmentsPerRoundTrip(TcpTestConnection connection) {
    return List.copyOf(
        connection.sentBy(0).stream()
            .collect(
                Collectors.groupingBy(
                    s -> s.time() / ROUND_TRIP, TreeMap::new, Collectors.counting()))
            .values());
  }

  @Test
  void slowStartDoublesTheWindowEachRoundTrip() {
    TcpTestConnection connection = losing(WIDE).write(0, 0, TcpEndpoint.GREEDY).run(0.1);
    assertThat(segmentsPerRoundTrip(connection)).containsExactly(2L, 4L, 8L, 16L, 32L);
    assertThat(connection.end(0).roundTripTicks()).isEqualTo(ROUND_TRIP);
  }

  @ParameterizedTest
  @CsvSource({"8000, 64000", "64000, 8000"})
  void theSmallerSocketBufferPassesOncePerRoundTrip(int send, int receive) {
    TcpTestConnection connection =
        losing(WIDE.withBuffers(send, receive)).write(0, 0, TcpEndpoint.GREEDY).run(10);
    assertThat(connection.end(0).goodputBitsPerSecond(10))
        .isCloseTo(8_000 * 8 / 0.020, withinPercentage(1));
  }

  @Test
  void aTransferGoesOnPastTheWrapOfItsSequenceNumbers() {
    TcpTestConnection connection =
        losing(TcpConfig.of(65_000, 65_000_000)).write(0, 0, 5_000_000_001L).run(10);
    assertThat(connection.end(1).bytesReceived()).isEqualTo(5_000_000_001L);
    assertThat(connection.end(0).isFinished()).isTrue();
  }

  @Test
  void threeLossesInAWindowCostThreeRetransmissionsAndOneHalving() {
    TcpTestConnection connection =
        losing(TcpConfig.of(1_000, 40_000), 200, 205, 210)
            .write(0, 0, TcpEndpoint.GREEDY)
            .run(0.26);
    assertThat(connection.end(0).retransmissions()).isEqualTo(3);
    assertThat(connection.end(0).timeouts()).isZero();
    assertThat(connection.end(0).congestionWindowBytes()).isBetween(20_000L, 22_000L);
  }

  @Test
  void congestionAvoidanceAddsASegmentEachRoundTrip() {
    long early =
        losing(WIDE, 60).write(0, 0, TcpEndpoint.GREEDY).run(0.5).end(0).congestionWindowBytes();
    long late =
        losing(WIDE, 60).write(0, 0, TcpEndpoint.GREEDY).run(1.5).end(0).congestionWindowBytes();
    assertThat(late - early).isCloseTo(50 * 1_000L, withinPercentage(3));
  }

  @Test
  void limitedTransmitSavesASmallWindowFromATimeout() {
    // A window of three leaves two duplicates; the third comes only from a segment that they let
    // out.
    TcpTestConnection connection = losing(WIDE, 1).write(0, 0, 20_000).run(5);
    assertThat(connection.end(0).isFinished()).isTrue();
    assertThat(connection.end(0).timeouts()).isZero();
  }

  @Test
  void timeoutsDoubleUpToTheirLimit() {
    TcpTestConnection connection =
        new TcpTestConnection(WIDE, segment -> LOST).write(0, 0, 1_000).run(200);
    assertThat(connection.sentBy(0))
        .map(s -> Time.toSeconds(s.time()))
        .containsExactly(0.0, 1.0, 3.0, 7.0, 15.0, 31.0, 63.0, 123.0, 183.0);
  }

  @Test
  void aRetransmittedSegmentGivesNoRoundTripSample() {
    TcpTestConnection connection = losing(WIDE, 0).write(0, 0, 1_000).run(5);
    assertThat(connection.end(0).isFinished()).isTrue();
    assertThat(connection.end(0).roundTripTicks()).isZero();
  }

  @Test
  void aLongSteadyPathCausesNoTimeouts() {
    TcpTestConnection connection =
        new TcpTestConnection(TcpConfig.of(1_000, 4_000), segment -> Time.millis(300))
            .write(0, 0, TcpEndpoint.GREEDY)
            .run(200);
    assertThat(connection.end(0).timeouts()).isZero();
  }

  @Test
  void afterASilenceTheWindowStartsSmallAgain() {
    TcpTestConnection connection =
        losing(WIDE).write(0, 0, 14_000).write(0, Time.seconds(2), 6_000).run(3);
    assertThat(segmentsPerRoundTrip(connection)).containsExactly(2L, 4L, 8L, 2L, 4L);
  }

  @Test
  void delayedAcknowledgementsAnswerEverySecondSegmentOrWait() {
    TcpTestConnection connection =
        losing(WIDE.withDelayedAck(Time.millis(100))).write(0, 0, 5_000).run(1);
    assertThat(connection.sentBy(1))
        .containsExactly(
            new Segment(1, Time.millis(10), 0, 2_000, 0),
            new Segment(1, Time.millis(30), 0, 4_000, 0),
            new Segment(1, Time.millis(130), 0, 5_000, 0));
  }

  @Test
  void acknowledgementsRideOnDataGoingTheOtherWay() {
    TcpTestConnection connection =
        losing(WIDE.withDelayedAck(Time.millis(100)))
            .write(0, 0, 700)
            .write(1, Time.millis(15), 300)
            .run(1);
    assertThat(connection.sentBy(1)).containsExactly(new Segment(1, Time.millis(15), 0, 700, 300));
    assertThat(connection.end(0).isFinished()).isTrue();
  }

  @Test
  void randomLossGivesTheSquareRootLaw() {
    SplittableRandom random = new SplittableRandom(1);
    double loss = 0.002;
    TcpTestConnection connection =
        new TcpTestConnection(
                WIDE, s -> s.end() == 0 && random.nextDouble() < loss ? LOST : ONE_WAY)
            .write(0, 0, TcpEndpoint.GREEDY)
            .run(100);
    // Mathis et al. (1997) give the constant 1.31 for random loss with every segment acknowledged.
    assertThat(connection.end(0).goodputBitsPerSecond(100))
        .isCloseTo(8_000 / 0.020 * 1.31 / Math.sqrt(loss), withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.02", "0, 0.2", "100, 0.02", "100, 0.2"})
  void bothDirectionsCompleteDespiteLossAndReordering(int ackDelayMillis, double loss) {
    for (int seed = 0; seed < 10; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      TcpTestConnection connection =
          new TcpTestConnection(
                  TcpConfig.of(1_000, 16_500).withDelayedAck(Time.millis(ackDelayMillis)),
                  segment -> random.nextDouble() < loss ? LOST : ONE_WAY + random.nextLong(ONE_WAY))
              .write(0, 0, 1_234)
              .write(0, Time.millis(1), 200_000)
              .write(1, 0, 77_777)
              .run(100_000);
      assertThat(connection.end(1).bytesReceived()).isEqualTo(201_234);
      assertThat(connection.end(0).bytesReceived()).isEqualTo(77_777);
      assertThat(connection.end(0).isFinished() && connection.end(1).isFinished()).isTrue();
    }
  }

  @Test
  void aBufferThatCannotHoldASegmentIsRefused() {
    assertThatThrownBy(() -> TcpConfig.of(9_140, 8_192))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("send buffer must be from 9140");
  }
}
