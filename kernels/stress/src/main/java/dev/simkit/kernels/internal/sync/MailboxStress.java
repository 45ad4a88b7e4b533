package dev.simkit.kernels.internal.sync;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import dev.simkit.api.internal.Executor;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.stress.Events;
import dev.simkit.stress.TickingPair;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJ_Result;

/** Messages between workers. Any outcome that is not listed is a failure. */
public final class MailboxStress {
  // Only read, so all trials can share them.
  private static final Run RUN = TickingPair.newRun();
  private static final Executor EXECUTOR = new Executor(RUN.plan());

  private MailboxStress() {}

  /** Three of four workers, which are enough for inboxes to use flags. The third has LP 0. */
  private static final class ThreeWorkers {
    final Gvt gvt = new Gvt(RUN, 0, () -> {});
    final Mailboxes mailboxes = new Mailboxes(4, new int[] {2, 0}, worker -> {});
    final List<BufferPool> pools = BufferPool.create(3, true);
    final Calendar delivered = new Calendar();
    final List<MessageRouter> routers =
        IntStream.range(0, 3)
            .mapToObj(
                worker ->
                    new MessageRouter(
                        mailboxes,
                        worker,
                        delivered,
                        gvt.join(EXECUTOR)::include,
                        pools.get(worker)))
            .toList();

    void post(int worker, long time) {
      routers.get(worker).send(Events.one(time, 0), 0);
      routers.get(worker).flush();
    }

    void collect(JJ_Result result) {
      routers.get(2).receive();
      result.r1 = delivered.size();
      result.r2 = Events.first(delivered);
    }
  }

  /** The first message opens a mailbox while the receiver looks through its mailboxes. */
  @JCStressTest
  @Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "not yet")
  @Outcome(id = "1, 5", expect = ACCEPTABLE, desc = "the whole event")
  @State
  public static class ANewMailboxIsSeenWhole {
    private final ThreeWorkers workers = new ThreeWorkers();

    @Actor
    public void sender() {
      workers.post(0, 5);
    }

    @Actor
    public void receiver(JJ_Result result) {
      workers.collect(result);
    }
  }

  /** Two workers open mailboxes to the same receiver at once. */
  @JCStressTest
  @Outcome(id = "2, 5", expect = ACCEPTABLE, desc = "both events")
  @State
  public static class NoMailboxIsLost {
    private final ThreeWorkers workers = new ThreeWorkers();

    @Actor
    public void one() {
      workers.post(0, 5);
    }

    @Actor
    public void other() {
      workers.post(1, 6);
    }

    @Arbiter
    public void receiver(JJ_Result result) {
      workers.collect(result);
    }
  }
}
