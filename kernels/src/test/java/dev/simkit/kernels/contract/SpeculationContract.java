package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.NeverSpeculative;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.state.LongMap;
import dev.simkit.api.state.ObjectList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * A handler that runs too early may do anything at all. It costs a correct model nothing but time.
 */
interface SpeculationContract extends ContractPart {
  /**
   * Works in steps whose size comes in an earlier event; until then a loop over them has no end.
   */
  @Deterministic // It waits for other threads, which changes no answer.
  class Stepper extends Lp {
    final ObjectList<long[]> hoard = new ObjectList<>();
    final LongMap table = new LongMap();
    @ReadOnly private final Consumer<Stepper> eachStep;
    private final Gate gate;
    Object chain;
    long step;
    long steps;

    Stepper(Gate gate, Consumer<Stepper> eachStep) {
      this.gate = gate;
      this.eachStep = eachStep;
    }

    @Override
    protected void initialize() {
      send(self(), 100_000, 1);
    }

    @Override
    protected void process(Event event) {
      if (event.kind() == 0) {
        step = event.a();
      }
      if (event.kind() == 1) {
        gate.open();
        for (long left = 100; left > 0 && !Thread.currentThread().isInterrupted(); left -= step) {
          steps++;
          eachStep.accept(this);
        }
      }
    }

    void sendOne() {
      send(self(), 1, 2);
    }

    void say() {
      trace("step " + steps);
    }

    @Override
    protected void report(Results out) {
      out.count("steps", steps);
      out.count("kept", hoard.size() + table.size());
    }
  }

  @NeverSpeculative
  final class CautiousStepper extends Stepper {
    final List<Long> unsavable = new ArrayList<>();

    CautiousStepper() {
      super(Gate.opened(), lp -> ((CautiousStepper) lp).unsavable.add(lp.steps));
    }
  }

  /**
   * Returns a model in which the step's size is sent after so many events, and only once the gate
   * is open.
   */
  static Model stepping(Gate gate, int eventsFirst, Supplier<Stepper> stepper) {
    Model model = ContractPart.newModel();
    model.add(
        "late",
        Actor.of(
            Actor.wakesAt(0),
            (lp, event) -> {
              gate.pass();
              lp.post(lp.seen < eventsFirst ? 0 : 1, 1, 10);
            }));
    model.add("stepper", stepper);
    return model;
  }

  static Model stepping(Gate gate, Consumer<Stepper> eachStep) {
    return stepping(gate, 1, () -> new Stepper(gate, eachStep));
  }

  @Test
  default void sendingWithoutBoundOnAWrongStateIsUndone() {
    Answer answer = subject().withStraggler(gate -> stepping(gate, Stepper::sendOne));
    assertThat(answer.count("stepper", "steps")).isEqualTo(10);
  }

