package dev.simkit.kernels.internal.warp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One thread takes the workers' steps in a chosen order, so each case is the same on any machine.
 */
class SafeZoneTest {
  private static final int LPS = 240;
  private static final long MEAN_TICKS = 3_000;

  /**
   * Sends to other LPs with the least delay allowed, so that a zone one tick too wide would show.
   */
  private static final class Sender extends Lp {
    private final long lookaheadTicks;

    Sender(long lookaheadTicks) {
      this.lookaheadTicks = lookaheadTicks;
    }

    @Override
    protected void initialize() {
      send(self(), random().exponentialTicks(MEAN_TICKS), 0);
    }

    @Override
    protected void process(Event event) {
      if (random().chance(0.3)) {
        send(random().nextInt(LPS), lookaheadTicks, 0);
      } else {
        send(self(), random().exponentialTicks(MEAN_TICKS), 0);
      }
    }
  }

  private static Run newRun(int workers, long lookaheadTicks, long maxEvents) {
    Model model = new Model();
    model.addAll("lp", LPS, index -> new Sender(lookaheadTicks));
    model.channelsBetweenAll(lookaheadTicks);
    return new Run(
        RunPlan.of(
            Simulation.of(model).threads(workers).maxEvents(maxEvents).until(200 * MEAN_TICKS)));
  }

  private static Map<String, Object> runInTurns(Run run, int workers, IntSupplier nextWorker) {
    WarpStretch stretch =
        new WarpStretch(
            run,
            WarpOptions.read(Settings.of(Map.of())),
            new WorkerPool(workers, workers),
            IntStream.range(0, LPS).map(lp -> lp % workers).toArray(),
            EventKey.NEVER,
            () -> {});
    while (!stretch.context.gvt.isFinished()) {
      stretch.workers.get(nextWorker.getAsInt()).step();
    }
    Map<String, Object> stats = new HashMap<>();
    stretch.finish(stats);
    return stats;
  }

  private static long[] fingerprints(Run run) {
    return Arrays.stream(run.lps()).mapToLong(Lps::fingerprint).toArray();
  }

  @Test
  void workersThatKeepPaceSaveFewEventsAndNeedNoRoundForEachZone() {
    long lookaheadTicks = 1_000;
    int[] steps = {0};

    Map<String, Object> stats =
        runInTurns(newRun(2, lookaheadTicks, 10_000_000), 2, () -> steps[0]++ % 2);

    assertThat((Long) stats.get("savedEvents")).isLessThan((Long) stats.get("unsavedEvents") / 10);
    assertThat((Long) stats.get("gvtRounds")).isLessThan(200 * MEAN_TICKS / lookaheadTicks / 2);
  }

  /** Under the low event limit, workers also undo work of their own accord. */
  @ParameterizedTest
  @CsvSource({"2, 1000, 10000000", "3, 1000, 10000000", "2, 20, 245", "3, 20, 245"})
  void inAnyOrderOfStepsEachLpRunsTheEventsOfASequentialRun(
      int workers, long lookaheadTicks, long maxEvents) {
    Run sequential = newRun(1, lookaheadTicks, maxEvents);
    Calendar list = new Calendar();
    sequential.takeEvents(list);
    new SequentialLoop(sequential, list).runStretch();

    for (int seed = 0; seed < 5; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Run run = newRun(workers, lookaheadTicks, maxEvents);

      Map<String, Object> stats = runInTurns(run, workers, () -> random.nextInt(workers));

      assertThat(fingerprints(run)).isEqualTo(fingerprints(sequential));
      assertThat((Long) stats.get("rollbacks")).isPositive();
      assertThat((Long) stats.get("unsavedEvents")).isPositive();
    }
  }
}
