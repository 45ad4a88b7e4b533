package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.StopReason;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A timer is an event only if it fires. */
interface TimerContract extends ContractPart {
  @Test
  default void aTimerResetByEveryEventTakesNoMoreMemoryAndNeverFires() {
    int resets = 200_000;
    Model model = ContractPart.newModel();
    int watcher =
        model.add(
            "watcher",
            Actor.of(
                Actor.WAITS,
                (lp, event) -> {
                  // First ever later, then ever earlier, and always past the last reset.
                  long due = lp.seen < resets / 2 ? 10L * resets + lp.seen : 5L * resets - lp.seen;
                  lp.alarm.set(due - lp.time());
                  if (lp.seen == resets) {
                    lp.alarm.cancel();
                  }
                }));
    model.channel(model.add("source", MemoryContract.source(watcher, resets)), watcher, 1);

    Answer answer = subject().onEachThreadCount(model).holdingAtMost(resets / 2);

    assertThat(answer.count("watcher", "seen")).isEqualTo(resets);
    assertThat(answer.lastEventTime()).hasValue(resets + 1);
    assertThat(answer.stopReason()).isEqualTo(StopReason.DRAINED);
  }

  @Test
  default void aCancellationAtTheInstantATimerIsDueWinsOnlyIfItIsOrderedFirst() {
    assertThat(subject().withStraggler(gate -> cancelledWhenDue(gate, -1)).lines())
        .containsExactly("cancelled");
    assertThat(subject().everywhere(cancelledWhenDue(Gate.opened(), 1)).answer().lines())
        .containsExactly("fired", "cancelled");
  }

  @Test
  default void aTimerIsOrderedAsIfSentByItsLastSet() {
    Model model = ContractPart.newModel();
    model.add(
        "lp",
        Actor.of(
            lp -> {
              lp.alarm.set(5, 0);
              lp.post(lp.id(), 5, 1);
              lp.alarm.set(5, 2);
              lp.post(lp.id(), 5, 3);
            },
            (lp, event) -> lp.say(event.a())));

    assertThat(subject().everywhere(model).answer().lines()).containsExactly("1", "2", "3");
  }

  @Test
  default void onlyARunningTimerKeepsARunFromDraining() {
    for (boolean cancel : List.of(true, false)) {
      Model model = ContractPart.newModel().until(10);
      model.add(
          "lp",
          Actor.of(
              Actor.wakesAt(1).andThen(lp -> lp.alarm.set(10)),
              cancel ? (lp, event) -> lp.alarm.cancel() : Actor.IGNORES));

      assertThat(subject().everywhere(model).answer().stopReason())
          .isEqualTo(cancel ? StopReason.DRAINED : StopReason.END_TIME);
    }
  }

  private static Model cancelledWhenDue(Gate gate, int priority) {
    Model model = ContractPart.newModel();
    model.add("late", RollbackContract.late(gate, lp -> lp.draft().priority(priority).send(1, 5)));
    model.add(
        "owner",
        Actor.of(
            lp -> lp.alarm.set(5),
            (lp, event) -> {
              lp.say(event.kind() == Actor.ALARM ? "fired" : "cancelled");
              lp.alarm.cancel();
              gate.open();
            }));
    return model;
  }
}
