package dev.simkit.kernels.internal.conservative;

import static dev.simkit.api.internal.EventKey.NEVER;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.deliver;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.link;
import static dev.simkit.kernels.internal.conservative.ClusterFixture.newPool;
import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.kernels.internal.sync.SampleEvents;
import dev.simkit.kernels.internal.sync.TimeBound;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterTest {
  private final Cluster cluster = new Cluster(0);
  private final ClusterFixture part = new ClusterFixture(100, cluster);

  @Test
  void aVisitMergesItsInputsAndItsEventListUpToTheBound() {
    input(event(10, 1), event(20, 1), event(50, 1), event(70, 1));
    input(event(15, 2), event(40, 2), event(61, 2));
    cluster.eventList.add(event(30, 0), 0);
    cluster.eventList.add(event(60, 0), 0);

    assertThat(visit(60)).isEqualTo(61);
    assertThat(part.log)
        .containsExactly(
            "10 from 1",
            "15 from 2",
            "20 from 1",
            "30 from 0",
            "40 from 2",
            "50 from 1",
            "60 from 0");
  }

  @Test
  void simultaneousEventsRunInOrderOfSenderWhereverTheyWait() {
    input(event(10, 2), event(10, 5));
    input(event(10, 1), event(10, 4));
    cluster.eventList.add(event(10, 3), 0);

    assertThat(visit(10)).isEqualTo(NEVER);
    assertThat(part.log)
        .containsExactly("10 from 1", "10 from 2", "10 from 3", "10 from 4", "10 from 5");
  }

  @Test
  void anEventDeeperThanTheBoundWaits() {
    input(eventAt(10, 0), eventAt(10, 1));

    assertThat(visit(10)).isEqualTo(10);
    assertThat(part.log).hasSize(1);
  }

  @Test
  void whatAnEventSendsWithinTheClusterRunsBeforeLaterInput() {
    input(event(10, 1, 5), event(20, 1));

    visit(100);

    assertThat(part.log).containsExactly("10 from 1", "15 from 0", "20 from 1");
  }

  @Test
  void moreReadyInputsThanAreMergedDirectlyStillRunInOrder() {
    for (int time = 1; time <= 20; time++) {
      input(event(time, 1), event(200 - time, 1));
    }

    assertThat(visit(100)).isEqualTo(180);
    assertThat(part.log)
        .isEqualTo(IntStream.rangeClosed(1, 20).mapToObj(time -> time + " from 1").toList());
  }

  @Test
  void aVisitEndsWhenItsBudgetIsSpent() {
    LongStream.range(0, 150).forEach(time -> cluster.eventList.add(eventAt(time), 0));

    assertThat(visit(1000)).isEqualTo(100);
    assertThat(part.executor.executed).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailureEndsTheVisit(boolean onInput) {
    EventBlock[] events = {event(10, 0, ClusterFixture.FAIL), event(20, 0)};
    if (onInput) {
      input(events);
    } else {
      Arrays.stream(events).forEach(event -> cluster.eventList.add(event, 0));
    }

    assertThat(visit(100)).isEqualTo(20);
    assertThat(part.log).containsExactly("10 from 0");
  }

  @ParameterizedTest
  @CsvSource({"10, 20", "20, 10"})
  void gvtCountsBothItsInputsAndItsEventList(long inputTime, long localTime) {
    input(eventAt(inputTime));
    cluster.eventList.add(eventAt(localTime), 0);

    cluster.includeIn(part.executor.member, newPool());

    assertThat(part.reportedTime()).isEqualTo(10);
  }

  @Test
  void onlyAChannelToAnotherPartPutsItOnTheBorder() {
    Cluster neighbour = new Cluster(0);
    Cluster external = new Cluster(1);
    link(cluster, neighbour, 5);
    link(neighbour, cluster, 5);
    assertThat(cluster.isOnBorder()).isFalse();

    link(cluster, external, 5);
    assertThat(cluster.isOnBorder()).isTrue();
    assertThat(cluster.neighbours()).containsExactly(neighbour, external);
  }

  private void input(EventBlock... events) {
    deliver(link(new Cluster(0), cluster, 1), List.of(events), List.of());
  }

  private long visit(long lastTime) {
    TimeBound bound = new TimeBound();
    bound.set(lastTime, 0);
    return cluster.visit(bound, part.executor);
  }

  private static EventBlock event(long time, int sender) {
    return event(time, sender, 0);
  }

  private static EventBlock event(long time, int sender, long firstWord) {
    return SampleEvents.block(SampleEvents.event(time, 0, sender, 0, firstWord));
  }
}
