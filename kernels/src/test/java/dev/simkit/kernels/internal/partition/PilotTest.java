package dev.simkit.kernels.internal.partition;

import static dev.simkit.kernels.internal.partition.Models.profile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.Stretch;
import dev.simkit.kernels.internal.partition.Models.Ticker;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PilotTest {
  @Test
  void aRunShorterThanTheBudgetIsCountedExactly() {
    Model model = new Model().until(100);
    model.add("source", () -> new Ticker(0, 10, 15, 1));
    model.add("sink", () -> new Ticker(100, 1, 0));
    ModelProfile profile = profile(model.channel(0, 1, 15));
    assertThat(profile.load().lpEvents()).containsExactly(10, 9);
    assertThat(profile.load().channelEvents()).containsExactly(9);
    assertThat(profile.expectedEvents()).isEqualTo(19);
  }

  @Test
  void theStartUpIsLeftOutOfTheLoad() {
    Model model = new Model().until(1_000_000);
    model.add("early", () -> new Ticker(0, 1, 0));
    model.add("late", () -> new Ticker(1000, 1, 0));
    long[] events = profile(model).load().lpEvents();
    assertThat(events[1]).isPositive().isEqualTo(events[0]);
  }

  @Test
  void aShortRunGetsAShortPilot() {
    Model model = Models.tickers(LongStream.generate(() -> 1).limit(100).toArray());
    ModelProfile profile = profile(model.channel(0, 1, 1).until(10_000));
    assertThat(profile.expectedEvents()).isCloseTo(1_000_000, within(1000.0));
    assertThat(profile.pilotEvents()).isBetween(10_000L, 30_000L);
  }

  @Test
  void aRisingRateEarnsALongerPilot() {
    Model model = new Model().until(10_000);
    model.addAll("lp", 100, i -> new Ticker(10L * i, 1, 0));
    long whole = 100 * 10_000 - 10 * (99 * 100 / 2);
    ModelProfile profile = profile(model.channel(0, 1, 1));
    assertThat(profile.expectedEvents()).isLessThan((double) whole);
    assertThat(profile.pilotEvents()).isBetween(whole / 40, whole / 16);
  }

  @Test
  void aModelWithoutAnEndStopsAtTheBudget() {
    Model model = new Model();
    model.add("clock", () -> new Ticker(0, 1, 0));
    ModelProfile profile = profile(model);
    assertThat(profile.expectedEvents()).isInfinite();
    assertThat(profile.pilotEvents()).isLessThan(20_000);
  }

  @Test
  void aModelWithoutAnEndLeavesAllButItsStartToTheKernel() {
    Model model = new Model();
    model.addAll("lp", 200, i -> new Ticker(0, 1, 0));
    ModelProfile profile = profile(model.channel(0, 1, 1));
    assertThat(profile.expectedEvents()).isInfinite();
    assertThat(profile.pilotEvents()).isBetween(100_000L, 101_000L);
  }

  @Test
  void aFailureInThePilotIsTheRunsOwn() {
    Model model = new Model();
    model.add("sends nowhere", () -> new Ticker(0, 1, 0, 7));
    assertThatThrownBy(profile(model)::load)
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("sends nowhere failed at 0s");
  }

  @Test
  void smallStepsContinueOnePilotAndThenLeaveTheEventsToTheKernel() {
    Model model = Models.tickers(1, 1, 1, 1).channel(0, 1, 5).until(1_000_000);
    Simulation simulation =
        Simulation.of(model).kernel("wai").threads(2).option("active-workers", "all");
    Report unbroken = simulation.run();
    PausedRun run = simulation.start();
    LongStream.rangeClosed(1, 40).forEach(step -> run.advanceTo(100 * step));
    Report stepped = run.finish();
    assertThat(stepped.fingerprint()).isEqualTo(unbroken.fingerprint());
    assertThat(stepped.stretches()).extracting(Stretch::kernel).containsExactly("pilot", "wai");
    assertThat(stepped.stretches().get(0).events())
        .isCloseTo(unbroken.stretches().get(0).events(), within(512L));
  }

  @Test
  void theOptionLimitsIt() {
    Simulation simulation =
        Simulation.of(Models.tickers(1, 1, 1, 1).until(1000)).kernel("warp").threads(2);
    assertThat(simulation.option("pilot", "6").run().kernelStats())
        .containsEntry("pilotEvents", 6L);
    assertThat(simulation.option("pilot", "0").run().stretches()).noneMatch(Stretch::isPilot);
  }

  @Test
  void anInterruptOfALaterStepOfThePilotGivesATruePrefix() {
    Model model = Models.tickers(1, 1, 1, 1).channel(0, 1, 5).until(1_000_000);
    LongConsumer interrupt =
        time -> {
          if (time > 100) {
            Thread.currentThread().interrupt();
          }
        };
    PausedRun run = Simulation.of(model).kernel("wai").threads(2).progress(interrupt).start();
    Report report = run.advanceTo(10).advanceTo(1000).report();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(report.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(report.committedEvents()).isEqualTo(4 * report.time());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "wai"})
  void aModelOverTheLimitHasNoPilotOnAnyKernel(String kernel) {
    Model model = new Model().until(30).channelsBetweenAll(10);
    model.addAll(
        "lp",
        16_385,
        index ->
            new Lp() {
              @Override
              protected void initialize() {
                send(self(), 10, 0);
              }

              @Override
              protected void process(Event event) {
                send(self(), 10, 0);
              }
            });
    Report report = Simulation.of(model).kernel(kernel).threads(2).run();
    assertThat(report.stretches()).extracting(Stretch::kernel).singleElement().isIn("wai", "tas");
  }
}
