package dev.simkit.kernels.internal.conservative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.MessageRouter;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Counts what the conservative kernels' parts do to shared memory, on PHOLD with 256 LPs for each.
 * One thread takes their passes in turn, so the counts are the same on any machine.
 */
class ManyPartsTest {
  private static final int LPS_PER_PART = 256;
  private static final double REMOTE = 0.25;
  private static final long LOOKAHEAD_TICKS = 200_000;
  private static final long MEAN_TICKS = 1_000_000;

  private record Costs(double polls, double sharedWrites, double wakeUps) {}

  private static final class Sender extends Lp {
    private final int lps;
    private final boolean ring;

    Sender(int lps, boolean ring) {
      this.lps = lps;
      this.ring = ring;
    }

    @Override
    protected void initialize() {
      send(self(), random().exponentialTicks(MEAN_TICKS), 0);
    }

    @Override
    protected void process(Event event) {
      int other = ring ? (self() + LPS_PER_PART) % lps : random().nextInt(lps);
      send(
          random().chance(REMOTE) ? other : self(),
          LOOKAHEAD_TICKS + random().exponentialTicks(MEAN_TICKS),
          0);
    }
  }

  private static Simulation phold(int parts, boolean ring, long lookaheadTicks) {
    int lps = LPS_PER_PART * parts;
    Model model = new Model();
    model.addAll("lp", lps, index -> new Sender(lps, ring));
    for (int lp = 0; ring && lp < lps; lp++) {
      model.channel(lp, (lp + LPS_PER_PART) % lps, lookaheadTicks);
    }
    return Simulation.of(ring ? model : model.channelsBetweenAll(lookaheadTicks))
        .threads(parts)
        .maxEvents(10_000_000)
        .until(20 * MEAN_TICKS);
  }

  private static Costs costsOfAnEvent(int parts, boolean ring) {
    Run run = new Run(RunPlan.of(phold(parts, ring, LOOKAHEAD_TICKS)));
    long[] broadcasts = {0};
    ClusterNetwork network =
        new ClusterNetwork(
            run,
            ConservativeOptions.read(Settings.of(Map.of()), Protocol.ACCELERATED),
            new ClusterPlacement(
                IntStream.range(0, run.lps().length).map(lp -> lp / LPS_PER_PART).toArray(),
                IntStream.range(0, parts).toArray(),
                Map.of()),
            0,
            parts,
            () -> broadcasts[0]++);
    long advances = 0;
    while (!network.gvt().isFinished()) {
      for (ClusterScheduler scheduler : network.schedulers()) {
        advances += scheduler.pass() ? scheduler.clusters().get(0).neighbours().count() : 0;
        scheduler.joinGvtRound(!scheduler.ranEvents());
      }
    }
    Map<String, Object> stats = new HashMap<>();
    double events = (double) network.finish(stats).committedEvents();
    // Each report is written once and read once. A pass reads GVT, and a channel's clock with its
    // counts.
    long reports = (Long) stats.get("gvtRounds") * parts;
    long polls = reports;
    long writes = 2 * reports;
    for (ClusterScheduler scheduler : network.schedulers()) {
      MessageRouter router = scheduler.executor.router;
      polls += scheduler.passes + 2 * scheduler.polls + (router == null ? 0 : router.polls);
      writes += router == null ? scheduler.passes : router.sharedWrites;
      for (OutputChannel output : scheduler.clusters().get(0).outputs) {
        writes += output.sent() + scheduler.visits;
      }
    }
    return new Costs(
        (double) polls / events,
        (double) writes / events,
        (double) (advances + broadcasts[0] * parts) / events);
  }

  @Test
  void onARingPollsSharedWritesAndWakeUpsGrowNoFasterThanTheLogarithmOfTheParts() {
    Costs two = costsOfAnEvent(2, true);
    for (int logarithm = 2; logarithm <= 6; logarithm++) {
      Costs more = costsOfAnEvent(1 << logarithm, true);
      assertThat(more.sharedWrites).isLessThanOrEqualTo(logarithm * two.sharedWrites);
      assertThat(more.wakeUps).isLessThanOrEqualTo(logarithm * two.wakeUps);
    }
  }

  @Test
  void whereAnyLpSendsToAnySixtyFourPartsCostAtMostSixTimesAsMuchAsTwo() {
    Costs two = costsOfAnEvent(2, false);
    Costs many = costsOfAnEvent(64, false);
    assertThat(many.polls).isLessThanOrEqualTo(6 * two.polls);
    assertThat(many.sharedWrites).isLessThanOrEqualTo(6 * two.sharedWrites);
    assertThat(many.wakeUps).isLessThanOrEqualTo(6 * two.wakeUps);
  }

  @ParameterizedTest
  @CsvSource({"wai, 200000", "tas, 200000", "wai, 0", "tas, 0"})
  void partsWithMailboxesGiveTheSequentialAnswerThroughAPause(String kernel, long lookaheadTicks) {
    Simulation simulation =
        phold(10, false, lookaheadTicks)
            .until(lookaheadTicks == 0 ? MEAN_TICKS / 4 : 4 * MEAN_TICKS);
    Report expected = simulation.run();
    Report actual =
        simulation
            .kernel(kernel)
            .option("partition", "block")
            .option("pilot", "0")
            .option("active-workers", "all")
            .start()
            .advanceTo(MEAN_TICKS / 8)
            .finish();
    assertThat(actual.fingerprint()).isEqualTo(expected.fingerprint());
    assertThat(actual.kernelStats()).containsEntry("nullMessages", 0L);
  }
}
