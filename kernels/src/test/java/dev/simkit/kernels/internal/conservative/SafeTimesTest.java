package dev.simkit.kernels.internal.conservative;

import static dev.simkit.api.internal.EventKey.NEVER;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.link;
import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.simkit.api.internal.EventKey;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeTimesTest {
  private final Cluster first = new Cluster(0);
  private final Cluster second = new Cluster(0);
  private final Cluster external = new Cluster(1);

  @Test
  void aClusterWithoutInputsIsAlwaysSafe() {
    link(first, second, 10);

    assertThat(times().safeTime(0)).isEqualTo(NEVER);
  }

  @Test
  void theSafeTimeIsTheLeastSumOfASendersClockAndLookahead() {
    link(first, second, 10);
    link(external, second, 25);
    SafeTimes times = times();
    assertThat(times.safeTime(1)).isEqualTo(10);

    times.advance(0, 100);
    assertThat(times.safeTime(1)).isEqualTo(25);
  }

  @Test
  void anExternalClockIsReadOnlyAtTheStartOfAPass() {
    link(external, first, 25);
    SafeTimes times = times();
    external.publishClock(100);
    assertThat(times.safeTime(0)).isEqualTo(25);

    times.startPass(0);
    assertThat(times.safeTime(0)).isEqualTo(125);
  }

  @ParameterizedTest
  @CsvSource({
    "ACCELERATED, 40, 110",
    "ACCELERATED, 300, 310",
    "CONDITIONAL, 40, 50",
    "NULL, 0, 110"
  })
  void theProtocolChoosesBetweenTheFloorAndASendersClockOf100(
      Protocol protocol, long floor, long safeTime) {
    link(first, second, 10);
    SafeTimes times = new SafeTimes(new Cluster[] {first, second}, protocol, EventKey.NEVER);
    times.advance(0, 100);

    times.startPass(floor);

    assertThat(times.safeTime(1)).isEqualTo(safeTime);
  }

  @Test
  void aSenderThatHasFinishedDoesNotOverflowTheSafeTime() {
    link(first, second, 10);
    SafeTimes times = times();
    times.advance(0, NEVER);

    assertThat(times.safeTime(1)).isEqualTo(NEVER);
  }

  @Test
  void aClockStopsAtTheNextEventAndNeverGoesBack() {
    first.eventList.add(eventAt(30), 0);
    SafeTimes times = times();
    times.lowerNextTime(0, 35);

    assertThat(times.advance(0, 50)).isTrue();
    assertThat(times.advance(0, 60)).isFalse();
    assertThat(times.advance(0, 20)).isFalse();
    assertThat(times.clock(0)).isEqualTo(30);
  }

  @ParameterizedTest
  @CsvSource({"NULL, 4", "ACCELERATED, 4", "CONDITIONAL, 0"})
  void eachMoveOfAClockIsPublishedAndIsANullMessageOnEachOutput(Protocol protocol, long messages) {
    link(first, second, 10);
    link(first, external, 10);
    SafeTimes times = new SafeTimes(new Cluster[] {first, second}, protocol, EventKey.NEVER);

    times.advance(0, 5);
    times.advance(0, 5);
    times.advance(0, 8);

    assertThat(first.publishedClock()).isEqualTo(8);
    assertThat(times.nullMessages).isEqualTo(messages);
  }

  @Test
  void aVisitGoesHalfwayRoundTheShortestLoopThroughAnotherPart() {
    Cluster distant = new Cluster(2);
    link(first, external, 40);
    link(external, first, 60);
    link(first, distant, 400);
    link(distant, first, 600);
    first.eventList.add(eventAt(1000), 0);
    SafeTimes times = times();

    // Half of the loop is 50, and the limit is the first time that is left out.
    assertThat(times.visitLimit(0, 5000)).isEqualTo(1051);
    assertThat(times.visitLimit(0, 1020)).isEqualTo(1020);
  }

  @Test
  void aLoopWithoutLookaheadStillLetsAVisitRunOneInstant() {
    link(first, external, 0);
    link(external, first, 0);
    first.eventList.add(eventAt(1000), 0);

    assertThat(times().visitLimit(0, 5000)).isEqualTo(1001);
  }

  @Test
  void neitherALoopWithinAPartNorAOneWayChannelLimitsAVisit() {
    link(first, second, 10);
    link(second, first, 10);
    link(external, first, 10);
    link(first, new Cluster(2), 10);
    first.eventList.add(eventAt(1000), 0);

    assertThat(times().visitLimit(0, 5000)).isEqualTo(5000);
  }

  @Test
  void anExternalSenderIsCriticalOnlyWhileItSetsTheSafeTime() {
    link(first, second, 10);
    link(external, second, 25);
    SafeTimes times = times();
    external.publishClock(70);
    times.startPass(0);
    Map<Cluster, Long> awaited = new HashMap<>();
    times.reportCriticalSender(1, awaited::put);
    assertThat(awaited).isEmpty();

    times.advance(0, 100);
    times.reportCriticalSender(1, awaited::put);
    assertThat(awaited).containsOnly(entry(external, 71L));
  }

  private SafeTimes times() {
    return new SafeTimes(new Cluster[] {first, second}, Protocol.ACCELERATED, EventKey.NEVER);
  }
}
