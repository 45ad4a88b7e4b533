package dev.simkit.kernels.contract;

import dev.simkit.api.Event;
import dev.simkit.api.process.Resource;
import dev.simkit.api.process.SimProcess;
import dev.simkit.api.process.Step;
import java.util.List;

/** What happens in the scenes of the {@link ProcessContract}. Each is under way at time 5. */
final class SceneScripts {
  private SceneScripts() {}

  static void ordersAtTwoAndThree(Scene s) {
    s.post(2, 70);
    s.post(3, 80);
  }

  static void readFourTicksLaterAndForwardTheFirst(Scene s, Event event) {
    s.at(
        4,
        p -> {
          s.say(List.of(event.time(), event.sender(), event.priority(), event.kind())).run(p);
          s.say(List.of(event.a(), event.b(), event.c(), event.payload(String.class))).run(p);
          if (event.time() == 2) {
            s.postAgain(event, 10);
          }
        });
  }

  static void endTheRunFourTicksLater(Scene s, Event event) {
    s.at(4, p -> event.endRun());
  }

  static void guardsInterruptedAsTheyStartAtZeroAndSix(Scene s) {
    s.at(0, s::patrol).interrupt();
    s.at(6, p -> s.at(0, s::patrol).interrupt());
  }

  static void threeSensorsInterruptAGuardAtSix(Scene s) {
    SimProcess guard = s.at(0, s::patrol);
    for (int sensor = 0; sensor < 3; sensor++) {
      s.at(0, p -> p.await(s.bell, q -> guard.interrupt()));
    }
    s.at(6, p -> s.bell.fire());
  }

  static void theSecondInLineIsServedAndInterruptedAtSix(Scene s) {
    SimProcess second = s.at(1, p -> p.acquire(s.one, s.say("served")).onInterrupt(s::patrol));
    Step leave =
        p -> {
          p.release(s.one);
          second.interrupt();
        };
    s.at(0, p -> p.acquire(s.one, q -> q.hold(6, leave)));
    s.use(2, s.one, 3, "third");
  }

  static void aServerGetsAJobOfFourTicksAndAnInterruptAtThree(Scene s) {
    SimProcess server =
        s.at(0, p -> p.take(s.shelf, (q, job) -> q.hold(4, s::patrol)).onInterrupt(s.say("lost")));
    s.at(
        3,
        p -> {
          s.shelf.offer("job");
          server.interrupt();
        });
  }

  static void anEmergencyNeedsBothUnitsOfARoutineJobFromFourToSeven(Scene s) {
    s.useBoth(0, s.urgent, s.room, 10, "routine").priority(1);
    s.useBoth(4, s.urgent, s.room, 3, "emergency");
  }

  static void twoDeadlockAndTwoMissTheBell(Scene s) {
    // No field refers to these, nor in the end to the processes that wait for them.
    Resource left = s.anotherResource("left");
    Resource right = s.anotherResource("right");
    s.at(1, p -> p.acquire(right, q -> q.hold(5, r -> r.acquire(left, s::patrol))));
    s.useBoth(2, left, right, 1, "never");
    s.at(7, p -> p.await(s.bell, s::patrol));
    s.at(8, p -> p.await(s.bell, s::patrol));
  }
}
