package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.simkit.api.Event;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Models on which a careless protocol stalls, creeps or loses events. */
interface ProgressContract extends ContractPart {
  @Test
  default void aModelWithNoLpsOrNoEventsDrainsAtOnce() {
    Model idle = ContractPart.newModel();
    idle.addAll("lp", 3, index -> new Actor(Actor.WAITS, Actor.IGNORES));

    for (Model model : List.of(ContractPart.newModel(), idle)) {
      Answer answer = subject().everywhere(model).answer();

      assertThat(answer.stopReason()).isEqualTo(StopReason.DRAINED);
      assertThat(answer.events()).isZero();
      assertThat(answer.lastEventTime()).isEmpty();
    }
  }

  @Test
  default void anLpWithNoChannelsRunsBesideOthersOnMoreThreadsThanLps() {
    Model model = Actor.ring(ContractPart.newModel(), 2, 1, 20);
    model.add("hermit", Actor.of(Actor.wakesAt(50), Actor.IGNORES));

    Answer answer = subject().everywhere(model).answer();

    assertThat(answer.events()).isEqualTo(21);
    assertThat(answer.lastEventTime()).hasValue(50);
  }

  @Test
  default void anLpIdleForABillionLookaheadsGetsItsEventWithoutCreeping() {
    // A thousand such gaps, so that even the fastest creeping outlasts the time limit.
    long gap = 1_000_000_000;
    Model model = idleBetweenEvents(gap, 1000);

    Answer answer =
        Agreement.of(subject().nonCreepingSetups(), model, UnaryOperator.identity()).answer();

    assertThat(answer.lastEventTime()).hasValue(1000 * gap);
  }

  @Test
  default void aProtocolThatMayCreepCrossesAGapAndWarnsIfItCrept() {
    List<Setup> setups = subject().creepingSetups();
    assumeFalse(setups.isEmpty());

    for (ObservedRun run :
        Agreement.of(setups, idleBetweenEvents(30_000, 1), UnaryOperator.identity()).runs()) {
      if (run.stat("nullMessages") > 10_000) {
        assertThat(run.report().warnings())
            .as("%s", run.setup())
            .anyMatch(w -> w.contains("creep"));
      }
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  default void committedTimeNeverPassesATokenThatCrossesBetweenWorkersAMillionTimes() {
    int hops = 1_000_000;
    for (Setup setup : subject().threadCounts()) {
      AtomicLong reached = new AtomicLong();
      Model model = ContractPart.newModel().channelsBetweenAll(1);
      BiConsumer<Actor, Event> pass =
          (lp, event) -> {
            reached.setRelease(lp.time());
            if (lp.time() < hops) {
              lp.post(1 - lp.id(), 1, 0);
            }
          };
      model.add("ping", Actor.of(Actor.wakesAt(1), pass));
      model.add("pong", Actor.of(Actor.WAITS, pass));
      AtomicLong committed = new AtomicLong();
      LongConsumer listener =
          time -> {
            long token = reached.get();
            assertThat(time).isGreaterThanOrEqualTo(committed.getAndSet(time));
            assertThat(token == hops || time <= token + 1).as("%s passed %s", time, token).isTrue();
          };

      Answer answer = setup.run(Simulation.of(model).progress(listener)).answer();

      assertThat(answer.events()).as("%s", setup).isEqualTo(hops);
      assertThat(answer.count("pong", "seen")).isEqualTo(hops / 2);
    }
  }

  @Test
  default void aBurstLargerThanAnyBufferInBothDirectionsLosesNothing() {
    int burst = 20_000;
    Model model = ContractPart.newModel();
    BiConsumer<Actor, Event> handler =
        (lp, event) -> {
          lp.memo += event.a();
          for (int i = 1; lp.seen == 1 && i <= burst; i++) {
            lp.post(1 - lp.id(), 1 + i / 100, i);
          }
        };
    model.addAll("side", 2, index -> new Actor(Actor.wakesAt(1), handler));

    Answer answer = subject().everywhere(model.channel(0, 1, 1).channel(1, 0, 1)).answer();

    assertThat(answer.events()).isEqualTo(2 + 2 * burst);
    assertThat(answer.count("side[0]", "memo")).isEqualTo(burst * (burst + 1L) / 2);
  }

  /** Returns two LPs with a lookahead of 1 that answer each other only after a gap. */
  private static Model idleBetweenEvents(long gap, int gaps) {
    Model model = ContractPart.newModel();
    BiConsumer<Actor, Event> reply =
        (lp, event) -> {
          if (event.a() < gaps) {
            lp.post(1 - lp.id(), gap, event.a() + 1);
          }
        };
    model.add("caller", Actor.of(Actor.wakesAt(0), reply));
    model.add("sleeper", Actor.of(Actor.WAITS, reply));
    return model.channel(0, 1, 1).channel(1, 0, 1);
  }
}
