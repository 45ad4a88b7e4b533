package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.Simulation;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The earliest committed error ends the run, in the same words on every kernel. */
interface ErrorContract extends ContractPart {
  @Test
  default void theEarlierOfTwoErrorsEndsTheRunAfterAllOutputBeforeIt() {
    Answer answer =
        subject()
            .withStraggler(
                gate -> {
                  Model model = ContractPart.newModel().channelsBetweenAll(100);
                  model.add("five", failsAt(5, gate::pass));
                  model.add("six", failsAt(6, gate::open));
                  return model;
                });

    assertThat(answer.error()).startsWith("five failed at 5s").endsWith("broken at 5");
    assertThat(String.join(" ", answer.lines())).isEqualTo("1 1 2 2 3 3 4 4 5");
  }

  @Test
  default void whatAnLpThrewIsTheCauseOfTheError() {
    Model model = ContractPart.newModel();
    model.addAll("lp", 2, index -> failsAt(3 + index, () -> {}).get());

    for (Setup setup : subject().threadCounts()) {
      Simulation simulation = setup.applyTo(Simulation.of(model));
      assertThatThrownBy(Watchdog.start(setup.toString(), simulation::run)::result)
          .isInstanceOf(ModelException.class)
          .cause()
          .isInstanceOf(IllegalStateException.class)
          .hasMessage("broken at 3");
    }
  }

  @Test
  default void aSendBelowTheLookaheadFailsAtTheSend() {
    assertThat(errorOfSend(1, 2)).contains("from sent to to", "below the declared lookahead of 3s");
  }

  @Test
  default void aSendOnAnUndeclaredChannelFailsAtTheSend() {
    assertThat(errorOfSend(2, 9)).contains("from sent to other", "undeclared channel");
    assertThat(errorOfSend(2, Long.MAX_VALUE)).contains("undeclared channel");
  }

  @Test
  default void aSendIntoThePastFailsAtTheSend() {
    assertThat(errorOfSend(1, -1)).contains("from sent to to", "in the past");
    assertThat(errorOfSend(0, Long.MIN_VALUE)).contains("from sent to from", "in the past");
  }

  @Test
  default void aSendPastTheLargestTimeFailsAtTheSend() {
    assertThat(errorOfSend(1, Long.MAX_VALUE - 1)).contains("from sent to to", "the largest time");
    assertThat(errorOfSend(1, Long.MAX_VALUE - 7))
        .contains("the largest time", "Distribution.ticks");
  }

  @Test
  default void aSendToNoLpFailsAtTheSend() {
    assertThat(errorOfSend(3, 9)).contains("from sent to LP 3", "0 to 2");
    assertThat(errorOfSend(-1, 9)).contains("from sent to LP -1", "0 to 2");
  }

  @Test
  default void aHandlerCannotCatchItsWayPastTheEventLimit() {
    Model model = ContractPart.newModel();
    model.add(
        "lp",
        Actor.of(
            Actor.wakesAt(7),
            (lp, event) -> {
              try {
                IntStream.range(0, 100_000).forEach(i -> lp.post(0, 1, 0));
              } catch (RuntimeException e) {
                lp.memo++;
              }
            }));

    assertThat(
            Agreement.of(subject().threadCounts(), model, run -> run.maxEvents(100))
                .answer()
                .error())
        .startsWith("lp failed at 7s")
        .endsWith("it sent more than the event limit of 100");
  }

  @Test
  default void anLpCannotBeAddedDuringARunButMayBeAfterIt() {
    Model model = ContractPart.newModel();
    Supplier<Actor> child = Actor.of(Actor.wakesAt(1), Actor.IGNORES);
    model.add(
        "parent",
        Actor.of(Actor.wakesAt(7), (lp, event) -> lp.post(model.add("child", child), 1, 0)));

    assertThat(Agreement.of(subject().threadCounts(), model, run -> run).answer().error())
        .startsWith("parent failed at 7s")
        .contains("the LP 'child' cannot be added during a run");
    assertThat(model.add("child", child)).isEqualTo(1);
  }

  @Test
  default void ofSeveralLpsThatFailToInitializeTheFirstIsNamed() {
    Model model = ContractPart.newModel();
    model.addAll("lp", 6, index -> new Actor(Actor.wakesAt(2 - index), Actor.IGNORES));

    assertThat(subject().everywhere(model).answer().error())
        .startsWith("lp[3] failed in initialize()");
  }

  @Test
  default void aFactoryMustMakeANewLpEachTime() {
    for (Setup setup : subject().threadCounts()) {
      Actor only = new Actor(Actor.WAITS, Actor.IGNORES);
      Model model = ContractPart.newModel();
      model.addAll("lp", 2, index -> only);

      assertThat(setup.run(Simulation.of(model)).answer().error()).contains("lp[", "a new LP");
    }
  }

  @Test
  default void anUnknownOptionIsRefusedByName() {
    Simulation simulation = Simulation.of(ContractPart.newModel()).option("colour", "red");

    assertThatThrownBy(() -> subject().apart(2, "").run(simulation))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("colour");
  }

  private String errorOfSend(int to, long delay) {
    Model model = ContractPart.newModel().until(100);
    model.add(
        "from",
        Actor.of(
            Actor.wakesAt(7),
            (lp, event) -> {
              lp.say("before");
              lp.post(to, delay, 0);
              lp.say("after");
            }));
    model.add("to", Actor.of(Actor.wakesAt(8), (lp, event) -> lp.say("too late")));
    model.add("other", Actor.of(Actor.WAITS, Actor.IGNORES));

    Answer answer = subject().everywhere(model.channel(0, 1, 3)).answer();

    assertThat(answer.lines()).containsExactly("before");
    assertThat(answer.error()).startsWith("from failed at 7s");
    return answer.error();
  }

  /** Makes an LP that tells the time every second until it throws. */
  private static Supplier<Actor> failsAt(long time, Runnable beforeThrowing) {
    return Actor.of(
        Actor.wakesAt(1),
        (lp, event) -> {
          lp.say(lp.time());
          lp.post(lp.id(), 1, 0);
          if (lp.time() == time) {
            beforeThrowing.run();
            throw new IllegalStateException("broken at " + time);
          }
        });
  }
}
