package dev.simkit.kernels.internal.sync;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.stress.Events;
import dev.simkit.stress.TickingPair;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJ_Result;

/** Rounds of GVT between two members. Any outcome that is not listed is a failure. */
public final class GvtStress {
  // Only read, so all trials can share them.
  private static final Run RUN = TickingPair.newRun();
  private static final Executor EXECUTOR = new Executor(RUN.plan());
  private static final EventBlock EARLY = Events.one(5, 0);
  private static final EventBlock LATE = Events.one(9, 0);

  private GvtStress() {}

  private static void reportIfOwed(GvtMember member, EventBlock held) {
    if (member.isReportDue()) {
      member.include(held, 0);
      member.report(0, 0, false, 0);
    }
  }

  /** An event for time 5 is sent just as its receiver starts a round. Both hold one for time 9. */
  @JCStressTest
  @Outcome(id = "5, 0", expect = ACCEPTABLE, desc = "the sender counted it")
  @Outcome(id = "5, 1", expect = ACCEPTABLE, desc = "the receiver found it")
  @State
  public static class AnEventInTransitIsCounted {
    private final Gvt gvt = new Gvt(RUN, 0, () -> {});
    private final GvtMember sender = gvt.join(EXECUTOR);
    private final GvtMember receiver = gvt.join(EXECUTOR);
    private final PublishedLong sent = new PublishedLong();

    @Actor
    public void sender() {
      sender.include(EARLY, 0);
      sent.set(1);
      reportIfOwed(sender, LATE);
    }

    @Actor
    public void receiver(JJ_Result result) {
      gvt.startRound();
      if (receiver.isReportDue()) {
        result.r2 = sent.get();
        receiver.include(result.r2 == 1 ? EARLY : LATE, 0);
        receiver.report(0, 0, false, 0);
      }
    }

    @Arbiter
    public void afterwards(JJ_Result result) {
      reportIfOwed(sender, LATE);
      result.r1 = gvt.value().time();
    }
  }

  /** Both members start a round and report at once. */
  @JCStressTest
  @Outcome(id = "5, 2", expect = ACCEPTABLE, desc = "the lesser report; one start and one end")
  @State
  public static class ARoundIsCompletedOnceWithEveryReport {
    private final AtomicInteger changes = new AtomicInteger();
    private final Gvt gvt = new Gvt(RUN, 0, changes::incrementAndGet);
    private final GvtMember one = gvt.join(EXECUTOR);
    private final GvtMember other = gvt.join(EXECUTOR);

    @Actor
    public void one() {
      gvt.startRound();
      reportIfOwed(one, EARLY);
    }

    @Actor
    public void other() {
      gvt.startRound();
      reportIfOwed(other, LATE);
    }

    @Arbiter
    public void afterwards(JJ_Result result) {
      result.r1 = gvt.value().time();
      result.r2 = changes.get();
    }
  }

  /** A sender counts an event that its receiver, which has reported already, has yet to see. */
  @JCStressTest
  @Outcome(
      id = {"0, 0", "0, 1"},
      expect = ACCEPTABLE,
      desc = "the old GVT")
  @Outcome(id = "5, 1", expect = ACCEPTABLE, desc = "the new GVT, and the event at it")
  @State
  public static class ANewValuePublishesTheEventsAtIt {
    private final Gvt gvt = new Gvt(RUN, 0, () -> {});
    private final GvtMember sender = gvt.join(EXECUTOR);
    private final PublishedLong sent = new PublishedLong();

    public ANewValuePublishesTheEventsAtIt() {
      GvtMember receiver = gvt.join(EXECUTOR);
      gvt.startRound();
      reportIfOwed(receiver, LATE);
    }

    @Actor
    public void sender() {
      sender.include(EARLY, 0);
      sent.set(1);
      reportIfOwed(sender, LATE);
    }

    @Actor
    public void receiver(JJ_Result result) {
      result.r1 = gvt.value().time();
      result.r2 = sent.get();
    }
  }
}
