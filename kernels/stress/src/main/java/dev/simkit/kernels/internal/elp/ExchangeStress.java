package dev.simkit.kernels.internal.elp;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.WorkerPool;
import dev.simkit.stress.TickingPair;
import java.util.Map;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJ_Result;

/**
 * Two threads share the scheduler through a small run, in each architecture. Any outcome that is
 * not listed is a failure.
 */
public final class ExchangeStress {
  private static final ElpOptions OPTIONS =
      ElpOptions.read(Settings.of(Map.of("active-workers", "all", "heavy", "0us")));

  private ExchangeStress() {}

  private static CentralScheduler scheduler(Run run) {
    Calendar queue = new Calendar();
    run.initialize(queue);
    return new CentralScheduler(run, queue, OPTIONS, 2, new ElpStatistics(queue.size()));
  }

  /** The lock orders each use of the queue, and of the LPs, before the next. */
  @JCStressTest
  @Outcome(id = TickingPair.IN_STEP, expect = ACCEPTABLE, desc = "every event ran in order")
  @State
  public static class PeersTakeTurns {
    private final Run run = TickingPair.newRun();
    private final PeerWorkers peers =
        new PeerWorkers(scheduler(run), new ActiveWorkers(new WorkerPool(2), 2));

    @Actor
    public void one() {
      peers.work(0);
    }

    @Actor
    public void other() {
      peers.work(1);
    }

    @Arbiter
    public void afterwards(JJ_Result result) {
      TickingPair.recordResult(run, result);
    }
  }

  /** The two queues order each use of a batch before the next. */
  @JCStressTest
  @Outcome(id = TickingPair.IN_STEP, expect = ACCEPTABLE, desc = "every event ran in order")
  @State
  public static class BatchesGoToAWorkerAndBack {
    private final Run run = TickingPair.newRun();
    private final MasterAndWorkers team =
        new MasterAndWorkers(scheduler(run), new ActiveWorkers(new WorkerPool(2), 2));

    @Actor
    public void master() {
      team.work(0);
    }

    @Actor
    public void worker() {
      team.work(1);
    }

    @Arbiter
    public void afterwards(JJ_Result result) {
      TickingPair.recordResult(run, result);
    }
  }
}
