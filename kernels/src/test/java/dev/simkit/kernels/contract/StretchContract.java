package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.Stretch;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.CheckpointPlan;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.checkpoint.CheckpointHeader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * A run is the same however it is divided: by a pilot, a pause, an interrupt or an LP that ends it.
 */
interface StretchContract extends ContractPart {
  @Test
  default void factoriesRunOnceAndNoEventRunsTwiceForAPilot() {
    Answer expected = Setup.SEQUENTIAL.run(Simulation.of(withStateFromOutside())).answer();
    assertThat(expected.count("shop[3]", "memo")).isEqualTo(3 * 1000 + 4 - 5000);
    for (Setup setup : subject().withUsualPilot()) {
      setup.run(Simulation.of(withStateFromOutside())).mustGive(expected);
    }
    new Setup("auto", 2, "").run(Simulation.of(withStateFromOutside())).mustGive(expected);
  }

  @Test
  default void aReportSaysWhichEventsRanInThePilot() {
    for (Setup setup : subject().withUsualPilot()) {
      Report report =
          setup
              .run(Simulation.of(Actor.ring(ContractPart.newModel(), 4, 1, 1 << 20).until(1000)))
              .report();
      assertThat(report.stretches().stream().mapToLong(Stretch::events).sum()).isEqualTo(1000);
      Stretch last = report.stretches().get(report.stretches().size() - 1);
      assertThat(last.kernel())
          .as("%s", setup)
          .isEqualTo(report.kernel())
          .isNotEqualTo(Stretch.PILOT);
      assertThat(last.events())
          .isGreaterThanOrEqualTo(875)
          .isEqualTo(1000 - (Long) report.kernelStats().getOrDefault("pilotEvents", 0L));
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  default void anInterruptWhileWorkersAreFarApartReportsATruePrefix() {
    for (Setup setup : subject().setups()) {
      Gate underWay = Gate.closed();
      List<TraceLine> trace = new ArrayList<>();
      Simulation simulation =
          setup.applyTo(Simulation.of(slowAndFast(20_000, underWay)).trace(trace::add));
      Watchdog<Report> run = Watchdog.start(setup.toString(), simulation::run);
      underWay.pass();
      run.interrupt();
      Report report = run.result();
      assertThat(report.stopReason()).isEqualTo(StopReason.INTERRUPTED);
      assertThat(report.isFinished()).isFalse();
      Answer prefix =
          Setup.SEQUENTIAL
              .run(Simulation.of(slowAndFast(0, Gate.opened())).until(report.time()))
              .answer();
      assertThat(Answer.of(report, trace))
          .as("%s", setup)
          .usingRecursiveComparison()
          .ignoringFields("stopReason")
          .isEqualTo(prefix);
    }
  }

  @Test
  default void pausesAtATieInAZeroDelayChainWithATimerSetAndWithIdleWorkersChangeNothing() {
    Answer unbroken = Setup.SEQUENTIAL.run(Simulation.of(awkwardToPause())).answer();
    assertThat(unbroken.lines()).contains("alarm 7 at 25").doesNotContain("alarm 1 at 15");
    for (Setup setup : subject().threadCounts()) {
      // Ties and chains are at 10 and 20, the timer runs from 5 to 25, and nothing happens after
      // 26.
      Legs legs = Legs.on(setup, 0, 10, 10, 11, 15, 20, 21, 25, 500);
      legs.throughFiles(() -> Simulation.of(awkwardToPause())).mustGive(unbroken);
      if (subject().pausesInMemory()) {
        legs.inMemory(Simulation.of(awkwardToPause())).mustGive(unbroken);
      }
    }
  }

  @Test
  default void theResultsAtAPauseAreThoseOfARunThatEndsThere() {
    assumeTrue(subject().pausesInMemory());
    for (Setup setup : subject().threadCounts()) {
      PausedRun run = setup.applyTo(Simulation.of(awkwardToPause())).start();
      for (long time : new long[] {10, 11, 21}) {
        Report ended = Simulation.of(awkwardToPause()).until(time).run();
        Report paused = run.advanceTo(time).report();
        assertThat(Answer.of(paused, List.of()))
            .as("%s at %s", setup, time)
            .usingRecursiveComparison()
            .ignoringFields("stopReason")
            .isEqualTo(Answer.of(ended, List.of()));
        assertThat(paused.stopReason()).isEqualTo(StopReason.PAUSED);
        assertThat(paused.isFinished()).isFalse();
      }
    }
  }

  @Test
  default void anLpEndsTheRunAtTheSameEventEverywhere() {
    for (long delay : new long[] {0, 7}) {
      Agreement all = subject().everywhere(endedByAnLp().allowEndRun(delay));
      // Each of the four LPs has an event every second from 0.
      assertThat(all.answer().events()).isEqualTo(4 * (40 + delay + 1));
      assertThat(all.runs())
          .allSatisfy(
              run -> {
                assertThat(run.report().stopReason()).isEqualTo(StopReason.ENDED_BY_LP);
                assertThat(run.report().endedBy()).contains("lp[2]");
                assertThat(run.report().time()).isEqualTo(40 + delay);
                assertThat(run.report().isFinished()).isTrue();
              });
    }
  }

  @Test
  default void aRequestToEndSurvivesAPauseWithinItsDelay() {
    Model model = endedByAnLp().allowEndRun(7);
    Answer unbroken = Setup.SEQUENTIAL.run(Simulation.of(model)).answer();
    for (Setup setup : subject().threadCounts()) {
      Legs.on(setup, 40, 41, 45).throughFiles(() -> Simulation.of(model)).mustGive(unbroken);
    }
  }

  @Test
  default void aRequestToEndThatIsUndoneEndsNothing() {
    Answer answer =
        subject()
            .withStraggler(
                gate -> {
                  Model model = ContractPart.newModel().channelsBetweenAll(1).allowEndRun(0);
                  model.add(
                      "late",
                      Actor.of(
                          Actor.wakesAt(1),
                          (lp, event) -> {
                            gate.pass();
                            lp.post(1, 1, 1);
                          }));
                  model.add(
                      "hasty",
                      Actor.of(
                          lp -> {
                            lp.post(1, 10, 0);
                            lp.post(1, 20, 0);
                          },
                          (lp, event) -> {
                            lp.memo += event.a();
                            if (lp.memo == 0) {
                              event.endRun();
                              gate.open();
                            }
                          }));
                  return model;
                });
    assertThat(answer.count("hasty", "seen")).isEqualTo(3);
  }

  @Test
  default void endingTheRunMustBeAllowed() {
    assertThat(subject().onEachThreadCount(endedByAnLp()).answer().error())
        .contains("lp[2] failed at 40s", "Model.allowEndRun");
  }

  @Test
  default void checkpointsInRealTimeChangeNothing(@TempDir Path folder) {
    Answer unbroken =
        Setup.SEQUENTIAL.run(Simulation.of(slowAndFast(0, Gate.opened())).until(300)).answer();
    for (Setup setup : subject().threadCounts()) {
      Path file = folder.resolve("every-" + setup.threads() + ".ckpt");
      Set<Long> times = ConcurrentHashMap.newKeySet();
      Simulation simulation =
          Simulation.of(slowAndFast(100_000, Gate.opened()))
              .until(300)
              .checkpoint(file, Duration.ofMillis(1));
      RunPlan.setCheckpointClient(
          simulation,
          new CheckpointPlan.Client() {
            @Override
            public void written() {
              times.add(CheckpointHeader.of(file).time());
            }
          });
      setup.run(simulation).mustGive(unbroken);
      assertThat(times).as("%s", setup).contains(300L).hasSizeGreaterThan(1);
    }
  }

  /** Each shop has a row of one table, a number from a counter and a draw from one generator. */
  private static Model withStateFromOutside() {
    long[][] stock = {{0}, {1000}, {2000}, {3000}};
    AtomicLong made = new AtomicLong();
    SplittableRandom random = new SplittableRandom(42);
    Model model = ContractPart.newModel().until(5001);
    model.addAll(
        "shop", 4, index -> new Shop(stock[index], made.incrementAndGet(), random.nextInt(1000)));
    IntStream.range(0, 4).forEach(lp -> model.channel(lp, (lp + 1) % 4, 1));
    return model;
  }

  /** Passes a token on, and takes one from its row for each. */
  final class Shop extends Lp {
    private final long[] row;
    private final long number;
    private final long draw;

    Shop(long[] row, long number, long draw) {
      this.row = row;
      this.number = number;
      this.draw = draw;
    }

    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      row[0]--;
      send((self() + 1) % 4, 1, 0);
    }

    @Override
    protected void report(Results out) {
      out.count("memo", row[0] + number);
      out.count("draw", draw);
    }
  }

  /** Returns two LPs that never hear from each other. The first opens a gate at its 50th event. */
  private static Model slowAndFast(long slowNanos, Gate underWay) {
    Model model = ContractPart.newModel().channelsBetweenAll(1L << 40);
    model.addAll(
        "lp",
        2,
        index ->
            new Actor(
                Actor.wakesAt(0),
                (lp, event) -> {
                  if (index == 0) {
                    LockSupport.parkNanos(slowNanos);
                  }
                  if (index == 0 && lp.seen == 50) {
                    underWay.open();
                  }
                  lp.memo += lp.time();
                  if (lp.seen % 16 == 0) {
                    lp.say(lp.memo);
                  }
                  lp.post(index, 1, 0);
                }));
    return model;
  }

  private static Model awkwardToPause() {
    Model model = ContractPart.newModel().until(1000);
    model.addAll(
        "chain",
        3,
        index ->
            new Actor(
                lp -> {
                  lp.post(index, 10, 0);
                  lp.post(index, 20, 0);
                },
                (lp, event) -> {
                  lp.memo = 31 * lp.memo + event.sender();
                  lp.say("hop " + event.a());
                  if (event.a() < 5) {
                    lp.post((index + 1) % 3, 0, event.a() + 1);
                  }
                }));
    model.add(
        "timer",
        Actor.of(
            lp -> {
              lp.post(3, 5, 0);
              lp.post(3, 12, 0);
            },
            (lp, event) -> {
              if (event.kind() == Actor.ALARM) {
                lp.say("alarm " + event.a() + " at " + lp.time());
                lp.post(3, 2000, 0);
              } else {
                lp.alarm.set(lp.time() == 5 ? 10 : 13, lp.time() == 5 ? 1 : 7);
              }
            }));
    model.add("idle", Actor.of(Actor.wakesAt(900), Actor.IGNORES));
    IntStream.range(0, 3).forEach(lp -> model.channel(lp, (lp + 1) % 3, 0));
    return model;
  }

  /**
   * The LPs would never stop, and have all the lookahead they could want. One fails after the end.
   */
  private static Model endedByAnLp() {
    Model model = ContractPart.newModel().channelsBetweenAll(1000);
    model.addAll(
        "lp",
        4,
        index ->
            new Actor(
                Actor.wakesAt(0),
                (lp, event) -> {
                  if (lp.time() >= (index == 2 ? 40 : 41) && index > 0) {
                    event.endRun();
                  }
                  if (lp.time() == 48) {
                    throw new IllegalStateException("after the end");
                  }
                  lp.say("tick");
                  lp.post(index, 1, 0);
                }));
    return model;
  }
}
