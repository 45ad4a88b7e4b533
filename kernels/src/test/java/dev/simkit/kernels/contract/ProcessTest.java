package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.process.SimProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What processes do, from the times at which they say that their steps ran. */
class ProcessTest {
  private final List<String> lines = new ArrayList<>();

  private Report run(Consumer<Scene> script) {
    Model model = new Model(Tick.SECOND).allowEndRun(0);
    model.add("lp", () -> new Scene(script, (scene, event) -> event.endRun(), Gate.opened()));
    return Simulation.of(model).trace(line -> lines.add(line.text())).run();
  }

  @Test
  void aResourceServesByPriorityThenArrivalAndReportsItsFigures() {
    Report report =
        run(
            s -> {
              s.use(0, s.one, 10, "first");
              s.use(1, s.one, 10, "second");
              s.use(2, s.one, 10, "third");
              s.use(3, s.one, 10, "urgent").priority(-1);
              s.at(80, s.say("end"));
            });
    assertThat(lines).containsExactly("10 first", "20 urgent", "30 second", "40 third", "80 end");
    assertThat(report.results().get("lp"))
        .containsEntry("one.utilisation.mean", 0.5)
        .containsEntry("one.wait.mean", (7 + 19 + 28) / 4.0)
        .containsEntry("one.queue.mean", (7 + 19 + 28) / 80.0)
        .containsEntry("one.queue.max", 3.0);
  }

  @Test
  void aTimeoutLeavesTheQueueAndOneThatIsNotNeededLeavesNoEvent() {
    Report report =
        run(
            s -> {
              s.use(0, s.one, 10, "first");
              s.at(1, p -> p.acquire(s.one, s.say("served")).timeout(5, s.say("gave up")));
              s.at(2, p -> p.acquire(s.one, s.say("served")).timeout(1000, s.say("gave up")));
            });
    assertThat(lines).containsExactly("6 gave up", "10 first", "10 served");
    assertThat(report.time()).isEqualTo(10);
    assertThat(report.result("lp", "one.reneged")).isEqualTo(1L);
  }

  @Test
  void aPreemptedHoldGoesOnWithWhatWasLeftAheadOfLaterArrivals() {
    Report report =
        run(
            s -> {
              s.use(0, s.urgent, 10, "low").priority(2);
              s.use(1, s.urgent, 10, "later").priority(2);
              s.use(4, s.urgent, 5, "middle").priority(1);
              s.use(6, s.urgent, 1, "high");
            });
    assertThat(lines).containsExactly("7 high", "10 middle", "16 low", "26 later");
    assertThat(report.results().get("lp"))
        .containsEntry("urgent.preempted", 2L)
        .containsEntry("urgent.wait.count", 4L);
  }

  @Test
  void aUnitGrantedAtTheSameInstantIsStillPreempted() {
    run(
        s -> {
          s.at(
              0,
              p -> {
                s.use(0, s.urgent, 10, "low").priority(1);
                s.use(0, s.urgent, 3, "high");
              });
        });
    assertThat(lines).containsExactly("3 high", "13 low");
  }

  @Test
  void aPreemptedProcessWithAnInterruptStepTakesThat() {
    run(
        s -> {
          s.at(
                  0,
                  p ->
                      p.acquire(
                          s.urgent,
                          q ->
                              q.hold(10)
                                  .onInterrupt(
                                      r ->
                                          s.say(
                                                  r.remainingTicks()
                                                      + " left, holds "
                                                      + r.holds(s.urgent))
                                              .run(r))))
              .priority(1);
          s.use(4, s.urgent, 1, "high");
        });
    assertThat(lines).containsExactly("4 6 left, holds false", "5 high");
  }

  @Test
  void onlyAWaitWithAnInterruptStepCanBeInterrupted() {
    run(
        s -> {
          SimProcess deaf = s.at(0, p -> p.hold(10, s.say("slept")));
          SimProcess light = s.at(0, p -> p.hold(Long.MAX_VALUE).onInterrupt(s.say("woken")));
          s.at(
              3,
              p ->
                  s.say(deaf.interrupt() + " " + light.interrupt() + " " + light.interrupt())
                      .run(p));
        });
    assertThat(lines).containsExactly("3 false true false", "3 woken", "10 slept");
  }

  @Test
  void anInterruptAtTheInstantOfADelayedStartArrivesAndAnEarlierOneDoesNot() {
    run(
        s -> {
          SimProcess[] guard = new SimProcess[1];
          s.at(4, p -> guard[0].interrupt());
          s.at(5, p -> guard[0].interrupt());
          guard[0] = s.at(5, s::patrol);
        });
    assertThat(lines).containsExactly("5 alarm", "15 quiet");
  }

