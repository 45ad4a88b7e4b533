package dev.simkit.kernels.internal.sync;

import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.simkit.api.ModelException;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.kernels.internal.partition.Models;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** One thread plays two workers, so each test fixes one interleaving of their steps. */
class GvtTest {
  private static final int INITIAL_EVENTS = 4;
  private static final int EVENT_LIMIT = 100;

  private final List<String> trace = new ArrayList<>();
  private final List<Long> progress = new ArrayList<>();
  private final AtomicInteger changes = new AtomicInteger();
  private final RunFixture run =
      new RunFixture(
          Simulation.of(Models.tickers(1))
              .maxEvents(EVENT_LIMIT)
              .trace(line -> trace.add(line.text()))
              .progress(progress::add));
  private final Gvt gvt = run.newGvt(INITIAL_EVENTS, changes::incrementAndGet);
  private final Executor firstExecutor = run.newExecutor();
  private final Executor secondExecutor = run.newExecutor();
  private final GvtMember first = gvt.join(firstExecutor);
  private final GvtMember second = gvt.join(secondExecutor);

  @Test
  void theLastReportPublishesTheEarliestTimeAndDepth() {
    gvt.startRound();
    report(first, eventAt(20, 1), eventAt(30));
    assertThat(gvt.value()).isEqualTo(VirtualTime.START);

    report(second, eventAt(20, 3));
    assertThat(gvt.value()).isEqualTo(new VirtualTime(20, 1));
  }

  @Test
  void anEventInTransitToAMemberThatHasReportedHoldsItBack() {
    gvt.startRound();
    report(second, eventAt(50));
    first.include(eventAt(15), 0); // sent before the first member sees the round
    report(first, eventAt(40));

    assertThat(gvt.value()).isEqualTo(new VirtualTime(15, 0));
  }

  @Test
  void startingAnOpenRoundAgainDoesNothing() {
    gvt.startRound();
    gvt.startRound();
    assertThat(changes).hasValue(1);

    report(first);
    report(second);
    assertThat(changes).hasValue(2);
  }

  @Test
  void onceItIsAbandonedNoMemberIsAskedForItsOutput() {
    gvt.abandonWhen((time, leadTime, events, undone) -> true);
    round(eventAt(10));
    assertThat(gvt.isAbandoned()).isTrue();

    gvt.startRound();
    assertThat(first.isReportDue()).isFalse();
  }

  @Test
  void itNeverGoesBackAndProgressNamesTheTimeThatIsCommitted() {
    round(eventAt(20));
    round(eventAt(10));
    assertThat(gvt.value().time()).isEqualTo(20);

    round(eventAt(30));
    assertThat(progress).containsExactly(0L, 20L);
  }

  @Test
  void outputIsCommittedInEventOrderARoundAfterGvtPassesIt() {
    firstExecutor.outputs().add(SampleEvents.traceLine(7, 0, "b"));
    secondExecutor.outputs().add(SampleEvents.traceLine(5, 0, "a"));
    secondExecutor.outputs().add(SampleEvents.traceLine(10, 0, "c"));
    round(eventAt(10));
    assertThat(trace).isEmpty();

    round();
    assertThat(trace).containsExactly("a", "b");
    assertThat(gvt.isFinished()).isFalse();

    round();
    assertThat(trace).containsExactly("a", "b", "c");
    assertThat(gvt.isFinished()).isTrue();
  }

  @Test
  void theEarliestFailureIsThrownAfterTheLinesBeforeIt() {
    firstExecutor.outputs().add(SampleEvents.traceLine(5, 0, "before"));
    firstExecutor.outputs().add(SampleEvents.failure(8, "later"));
    secondExecutor.outputs().add(SampleEvents.failure(6, "earliest"));
    secondExecutor.outputs().add(SampleEvents.traceLine(7, 0, "after"));
    round();

    assertThatThrownBy(this::round).isInstanceOf(ModelException.class).hasMessage("earliest");
    assertThat(trace).containsExactly("before");
  }

  @Test
  void savedEventsCountTowardsTheLimitButNeverFailTheRun() {
    roundHolding(60, 40, false);
    assertThat(gvt.isOverEventLimit()).isFalse();

    roundHolding(60, 41, false);
    roundHolding(60, 41, false);
    assertThat(gvt.isOverEventLimit()).isTrue();
    assertThat(gvt.isFinished()).isFalse();

    roundHolding(60, 0, false);
    assertThat(gvt.isOverEventLimit()).isFalse();
    Map<String, Object> stats = new HashMap<>();
    gvt.finish(stats);
    assertThat(stats).containsOnly(entry("gvtRounds", 4L), entry("peakEvents", 101L));
  }

  @Test
  void tooManyPendingEventsFailTheRunOnceNobodyIsAhead() {
    roundHolding(101, 0, false);
    roundHolding(101, 0, true);
    assertThat(gvt.isFinished()).isFalse();

    roundHolding(101, 0, false);
    assertThat(gvt.isFinished()).isTrue();
    assertThatThrownBy(() -> gvt.finish(new HashMap<>()))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("event limit of 100");
  }

  @Test
  void growthByMoreThanAWholeLimitFailsTheRunEvenIfSomebodyIsAhead() {
    roundHolding(101, 0, true);
    roundHolding(500, 0, true); // What they ran before they saw the flag does not count.
    roundHolding(600, 0, true);
    assertThat(gvt.isFinished()).isFalse();

    roundHolding(601, 0, true);
    assertThat(gvt.isFinished()).isTrue();
  }

  @Test
  void aFederatedRoundStaysOpenUntilItIsCompletedFromOutside() {
    gvt.enableFederation();
    assertThat(gvt.takeLocalResult()).isNull();

    roundHolding(9, 2, true);
    assertThat(gvt.takeLocalResult())
        .isEqualTo(
            new RoundResult(
                new VirtualTime(1, 0), 9, 2, true, new StopStatus(false, -1, null), List.of()));
    assertThat(gvt.takeLocalResult()).isNull();
    assertThat(gvt.value()).isEqualTo(VirtualTime.START);

    gvt.complete(
        new RoundResult(
            new VirtualTime(0, 3), 9, 2, true, new StopStatus(false, -1, null), new ArrayList<>()));
    assertThat(gvt.value()).isEqualTo(new VirtualTime(0, 3));
  }

  @Test
  void aFederationMeasuresGrowthFromItsThirdCountOverTheLimit() {
    gvt.enableFederation();
    for (long pending : new long[] {110, 300, 500, 600, 601}) {
      assertThat(gvt.isFinished()).as("before a count of %d", pending).isFalse();
      roundHolding(pending, 0, true);
      gvt.complete(Objects.requireNonNull(gvt.takeLocalResult()));
    }

    assertThat(gvt.isFinished()).isTrue();
  }

  private void round(EventBlock... held) {
    gvt.startRound();
    report(first, held);
    report(second);
  }

  /** Runs a round in which the second member has run one event more than it has sent. */
  private void roundHolding(long pending, long saved, boolean ahead) {
    gvt.startRound();
    assertThat(first.isReportDue()).isTrue();
    first.include(eventAt(1), 0);
    first.report(pending - INITIAL_EVENTS + 1, saved, ahead, -1);
    assertThat(second.isReportDue()).isTrue();
    second.report(-1, 0, false, -1);
  }

  private static void report(GvtMember member, EventBlock... held) {
    assertThat(member.isReportDue()).isTrue();
    Arrays.stream(held).forEach(event -> member.include(event, 0));
    member.report(0, 0, false, -1);
  }
}
