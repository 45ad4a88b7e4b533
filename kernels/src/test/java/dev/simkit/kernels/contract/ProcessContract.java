package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * Processes lose no interrupt, unit or event. Each {@link Scene} runs on each thread count, is
 * rolled back to time 5 if the kernel is optimistic, and passes through checkpoints at 0 and 5.
 */
interface ProcessContract extends ContractPart {
  @Test
  default void aStepReadsTheEventThatItHasCapturedAndCanForwardIt() {
    ObservedRun run =
        play(SceneScripts::ordersAtTwoAndThree, SceneScripts::readFourTicksLaterAndForwardTheFirst);

    assertThat(run.answer().lines())
        .containsExactly(
            "6 [2, 1, 2, 3]", "6 [70, 71, 72, order 70]",
            "7 [3, 1, 2, 3]", "7 [80, 81, 82, order 80]",
            "20 [16, 1, 2, 3]", "20 [70, 71, 72, order 70]");
  }

  @Test
  default void aCapturedEventEndsTheRunFromTheStepThatCallsIt() {
    ObservedRun run =
        play(
            s -> {
              s.post(2, 0);
              s.at(66, s.say("last"));
              s.at(67, s.say("too late"));
            },
            SceneScripts::endTheRunFourTicksLater);

    assertThat(run.answer().lines()).containsExactly("66 last");
    assertThat(run.report().endedBy()).contains("scene");
  }

  @Test
  default void anInterruptReachesAProcessThatIsJustStarting() {
    ObservedRun run = play(SceneScripts::guardsInterruptedAsTheyStartAtZeroAndSix);

    assertThat(run.answer().lines()).containsExactly("0 alarm", "6 alarm", "10 quiet", "16 quiet");
  }

  @Test
  default void threeInterruptsAtOneInstantAllArrive() {
    ObservedRun run = play(SceneScripts::threeSensorsInterruptAGuardAtSix);

    assertThat(run.answer().lines()).containsExactly("6 alarm", "6 alarm", "6 alarm", "16 quiet");
  }

  @Test
  default void aProcessInterruptedJustAsItGetsAUnitPassesTheUnitOn() {
    ObservedRun run = play(SceneScripts::theSecondInLineIsServedAndInterruptedAtSix);

    assertThat(run.answer().lines()).containsExactly("9 third", "16 quiet");
  }

  @Test
  default void aProcessInterruptedJustAsItGetsAnItemKeepsTheItemAndTheInterrupt() {
    ObservedRun run = play(SceneScripts::aServerGetsAJobOfFourTicksAndAnInterruptAtThree);

    assertThat(run.answer().lines()).containsExactly("7 alarm", "17 quiet");
  }

  @Test
  default void aProcessThatHasLostOneUnitCanLoseAnotherAndGetsBothBack() {
    ObservedRun run = play(SceneScripts::anEmergencyNeedsBothUnitsOfARoutineJobFromFourToSeven);

    assertThat(run.answer().lines()).containsExactly("7 emergency", "13 routine");
    assertThat(run.answer().results().get("scene"))
        .containsEntry("room.preempted", 1L)
        .containsEntry("room.wait.count", 2L)
        .containsEntry("room.reneged", 0L);
    assertThat(stranded(run)).isEmpty();
  }

  @Test
  default void aRunThatDrainsNamesTheProcessesThatStillWait() {
    ObservedRun run = play(SceneScripts::twoDeadlockAndTwoMissTheBell);

    assertThat(stranded(run))
        .containsExactly(
            "scene ran out of events with 1 process waiting for the resource 'right' since 2s, holding 'left' (next step: a lambda in Scene.useBoth)",
            "scene ran out of events with 1 process waiting for the resource 'left' since 6s, holding 'right' (next step: Scene.patrol)",
            "scene ran out of events with 2 processes waiting for the signal 'bell' (next step: Scene.patrol); if that is an idle server, give its wait a timeout of Long.MAX_VALUE");
  }

  @Test
  default void aRunNamesTenWaitsAtMostAndNoneIfAnyLpHasAnEventLeft() {
    for (long lastEvent : new long[] {99, 100}) {
      Model model = ContractPart.newModel().until(100).channelsBetweenAll(1);
      model.addAll(
          "scene",
          5,
          index ->
              new Scene(
                  s -> {
                    SceneScripts.twoDeadlockAndTwoMissTheBell(s);
                    s.useBoth(index, s.one, s.one, 1, "never");
                    s.useBoth(index, s.room, s.room, 1, "never");
                  },
                  (s, event) -> {},
                  Gate.opened()));
      model.add("last", Actor.of(Actor.wakesAt(lastEvent), Actor.IGNORES));

      for (ObservedRun run : subject().onEachThreadCount(model).runs()) {
        assertThat(stranded(run)).as("%s", run.setup()).hasSize(lastEvent < 100 ? 10 : 0);
        assertThat(run.report().warnings().contains("warnings of waiting processes left out: 3"))
            .isEqualTo(lastEvent < 100);
      }
    }
  }

  private static List<String> stranded(ObservedRun run) {
    return run.report().warnings().stream().filter(text -> text.contains("out of events")).toList();
  }

  private ObservedRun play(Consumer<Scene> script) {
    return play(script, (scene, event) -> {});
  }

  /** Returns the sequential run, with which all others must agree. */
  private ObservedRun play(Consumer<Scene> script, BiConsumer<Scene, Event> receiver) {
    Function<Gate, Simulation> simulation =
        gate -> {
          Model model = ContractPart.newModel().until(100).allowEndRun(60);
          model.add("late", RollbackContract.late(gate, lp -> lp.post(1, 5, 0)));
          model.add(
              "scene", () -> new Scene(script.andThen(s -> s.opensGateAt(30)), receiver, gate));
          return Simulation.of(model);
        };
    ObservedRun sequential = Setup.SEQUENTIAL.run(simulation.apply(Gate.opened()));
    assertThat(sequential.answer().error()).isNull();
    List<ObservedRun> runs = new ArrayList<>();
    for (Setup setup : subject().threadCounts()) {
      runs.add(setup.run(simulation.apply(Gate.opened())));
    }
    for (Setup setup : subject().eagerSetups()) {
      ObservedRun run = setup.run(simulation.apply(Gate.closed()));
      run.mustHaveRolledBack();
      runs.add(run);
    }
    runs.add(
        Legs.on(subject().apart(2, ""), 0, 5).throughFiles(() -> simulation.apply(Gate.opened())));
    for (ObservedRun run : runs) {
      run.mustGive(sequential.answer());
      assertThat(stranded(run)).as("%s", run.setup()).isEqualTo(stranded(sequential));
    }
    return sequential;
  }
}
