package dev.simkit.kernels.internal.tas;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import dev.simkit.kernels.internal.sync.PublishedLong;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** No wake-up of a task is lost or doubled. Any outcome that is not listed is a failure. */
public final class WakeUpStress {
  private WakeUpStress() {}

  /** Two threads wake a sleeping task. */
  @JCStressTest
  @Outcome(
      id = {"true, false", "false, true"},
      expect = ACCEPTABLE,
      desc = "one of them queues it")
  @State
  public static class ATaskIsQueuedOnce {
    private final TaskState task = new TaskState();

    @Actor
    public void one(ZZ_Result result) {
      result.r1 = task.wake();
    }

    @Actor
    public void other(ZZ_Result result) {
      result.r2 = task.wake();
    }
  }

  /** A task is woken just as it goes to sleep. */
  @JCStressTest
  @Outcome(
      id = {"true, false", "false, true"},
      expect = ACCEPTABLE,
      desc = "one of them queues it")
  @State
  public static class ATaskThatIsFallingAsleepRunsAgain {
    private final TaskState task = new TaskState();

    public ATaskThatIsFallingAsleepRunsAgain() {
      task.wake();
      task.start();
    }

    @Actor
    public void worker(ZZ_Result result) {
      result.r1 = task.stop(true);
    }

    @Actor
    public void waker(ZZ_Result result) {
      result.r2 = task.wake();
    }
  }

  /** A clock moves just as a queued task starts its turn. */
  @JCStressTest
  @Outcome(id = "true, .*", expect = ACCEPTABLE, desc = "this turn saw the clock")
  @Outcome(id = "false, true", expect = ACCEPTABLE, desc = "another turn follows")
  @State
  public static class ATurnSeesTheClockOrIsRepeated {
    private final TaskState task = new TaskState();
    private final PublishedLong clock = new PublishedLong();

    public ATurnSeesTheClockOrIsRepeated() {
      task.wake();
    }

    @Actor
    public void worker(ZZ_Result result) {
      task.start();
      result.r1 = clock.get() == 5;
      task.stop(true);
    }

    @Actor
    public void owner() {
      clock.set(5);
      VarHandle.fullFence(); // as ClusterScheduler.joinGvtRound does
      task.wake();
    }

    @Arbiter
    public void afterwards(ZZ_Result result) {
      result.r2 = !task.isAsleep();
    }
  }

  /** A clock reaches a value just as a task asks to be woken by that. */
  @JCStressTest
  @Outcome(
      id = {"1", "2"},
      expect = ACCEPTABLE,
      desc = "woken, by one side or by both")
  @State
  public static class AMarkMeetsItsClock {
    private final PublishedLong clock = new PublishedLong();
    private final AtomicInteger wakes = new AtomicInteger();
    private final CriticalMark mark = new CriticalMark(clock::get, wakes::incrementAndGet);

    @Actor
    public void waiter() {
      mark.await(5);
    }

    @Actor
    public void owner() {
      clock.set(5);
      VarHandle.fullFence(); // as ClusterScheduler.joinGvtRound does
      mark.check();
    }

    @Arbiter
    public void afterwards(I_Result result) {
      result.r1 = wakes.get();
    }
  }
}
