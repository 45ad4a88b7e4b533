package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;
import dev.simkit.api.StopReason;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.TraceLine;
import dev.simkit.api.scenario.Settings;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** When a run ends, and what it says about that. */
interface TimeContract extends ContractPart {
  @Test
  default void eventsExactlyAtTheEndTimeDoNotRun() {
    Model model = ContractPart.newModel().channelsBetweenAll(1).until(10);
    model.addAll(
        "lp",
        3,
        index -> new Actor(Actor.wakesAt(9), (lp, event) -> lp.post((index + 1) % 3, 1, 0)));

    Answer answer = subject().everywhere(model).answer();

    assertThat(answer.events()).isEqualTo(3);
    assertThat(answer.lastEventTime()).hasValue(9);
    assertThat(answer.stopReason()).isEqualTo(StopReason.END_TIME);
  }

  @Test
  default void aRunThatDrainsBeforeTheEndTimeSaysSo() {
    Answer answer =
        subject().everywhere(Actor.ring(ContractPart.newModel(), 3, 1, 10).until(10)).answer();

    assertThat(answer.lastEventTime()).hasValue(9);
    assertThat(answer.stopReason()).isEqualTo(StopReason.DRAINED);
  }

  @Test
  default void anEndTimeOfZeroRunsNothing() {
    Answer answer =
        subject().everywhere(Actor.ring(ContractPart.newModel(), 3, 1, 10).until(0)).answer();

    assertThat(answer.events()).isZero();
    assertThat(answer.stopReason()).isEqualTo(StopReason.END_TIME);
  }

  @Test
  default void statisticsAndTheLastEventTimeDoNotDependOnTheWindow() {
    Model model = ContractPart.newModel().channelsBetweenAll(1000).warmUp(501);
    model.add("early", () -> new Step(1501));
    model.add("last", () -> new Step(5501));

    Answer drained = subject().everywhere(model).answer();
    Answer ended = subject().everywhere(model.until(10_501)).answer();

    assertThat(drained.lastEventTime()).hasValue(5501);
    assertThat(drained.count("early", "now")).isEqualTo(5501);
    assertThat(drained.results().get("early")).containsEntry("level.mean", 4000.0 / 5000);
    assertThat(drained.trace())
        .containsExactly(new TraceLine(5501, "early", "done"), new TraceLine(5501, "last", "done"));
    assertThat(ended.lastEventTime()).hasValue(5501);
    assertThat(ended.count("early", "now")).isEqualTo(10_501);
    assertThat(ended.results().get("last")).containsEntry("level.mean", 5000.0 / 10_000);
  }

  @Test
  default void twelveSecondsHoldExactlyFortyPeriodsOfThreeTenths() {
    Model model = new Model().until(Time.seconds(12));
    Answer answer = subject().everywhere(Actor.ring(model, 2, Time.seconds(0.3), 99)).answer();

    assertThat(answer.events()).isEqualTo(40);
  }

  @Test
  default void aPeriodOfATenthOfATickIsAnErrorAtSetUp() {
    Model model = ContractPart.newModel();
    model.add("clock", Actor.of(lp -> lp.alarm.set(Tick.SECOND.seconds(0.1)), Actor.IGNORES));

    assertThat(subject().everywhere(model).answer().error())
        .contains("clock", "initialize()", "less than one tick");
  }

  @Test
  default void picosecondsInAModelWithAnotherTickAreRefusedByName() {
    Model model = new Model(Tick.NANOSECOND).channelsBetweenAll(1);
    long gap = Settings.of(Map.of()).duration("gap", "1ms");
    model.add("reader", Actor.of(Actor.wakesAt(gap), Actor.IGNORES));
    model.add("sender", Actor.of(Actor.wakesAt(1), (lp, event) -> lp.post(0, Time.millis(1), 0)));

    assertThat(subject().onEachThreadCount(model).answer().error())
        .startsWith("the model counts nanoseconds")
        .contains("Settings.duration in", "Time.millis in", "write Tick.NANOSECOND.millis");
  }

  @Test
  default void timesAndLookaheadsNearTheLargestDoNotOverflow() {
    long half = Long.MAX_VALUE / 2;
    Model model = Actor.ring(ContractPart.newModel(), 3, half, 3);

    assertThat(subject().everywhere(model).answer().lastEventTime()).hasValue(Long.MAX_VALUE - 1);
  }

  /** Raises a level from 0 to 1 at some time. */
  final class Step extends Lp {
    private final TimeWeighted level = timeWeighted("level");
    private final long time;

    Step(long time) {
      this.time = time;
    }

    @Override
    protected void initialize() {
      send(self(), time, 0);
    }

    @Override
    protected void process(Event event) {
      level.set(1);
    }

    @Override
    protected void report(Results out) {
      out.count("now", now());
      trace("done");
    }
  }
}
