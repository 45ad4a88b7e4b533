package dev.simkit.kernels.internal.warp;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.Mailboxes;
import dev.simkit.kernels.internal.sync.MessageRouter;
import dev.simkit.kernels.internal.sync.WorkerPool;
import dev.simkit.stress.Events;
import java.util.List;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJ_Result;

/**
 * A worker that reads another's final time then finds all that was sent before it. Any outcome that
 * is not listed is a failure.
 */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "not yet")
@Outcome(id = "0, 1", expect = ACCEPTABLE, desc = "only the event")
@Outcome(id = "4, 1", expect = ACCEPTABLE, desc = "the final time and the event")
@State
public class FinalTimeStress {
  private final WorkerClocks clocks = new WorkerClocks(new WorkerPool(2, 2));
  private final Mailboxes mailboxes = new Mailboxes(2, new int[] {1, 0}, worker -> {});
  private final List<BufferPool> pools = BufferPool.create(2, true);
  private final Calendar delivered = new Calendar();
  private final MessageRouter sending = router(0);
  private final MessageRouter receiving = router(1);

  private MessageRouter router(int worker) {
    return new MessageRouter(mailboxes, worker, delivered, (events, slot) -> {}, pools.get(worker));
  }

  @Actor
  public void sender() {
    sending.send(Events.one(5, 0), 0);
    sending.flush();
    clocks.publish(0, 4, 4);
  }

  @Actor
  public void receiver(JJ_Result result) {
    result.r1 = clocks.finalTimeOfOthers(1);
    receiving.receive();
    result.r2 = delivered.size();
  }
}
