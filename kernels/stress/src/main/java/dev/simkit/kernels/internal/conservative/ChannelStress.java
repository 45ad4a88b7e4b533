package dev.simkit.kernels.internal.conservative;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import dev.simkit.api.internal.EventKey;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.stress.Events;
import dev.simkit.stress.TickingPair;
import java.util.List;
import java.util.Map;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJ_Result;

/** Channels and their clocks. Any outcome that is not listed is a failure. */
public final class ChannelStress {
  private ChannelStress() {}

  /**
   * An ordered event for time 7 and an out-of-order one for time 6 are sent, and then the clock 8.
   */
  @JCStressTest
  @Outcome(id = "0, [0-3]", expect = ACCEPTABLE, desc = "the old clock, with any whole events")
  @Outcome(id = "8, 3", expect = ACCEPTABLE, desc = "the new clock, with both events")
  @State
  public static class AClockPublishesTheEventsBeforeIt {
    private final List<BufferPool> pools = BufferPool.create(2, true);
    private final Cluster from = new Cluster(0);
    private final Cluster to = new Cluster(1);
    private final ImportChannel channel =
        new ImportChannel(Channel.between(from, to, 1), lp -> to, pools.get(0));

    @Actor
    public void sender() {
      channel.add(Events.one(7, 0), 0, true);
      channel.add(Events.one(6, 0), 0, false);
      channel.publish();
      from.publishClock(8);
    }

    @Actor
    public void receiver(JJ_Result result) {
      InputChannel input = to.inputs[0];
      result.r1 = from.publishedClock();
      input.collect(pools.get(1));
      if (input.headTime != EventKey.NEVER) {
        result.r2 += Events.timeIfWhole(input.events(), input.index()) == 7 ? 1 : 100;
      }
      if (to.eventList.size() > 0) {
        result.r2 += Events.first(to.eventList) == 6 ? 2 : 100;
      }
    }
  }

  /** Two real schedulers run a small model to its end. */
  @JCStressTest
  @Outcome(id = TickingPair.IN_STEP, expect = ACCEPTABLE, desc = "every event ran in order")
  @State
  public static class SchedulersRunOnlySafeEvents {
    private static final ConservativeOptions OPTIONS =
        ConservativeOptions.read(Settings.of(Map.of("partition", "block")), Protocol.ACCELERATED);

    private final Run run = TickingPair.newRun();
    private final ClusterNetwork network =
        new ClusterNetwork(
            run,
            OPTIONS,
            Assignment.of(ModelProfile.withoutPilot(run.plan()), OPTIONS.partitioning(), 2),
            () -> {});

    @Actor
    public void one() {
      work(network.schedulers().get(0));
    }

    @Actor
    public void other() {
      work(network.schedulers().get(1));
    }

    private void work(ClusterScheduler scheduler) {
      while (!network.gvt().isFinished()) {
        scheduler.pass();
        scheduler.joinGvtRound(!scheduler.ranEvents());
      }
    }

    @Arbiter
    public void afterwards(JJ_Result result) {
      TickingPair.recordResult(run, result);
    }
  }
}
