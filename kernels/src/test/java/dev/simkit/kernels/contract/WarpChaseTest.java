package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.RepeatedTest;

/**
 * A token that should never have been sent passes between two workers. If it is on its way back
 * when the mistake is found, each worker then cancels one hop and runs the next in the same batch,
 * and the anti-message stays a hop behind for ever.
 */
class WarpChaseTest {
  private static final long HOPS = 1_000_000;
  private static final long VETO = -1;

  /** Repeated, because the token is on its way back only some of the time. */
  @RepeatedTest(value = 20, failureThreshold = 1)
  void anAntiMessageCatchesItsEventAlsoWithoutAWindow() {
    Gate circling = Gate.closed();
    BiConsumer<Actor, Event> passOn =
        (lp, event) -> {
          if (event.a() == VETO) {
            lp.memo = VETO;
          } else if (lp.memo != VETO || event.a() > 0) {
            if (event.a() == 20) {
              circling.open();
            }
            if (event.a() < HOPS) {
              lp.post(1 - lp.id(), 1, event.a() + 1);
            }
          }
        };
    BiConsumer<Actor, Event> veto =
        (lp, event) -> {
          circling.pass();
          lp.post(0, 1, VETO);
        };
    Model model = ContractPart.newModel();
    model.add("starter", Actor.of(Actor.wakesAt(10), passOn));
    model.add("partner", Actor.of(Actor.WAITS, passOn));
    model.add("referee", Actor.of(Actor.wakesAt(1), veto));

    ObservedRun run =
        new Setup("warp", 3, "partition=round-robin window=off").run(Simulation.of(model));

    run.mustHaveRolledBack();
    assertThat(run.answer().events()).isEqualTo(3);
    assertThat(run.report().processedEvents()).isLessThan(HOPS / 2);
  }
}
