package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.TraceLine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;

/** How a run shares the JVM. The {@link Watchdog} checks of every run that it leaves no thread. */
interface ThreadContract extends ContractPart {
  @Test
  default void independentEventsReallyRunOnTwoThreadsAtOnce() {
    assumeTrue(subject().usesEveryThread());
    List<Gate> arrived = List.of(Gate.closed(), Gate.closed());
    BiConsumer<Actor, Event> meet =
        (lp, event) -> {
          arrived.get(lp.id()).open();
          arrived.get(1 - lp.id()).pass();
        };
    Model model = ContractPart.newModel().channelsBetweenAll(1000);
    model.addAll("lp", 2, index -> new Actor(Actor.wakesAt(0), meet));

    ObservedRun run = subject().apart(2, "").run(Simulation.of(model));

    assertThat(run.answer().events()).isEqualTo(2);
    assertThat(run.stat("workers")).isEqualTo(2);
  }

  @Test
  default void runsInARowAndRunsAtOnceEachEqualARunAlone() {
    RandomModelSpec spec =
        new RandomModelSpec(
            18,
            9,
            RandomModelSpec.Wiring.PAIRS,
            300,
            1,
            RandomModelSpec.NO_END,
            5,
            false,
            false,
            Behaviour.LAST_BEAT,
            false);
    Model model = RandomLp.model(spec, RandomLp.Observer.NONE);
    Answer alone = Setup.SEQUENTIAL.run(Simulation.of(model)).answer();
    assertThat(alone.events()).isGreaterThan(500);

    for (Setup setup : subject().threadCounts()) {
      Simulation twice = Simulation.of(model);
      setup.run(twice).mustGive(alone);
      setup.run(twice).mustGive(alone);

      Watchdog<ObservedRun> beside =
          Watchdog.start("beside", () -> setup.run(Simulation.of(model)));
      setup.run(Simulation.of(model)).mustGive(alone);
      beside.result().mustGive(alone);
    }
  }

  @Test
  default void anInterruptStopsAnEndlessRunWithAWholePrefixOfItsTrace() {
    for (Setup setup : subject().setups()) {
      Gate underWay = Gate.closed();
      AtomicLong lines = new AtomicLong();
      Consumer<TraceLine> reader =
          line -> {
            long index = lines.getAndIncrement();
            assertThat(line).isEqualTo(new TraceLine(index / 3, "lp[" + index % 3 + "]", "tick"));
            underWay.open();
          };
      Simulation simulation = setup.applyTo(Simulation.of(endless()).trace(reader));
      Watchdog<Report> run = Watchdog.start(setup.toString(), () -> interrupted(simulation));

      underWay.pass();
      run.interrupt();

      assertThat(run.result(Duration.ofSeconds(10)).stopReason()).isEqualTo(StopReason.INTERRUPTED);
    }
  }

  @Test
  default void anInterruptBeforeTheRunStopsItToo() {
    for (Setup setup : subject().threadCounts()) {
      Simulation simulation = setup.applyTo(Simulation.of(endless()));
      Watchdog<Report> run =
          Watchdog.start(
              setup.toString(),
              () -> {
                Thread.currentThread().interrupt();
                return interrupted(simulation);
              });

      assertThat(run.result().stopReason()).isEqualTo(StopReason.INTERRUPTED);
    }
  }

  @Test
  @Deterministic // Its LPs interrupt the run.
  default void anInterruptDuringTheSetUpOrThePilotStopsItAtTheNextLpOrEvent() {
    int lps = 50;
    for (Setup setup : subject().threadCounts()) {
      // Each LP is made and initialised. A pilot's events, if there is one, come next.
      for (int fatalStep : new int[] {lps / 2, lps + lps / 2, 2 * lps + 1}) {
        AtomicInteger steps = new AtomicInteger();
        AtomicReference<Thread> caller = new AtomicReference<>();
        Runnable step =
            () -> {
              caller.compareAndSet(null, Thread.currentThread());
              if (steps.incrementAndGet() == fatalStep) {
                caller.get().interrupt();
              }
            };
        Simulation simulation = setup.applyTo(Simulation.of(endless(lps, step)));

        Report report = Watchdog.start(setup.toString(), () -> interrupted(simulation)).result();

        assertThat(report.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        if (fatalStep <= 2 * lps || report.results().isEmpty()) {
          assertThat(steps).as("the steps of %s", setup).hasValue(fatalStep);
          assertThat(report.committedEvents()).isZero();
        }
      }
    }
  }

  @Test
  default void aTraceConsumerThatThrowsEndsTheRunWithThatException() {
    for (Setup setup : subject().setups()) {
      RuntimeException full = new UncheckedIOException(new IOException("the disk is full"));
      AtomicInteger lines = new AtomicInteger();
      Consumer<TraceLine> writer =
          line -> {
            if (lines.incrementAndGet() >= 100) {
              throw full;
            }
          };

      assertThatThrownBy(() -> setup.run(Simulation.of(endless()).trace(writer), List.of()))
          .as("%s", setup)
          .isSameAs(full);
      assertThat(lines).as("lines offered by %s", setup).hasValue(100);
    }
  }

  @Test
  default void aProgressListenerThatThrowsEndsTheRunWithThatException() {
    for (Setup setup : subject().threadCounts()) {
      RuntimeException closed = new IllegalStateException("the terminal is closed");
      LongConsumer listener =
          time -> {
            throw closed;
          };

      assertThatThrownBy(() -> setup.run(Simulation.of(endless()).progress(listener), List.of()))
          .as("%s", setup)
          .isSameAs(closed);
    }
  }

  private static Report interrupted(Simulation simulation) {
    Report report = simulation.run();
    assertThat(Thread.interrupted()).as("the interrupt stays set").isTrue();
    return report;
  }

  /** Returns three LPs that each write a line every second, for ever. */
  private static Model endless() {
    return endless(3, () -> {});
  }

  /** Returns such LPs, which call back as each is made, is initialised and has an event. */
  private static Model endless(int lps, Runnable step) {
    Model model = ContractPart.newModel().channelsBetweenAll(10);
    BiConsumer<Actor, Event> tick =
        (lp, event) -> {
          step.run();
          lp.say("tick");
          lp.post(lp.id(), 1, 0);
        };
    model.addAll(
        "lp",
        lps,
        index -> {
          step.run();
          return new Actor(Actor.wakesAt(0).andThen(lp -> step.run()), tick);
        });
    return model;
  }
}
