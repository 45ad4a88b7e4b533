package dev.simkit.federation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.Stretch;
import dev.simkit.api.Tick;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class FederateTest {
  private static Simulation inBlocks(Model model, long end) {
    return Simulation.of(model)
        .threads(1)
        .until(end)
        .option("partition", "block")
        .option("pilot", "0");
  }

  private static Report reportOf(List<Ranks.Result> results) {
    assertThat(results).allSatisfy(result -> assertThat(result.thrown()).isNull());
    assertThat(results.stream().skip(1)).allMatch(result -> result.report() == null);
    return results.get(0).report();
  }

  @Test
  void aProcessThatKeepsOnlyItsOwnLpsStillRunsEveryFactoryAndFindsWhatTheyShare() {
    Function<Boolean, Model> models =
        shares -> {
          long[][] rows = new long[6][1];
          AtomicLong made = new AtomicLong();
          Model model = new Model(Tick.SECOND).until(50).channelsBetweenAll(1);
          model.addAll(
              "lp",
              6,
              index -> new RowLp(rows[shares ? index % 5 : index], made.incrementAndGet()));
          return model;
        };
    Function<Boolean, List<Ranks.Result>> runs =
        shares ->
            Ranks.local(
                3,
                rank ->
                    Ranks.job(inBlocks(models.apply(shares), 50).option("check-sharing", "off")));

    Report report = reportOf(runs.apply(false));
    assertThat(report.fingerprint())
        .isEqualTo(Simulation.of(models.apply(false)).run().fingerprint());
    assertThat(report.warnings()).isEmpty();
    assertThat(runs.apply(true).get(0).thrown())
        .hasMessageContainingAll("lp[0] (in ", "lp[5] (in ", "share a mutable long[]");
  }

  @Test
  void factoriesThatCountOrShareOutATableGiveTheSequentialAnswer() {
    Supplier<Model> models =
        () -> {
          long[][] rows = new long[6][1];
          AtomicLong made = new AtomicLong();
          Model model = new Model(Tick.SECOND).until(5000);
          model.addAll("lp", 6, index -> new RowLp(rows[index], made.incrementAndGet()));
          IntStream.range(0, 6).forEach(lp -> model.channel(lp, (lp + 1) % 6, 1));
          return model;
        };
    Report report =
        reportOf(Ranks.local(2, rank -> Ranks.job(Simulation.of(models.get()).threads(1))));
    assertThat(report.fingerprint()).isEqualTo(Simulation.of(models.get()).run().fingerprint());
    assertThat(report.result("lp[5]", "row")).isEqualTo(6 * 4999L);
    assertThat(report.stretches()).extracting(Stretch::kernel).containsExactly("pilot", "wai");
    assertThat(report.warnings()).isEmpty();
  }

  private static final class RowLp extends Lp {
    private final long[] row;
    private final long number;

    RowLp(long[] row, long number) {
      this.row = row;
      this.number = number;
    }

    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      row[0] += number;
      send((self() + 1) % 6, 1, 0);
    }

    @Override
    protected void report(Results out) {
      out.count("row", row[0]);
    }
  }

  @Test
  void processesMayHaveDifferentNumbersOfThreads() {
    Model model = ScriptedLp.model(9, lp -> lp.post(4, "hello"));
    Report report =
        reportOf(Ranks.local(2, rank -> Ranks.job(inBlocks(model, 50).threads(rank + 1))));
    assertThat(report.fingerprint()).isEqualTo(Simulation.of(model).until(50).run().fingerprint());
    assertThat(report.threads()).isEqualTo(3);
    assertThat(report.kernelStats()).containsEntry("processes", 2L).containsEntry("workers", 3L);
  }

  @Test
  void conditionalEventsTakeARoundForEachLookaheadBetweenProcessesAndNotWithinThem() {
    Model model = ScriptedLp.unconnected(4, lp -> {}).channel(1, 2, 100).channel(2, 1, 100);
    model.channel(0, 1, 1).channel(3, 2, 1);
    Simulation simulation = inBlocks(model, 1000).option("protocol", "conditional");

    Report report = reportOf(Ranks.local(2, rank -> Ranks.job(simulation)));

    assertThat((Long) report.kernelStats().get("gvtRounds")).isBetween(1000L / 100, 1000L / 10);
    assertThat(report.kernelStats())
        .containsEntry("protocol", "conditional")
        .containsEntry("clockFrames", 0L);
  }

  @Test
  void payloadsLargerThanAnyBufferCrossInBothDirections() {
    List<Integer> large = IntStream.range(0, 150_000).boxed().toList();
    Model model = ScriptedLp.model(2, lp -> lp.post(lp.isAt(0, 1) ? 1 : 0, large));
    Report report = reportOf(Ranks.local(2, rank -> Ranks.job(inBlocks(model, 3))));
    assertThat(report.fingerprint()).isEqualTo(Simulation.of(model).until(3).run().fingerprint());
    assertThat(report.kernelStats()).containsEntry("remoteEvents", 2L);
  }

  @Test
  @Deterministic // Its handlers only wait, and measure that.
  void anEventLongerThanTheTimeoutIsNotTakenForDeathAndTheOtherProcessSleepsThroughIt() {
    long pause = Duration.ofMillis(1200).toNanos();
    AtomicLong processorNanos = new AtomicLong();
    Consumer<ScriptedLp> action =
        lp -> {
          long end = System.nanoTime() + pause;
          while (lp.isAt(0, 2) && System.nanoTime() < end) {
            LockSupport.parkNanos(pause / 10);
          }
          if (lp.isAt(3, 5)) {
            processorNanos.set(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
          }
        };
    // The last two LPs run out of events, and then their clocks could push each other on for ever.
    Model model =
        ScriptedLp.unconnected(6, action).channel(0, 3, 1).channel(4, 5, 1).channel(5, 4, 1);
    Simulation simulation = inBlocks(model, 6).option("timeout", "800ms").option("cluster", "off");
    reportOf(Ranks.local(2, rank -> Ranks.job(simulation)));
    assertThat(processorNanos.get()).isBetween(1L, pause / 3);
  }
}