  @Test
  void anInterruptJustAfterASignalTakesThePlaceOfTheNextStepOrGoesToTheNextWait() {
    run(
        s -> {
          SimProcess light = s.at(0, p -> p.await(s.bell, s.say("rung")).onInterrupt(s.say("cut")));
          SimProcess deaf = s.at(0, p -> p.await(s.bell, s::patrol));
          s.at(
              2,
              p -> {
                s.bell.fire();
                s.say(light.interrupt() + " " + deaf.interrupt()).run(p);
              });
        });
    assertThat(lines).containsExactly("2 true false", "2 cut", "2 alarm", "12 quiet");
  }

  @Test
  void aSecondInterruptDoesNothingIfTheFirstLeadsToAWaitThatIgnoresThem() {
    run(
        s -> {
          SimProcess machine = s.at(0, p -> p.hold(10).onInterrupt(q -> q.hold(3, s::patrol)));
          s.at(
              2,
              p -> {
                machine.interrupt();
                machine.interrupt();
              });
        });
    assertThat(lines).containsExactly("15 quiet");
  }

  @Test
  void lostUnitsAreAskedForInTheOrderInWhichTheyWereAcquired() {
    run(
        s -> {
          s.useBoth(0, s.urgent, s.room, 10, "routine").priority(1);
          s.use(1, s.room, 3, "cleaning");
          s.use(2, s.urgent, 1, "advice");
          // If this got 'urgent' at 3, and the first 'room' at 4, each would wait for the other.
          s.useBoth(2, s.urgent, s.room, 1, "next").priority(2);
        });
    assertThat(lines).containsExactly("3 advice", "4 cleaning", "13 routine", "14 next");
  }

  @Test
  void receiveCanEndTheRun() {
    Report report =
        run(
            s -> {
              s.post(2, 0);
              s.at(3, s.say("too late"));
            });
    assertThat(report.endedBy()).contains("lp");
    assertThat(lines).isEmpty();
  }

  @Test
  void aWarningNamesStoresAndLostUnitsButNoWaitThatMayLastForEver() {
    Report report =
        run(
            s -> {
              s.at(0, p -> p.acquire(s.urgent, q -> q.hold(5))).priority(1);
              s.at(1, p -> p.acquire(s.urgent, q -> q.hold(Long.MAX_VALUE)));
              s.at(2, p -> p.put(s.shelf, "a", q -> q.put(s.shelf, "b", s::patrol)));
              s.at(3, p -> p.await(s.bell, s::patrol).timeout(Long.MAX_VALUE, s::patrol));
            });
    assertThat(report.warnings())
        .containsExactly(
            "lp ran out of events with 1 process waiting to get back the resource 'urgent' since 1s (next step: its end)",
            "lp ran out of events with 1 process waiting for room in the store 'shelf' since 2s (next step: Scene.patrol)");
  }

  @Test
  void theIdleServersOfManyLpsMakeOneWarning() {
    Model model = new Model(Tick.SECOND);
    model.addAll(
        "lp",
        20,
        i ->
            new Scene(
                s -> s.at(i, p -> p.take(s.shelf, (q, item) -> {})), (s, e) -> {}, Gate.opened()));
    assertThat(Simulation.of(model).run().warnings())
        .singleElement()
        .asString()
        .startsWith(
            "lp[0] and 19 other LPs ran out of events with 1 process waiting for an item from the store 'shelf' (next step: a lambda in ProcessTest.theIdleServers");
  }

  @Test
  void aStoreMakesPuttersAndTakersWaitInTurn() {
    run(
        s -> {
          List.of("a", "b", "c")
              .forEach(item -> s.at(1, p -> p.put(s.shelf, item, s.say("put " + item))));
          LongStream.of(0, 5, 6, 7)
              .forEach(
                  time ->
                      s.at(
                          time,
                          p ->
                              p.take(s.shelf, (q, item) -> s.say("took " + item).run(q))
                                  .timeout(2, s.say("none"))));
        });
    assertThat(lines)
        .containsExactly(
            "1 took a", "1 put a", "1 put b", "5 took b", "5 put c", "6 took c", "9 none");
  }

  @Test
  void aSignalWakesOnlyThoseThatWait() {
    run(
        s -> {
          s.at(0, p -> p.await(s.bell, s.say("early")));
          s.at(2, p -> s.bell.fire());
          s.at(3, p -> p.await(s.bell, s.say("late")));
        });
    assertThat(lines).containsExactly("2 early");
  }

  @Test
  void mistakesAreNamed() {
    Map<String, Consumer<Scene>> mistakes =
        Map.of(
            "only one wait", s -> s.at(0, p -> p.hold(1).hold(1)),
            "only in a step of its own", s -> s.at(0, p -> {}).hold(1),
            "which it does not hold", s -> s.at(0, p -> p.release(s.one)),
            "must follow the call", s -> s.at(0, p -> p.onInterrupt(q -> {})),
            "can have a timeout", s -> s.at(0, p -> p.hold(2).timeout(1, q -> {})),
            "negative time", s -> s.at(-1, p -> {}));
    mistakes.forEach(
        (words, script) ->
            assertThatThrownBy(() -> run(script))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(words));
  }
}
