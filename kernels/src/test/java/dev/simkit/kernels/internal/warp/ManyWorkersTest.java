package dev.simkit.kernels.internal.warp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.MessageRouter;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Counts what workers do to shared memory, on a ring of PHOLD with no lookahead and 512 LPs for
 * each. One thread takes their steps in turn, as if each had a core of the same speed, so the
 * counts are the same on any machine.
 */
class ManyWorkersTest {
  private static final int LPS_PER_WORKER = 512;
  private static final double REMOTE = 0.25;
  private static final long MEAN_TICKS = 1_000_000;

  private record Costs(double polls, double sharedWrites, double wakeUps) {}

  private static final class Sender extends Lp {
    private final int lps;
    private final int reach;

    Sender(int lps, int reach) {
      this.lps = lps;
      this.reach = reach;
    }

    @Override
    protected void initialize() {
      send(self(), random().exponentialTicks(MEAN_TICKS), 0);
    }

    @Override
    protected void process(Event event) {
      send(
          random().chance(REMOTE)
              ? Math.floorMod(self() + random().nextInt(2 * reach) - reach, lps)
              : self(),
          random().exponentialTicks(MEAN_TICKS),
          0);
    }
  }

  private static Costs costsOfAnEvent(int workers, int reach) {
    int lps = LPS_PER_WORKER * workers;
    Model model = new Model();
    model.addAll("lp", lps, index -> new Sender(lps, reach));
    // The usual event limit goes by the heap, and a small one would tighten flow control.
    Run run =
        new Run(
            RunPlan.of(
                Simulation.of(model)
                    .threads(workers)
                    .maxEvents(10_000_000)
                    .until(40 * MEAN_TICKS)));
    long[] broadcasts = {0};
    WarpStretch stretch =
        new WarpStretch(
            run,
            WarpOptions.read(Settings.of(Map.of())),
            new WorkerPool(workers, workers),
            IntStream.range(0, lps).map(lp -> lp / LPS_PER_WORKER).toArray(),
            EventKey.NEVER,
            () -> broadcasts[0]++);
    long steps = 0;
    for (; !stretch.context.gvt.isFinished(); steps += workers) {
      stretch.workers.forEach(WarpWorker::step);
    }

    Map<String, Object> stats = new HashMap<>();
    double events = (double) stretch.finish(stats).committedEvents();
    // A step also reads GVT and the clocks, and writes its clock. Each report is written once and
    // read once.
    long clocks = stretch.context.clocks.areUsed() ? steps : 0;
    long reports = (Long) stats.get("gvtRounds") * workers;
    return new Costs(
        (double) (sum(stretch, router -> router.polls) + steps + clocks * (workers - 1) + reports)
            / events,
        (double) (sum(stretch, router -> router.sharedWrites) + clocks + 2 * reports) / events,
        (double) (sum(stretch, router -> router.wakeUps) + (clocks + broadcasts[0]) * workers)
            / events);
  }

  private static long sum(WarpStretch stretch, ToLongFunction<MessageRouter> count) {
    return stretch.workers.stream().map(worker -> worker.router).mapToLong(count).sum();
  }

  @Test
  void pollsSharedWritesAndWakeUpsGrowNoFasterThanTheLogarithmOfTheWorkers() {
    Costs two = costsOfAnEvent(2, LPS_PER_WORKER);

    for (int logarithm = 2; logarithm <= 6; logarithm++) {
      Costs more = costsOfAnEvent(1 << logarithm, LPS_PER_WORKER);

      assertThat(more.polls).isLessThanOrEqualTo(logarithm * two.polls);
      assertThat(more.sharedWrites).isLessThanOrEqualTo(logarithm * two.sharedWrites);
      assertThat(more.wakeUps).isLessThanOrEqualTo(logarithm * two.wakeUps);
    }
  }

  /**
   * Every event that leaves a worker may then be the only one for its mailbox, which it has to
   * announce.
   */
  @Test
  void whereAnyLpSendsToAnyTheyGrowOnlyByWhatEachRemoteEventNeeds() {
    Costs two = costsOfAnEvent(2, LPS_PER_WORKER);
    Costs many = costsOfAnEvent(64, 32 * LPS_PER_WORKER);

    assertThat(many.polls).isLessThan(two.polls + REMOTE);
    assertThat(many.sharedWrites).isLessThan(two.sharedWrites + 3 * REMOTE);
    assertThat(many.wakeUps).isLessThan(two.wakeUps + REMOTE);
  }
}
