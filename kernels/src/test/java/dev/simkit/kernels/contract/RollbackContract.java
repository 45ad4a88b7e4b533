package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.StopReason;
import dev.simkit.api.TraceLine;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Work done too early leaves no mark. In each model LP 0 is held at a {@link Gate} until LP 1, or
 * LP 3, has run ahead; on 2 or 5 workers, dealt round-robin, neither shares a worker with LP 0.
 */
interface RollbackContract extends ContractPart {
  /** Makes an LP that acts at time 0, but only once the gate is open. */
  static Supplier<Actor> late(Gate gate, Consumer<Actor> action) {
    return Actor.of(
        Actor.wakesAt(0),
        (lp, event) -> {
          gate.pass();
          action.accept(lp);
        });
  }

  @Test
  default void anEventSentAgainWithTheSameKeyReplacesTheOneUndone() {
    Answer answer =
        subject()
            .withStraggler(
                gate -> relayed(gate, (lp, observer) -> lp.post(observer, 3, 10 + lp.memo)));

    assertThat(answer.lines()).containsExactly("17 from 1", "99 from 3");
  }

  @Test
  default void anEventSentAgainWithAnotherPayloadReplacesTheOneUndone() {
    Answer answer =
        subject()
            .withStraggler(
                gate ->
                    relayed(
                        gate,
                        (lp, observer) -> lp.draft().payload("memo " + lp.memo).send(observer, 3)));

    assertThat(answer.lines()).containsExactly("memo 7 from 1", "99 from 3");
  }

  @Test
  default void anEventThatIsNotSentAgainIsGoneWithAllItsEffects() {
    Answer answer =
        subject()
            .withStraggler(
                gate ->
                    relayed(
                        gate,
                        (lp, observer) -> {
                          if (lp.memo == 0) {
                            lp.post(observer, 3, 0);
                            lp.post(observer, 1000, 0);
                          }
                        }));

    assertThat(answer.lines()).containsExactly("99 from 3");
    assertThat(answer.stopReason()).isEqualTo(StopReason.DRAINED);
  }

  @Test
  default void anErrorThatALateEventPreventsDoesNotEscape() {
    Answer answer =
        subject()
            .withStraggler(
                gate ->
                    overtaken(
                        gate,
                        lp -> {
                          lp.post(0, 1000, 0);
                          if (lp.memo == 0) {
                            throw new AssertionError("the event of time 1 has not come");
                          }
                        }));

    assertThat(answer.error()).isNull();
    assertThat(answer.count("eager", "seen")).isEqualTo(2);
  }

  @Test
  default void anLpThatPrintsAndIsRolledBackLeavesOnlyTheCorrectedLine() {
    Answer answer = subject().withStraggler(gate -> overtaken(gate, lp -> lp.say(lp.memo)));

    assertThat(answer.trace()).containsExactly(new TraceLine(2, "eager", "7"));
  }

  /** LP 1 acts at time 2; a late event of time 1 changes its memo from 0 to 7. */
  private static Model overtaken(Gate gate, Consumer<Actor> action) {
    return withLateMemo(
        gate,
        lp -> {
          gate.open();
          action.accept(lp);
        });
  }

  /** As above, but LP 1 sends to an observer, which has an event of its own at time 5. */
  private static Model relayed(Gate gate, BiConsumer<Actor, Integer> sendTo) {
    Model model = withLateMemo(gate, lp -> sendTo.accept(lp, 3));
    model.add("idle", Actor.of(Actor.WAITS, Actor.IGNORES));
    model.add(
        "observer",
        Actor.of(
            lp -> lp.post(lp.id(), 5, 99),
            (lp, event) -> {
              Object contents = event.hasPayload() ? event.payload(String.class) : event.a();
              lp.say(contents + " from " + event.sender());
              if (event.sender() == 1) {
                gate.open();
              }
            }));
    return model;
  }

  private static Model withLateMemo(Gate gate, Consumer<Actor> atTimeTwo) {
    Model model = ContractPart.newModel().until(100);
    model.add("late", late(gate, lp -> lp.post(1, 1, 7)));
    model.add(
        "eager",
        Actor.of(
            Actor.wakesAt(2),
            (lp, event) -> {
              if (lp.time() == 1) {
                lp.memo = event.a();
              } else {
                atTimeTwo.accept(lp);
              }
            }));
    return model;
  }
}