  @Test
  default void askingForMoreThanAnyHeapOnAWrongStateIsUndone() {
    Answer answer =
        subject()
            .withStraggler(
                gate ->
                    stepping(
                        gate,
                        lp -> {
                          lp.say();
                          lp.hoard.add(new long[lp.step == 0 ? Integer.MAX_VALUE : 1]);
                        }));
    assertThat(answer.count("stepper", "kept")).isEqualTo(10);
    assertThat(answer.lines()).hasSize(10);
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  default void fillingTheHeapOnAWrongStateIsUndone(@TempDir Path folder)
      throws IOException, InterruptedException {
    SmallHeap.HOARDING.mustPass(
        subject().isOptimistic() ? subject().eagerSetups() : subject().threadCounts(),
        folder.resolve("log"));
  }

  @Test
  default void anEventThatReallySendsVeryManyStillRuns() {
    int sends = 150_000;
    Model model = ContractPart.newModel().channelsBetweenAll(1);
    model.add("other", Actor.of(Actor.wakesAt(1), Actor.IGNORES));
    model.add(
        "sender",
        Actor.of(
            Actor.wakesAt(50),
            (lp, event) ->
                IntStream.range(0, lp.seen == 1 ? sends : 0).forEach(i -> lp.post(1, 1, i))));
    assertThat(subject().apart(2, "").run(Simulation.of(model)).answer().count("sender", "seen"))
        .isEqualTo(sends + 1);
  }

  @Test
  default void aHandlerThatCatchesOrWrapsTheAbortOfItsSendsLosesNone() {
    int sends = 100_000;
    Setup setup =
        subject().isOptimistic() ? subject().eagerSetups().get(0) : subject().apart(2, "");
    for (boolean wraps : new boolean[] {false, true}) {
      Gate gate = subject().isOptimistic() ? Gate.closed() : Gate.opened();
      Model model = ContractPart.newModel();
      // It sends nothing, so no straggler undoes the sender's event.
      model.add("late", RollbackContract.late(gate, Actor.WAITS));
      model.add(
          "sender",
          Actor.of(
              Actor.wakesAt(50),
              (lp, event) -> {
                try {
                  IntStream.range(0, lp.seen == 1 ? sends : 0).forEach(i -> lp.post(1, 1, i));
                } catch (Throwable e) {
                  if (wraps) {
                    throw new IllegalStateException(e);
                  }
                } finally {
                  gate.open();
                }
              }));

      assertThat(setup.run(Simulation.of(model)).answer().count("sender", "seen"))
          .isEqualTo(sends + 1);
    }
  }

  @Test
  default void aHandlerThatCatchesALackOfMemoryOnlyBecauseItRanEarlyIsUndone(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(subject().isOptimistic());
    SmallHeap.CATCHING.mustPass(subject().eagerSetups().subList(0, 1), folder.resolve("log"));
  }

  @Test
  default void anLpMarkedNeverSpeculativeSeesNoWrongStateAndMayHoldAnything() {
    Answer answer =
        subject().everywhere(stepping(Gate.opened(), 300, CautiousStepper::new)).answer();
    assertThat(answer.count("stepper", "steps")).isEqualTo(10);
  }

  /**
   * The event that proves the state wrong comes only after more events than flow control allows.
   */
  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  default void aHandlerStuckOnAWrongStateIsReportedWithTheRemedy() {
    Gate gate = subject().isOptimistic() ? Gate.closed() : Gate.opened();
    Simulation simulation =
        subject()
            .apart(2, "")
            .applyTo(Simulation.of(stepping(gate, 30_000, () -> new Stepper(gate, lp -> {}))));
    if (subject().isOptimistic()) {
      assertThatThrownBy(simulation::run)
          .isInstanceOf(ModelException.class)
          .hasMessageContainingAll(
              "stepper has been running",
              "kind 1 from stepper",
              "known to be wrong",
              "@NeverSpeculative");
    } else {
      assertThat(simulation.run().result("stepper", "steps").longValue()).isEqualTo(10);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  @Deterministic
  default void aSpeculativeHandlerThatIsMerelySlowIsLeftAlone() {
    assumeTrue(subject().isOptimistic());
    Gate started = Gate.closed();
    Model model = ContractPart.newModel();
    // The straggler is for the slow LP's worker, but for another of its LPs.
    model.add("late", RollbackContract.late(started, lp -> lp.post(3, 1, 0)));
    model.add(
        "slow",
        Actor.of(
            Actor.wakesAt(5),
            (lp, event) -> {
              started.open();
              for (long end = System.nanoTime() + 11_500_000_000L; System.nanoTime() < end; ) {
                LockSupport.parkNanos(100_000_000);
              }
            }));
    model.addAll("idle", 2, index -> new Actor(Actor.WAITS, Actor.IGNORES));
    assertThat(subject().apart(2, "").run(Simulation.of(model)).answer().count("slow", "seen"))
        .isEqualTo(1);
  }

  @Test
  default void aFarEventRunsEarlyOnlyAFewTimes() {
    assertThat(runsOfAFarEvent("")).isBetween(1L, 8L);
    if (subject().isOptimistic()) {
      assertThat(runsOfAFarEvent("window=off batch=1")).isBetween(2L, 8L);
      assertThat(runsOfAFarEvent("window=off batch=1 wait-queue=off")).isGreaterThan(8);
    }
  }

  /** A slow source feeds a sink, whose own event comes after all of the source's. */
  private long runsOfAFarEvent(String options) {
    AtomicLong runs = new AtomicLong();
    Model model = ContractPart.newModel();
    model.add(
        "source",
        Actor.of(
            Actor.wakesAt(0),
            (lp, event) -> {
              LockSupport.parkNanos(200_000);
              lp.post(1, 1, 1);
              if (lp.seen < 300) {
                lp.post(0, 10, 0);
              }
            }));
    model.add(
        "sink", Actor.of(Actor.wakesAt(1_000_000), (lp, event) -> runs.addAndGet(1 - event.a())));
    assertThat(
            subject()
                .apart(2, options)
                .run(Simulation.of(model.channel(0, 1, 1)))
                .answer()
                .count("sink", "seen"))
        .isEqualTo(301);
    return runs.get();
  }
}
