package dev.simkit.kernels.internal.sync;

import static dev.simkit.api.internal.EventKey.NEVER;
import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Simulation;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Output;
import dev.simkit.kernels.internal.partition.Models;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class GvtMemberTest {
  private final RunFixture run = new RunFixture(Simulation.of(Models.tickers(1)).maxEvents(100));
  private final Gvt gvt = run.newGvt(0, () -> {});
  private final Executor executor = run.newExecutor();
  private final List<Output> outputs = executor.outputs();
  private final GvtMember member = gvt.join(executor);
  private final TimeBound bound = new TimeBound();

  @Test
  void aReportIsDueOnceInEachRound() {
    gvt.join(run.newExecutor()); // never reports, so the round stays open
    assertThat(member.isReportDue()).isFalse();

    round(0);

    assertThat(member.isReportDue()).isFalse();
  }

  @Test
  void itReportsTheLeastDepthAtTheEarliestTime() {
    round(0, eventAt(10, 4), eventAt(10, 2), eventAt(10, 3), eventAt(11, 0));

    assertThat(gvt.value()).isEqualTo(new VirtualTime(10, 2));
  }

  @Test
  void aSendThatWasPublishedBeforeTheRoundIsLeftToItsReceiver() {
    member.include(eventAt(5), 0);
    assertThat(member.isReportDue()).isFalse();

    round(0, eventAt(40));

    assertThat(gvt.value().time()).isEqualTo(40);
  }

  @Test
  void itKeepsTheOutputsAtOrAfterGvt() {
    Output at = SampleEvents.traceLine(10, 1, "at");
    Output after = SampleEvents.traceLine(11, 0, "after");
    outputs.addAll(List.of(after, SampleEvents.traceLine(10, 0, "before"), at));

    round(0, eventAt(10, 1));
    round(0, eventAt(10, 1));

    assertThat(outputs).containsExactly(after, at);
  }

  @Test
  void itMayNotRunPastAFailureUntilThatIsUndone() {
    outputs.add(SampleEvents.traceLine(5, 0, "line"));
    outputs.add(SampleEvents.failure(8, "failure"));
    member.failed();
    for (int pass = 0; pass < 2; pass++) {
      bound.clear();
      assertThat(member.throttle(bound, 0)).isTrue();
      assertThat(bound.time()).isEqualTo(8);
    }

    outputs.remove(1);
    bound.clear();
    assertThat(member.throttle(bound, 0)).isFalse();
    assertThat(bound.time()).isEqualTo(NEVER);
  }

  @Test
  void moreThan8192WaitingLinesHoldItAtTheEarliest() {
    outputs.addAll(Collections.nCopies(8192, SampleEvents.traceLine(9, 0, "line")));
    assertThat(member.throttle(bound, 0)).isFalse();

    outputs.add(SampleEvents.traceLine(7, 0, "line"));
    assertThat(member.throttle(bound, 0)).isTrue();
    assertThat(bound.time()).isEqualTo(7);
  }

  @Test
  void overTheEventLimitItsBoundAllowsNothing() {
    round(101, eventAt(10));

    assertThat(member.throttle(bound, 0)).isTrue();
    assertThat(bound.allows(eventAt(0), 0)).isFalse();
  }

  private void round(long netSent, EventBlock... held) {
    gvt.startRound();
    assertThat(member.isReportDue()).isTrue();
    Arrays.stream(held).forEach(event -> member.include(event, 0));
    member.report(netSent, 0, false, -1);
  }
}
