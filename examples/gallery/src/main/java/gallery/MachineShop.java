package gallery;

import dev.simkit.api.Counter;
import dev.simkit.api.Distribution;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.api.process.ProcessLp;
import dev.simkit.api.process.Resource;
import dev.simkit.api.process.SimProcess;

/** Ten machines make parts and break down. Their one repairer drops other jobs to mend them. */
public final class MachineShop extends ProcessLp {
  private static final double MINUTE = (double) Time.minutes(1);
  private static final Distribution PART = Distribution.normal(10 * MINUTE, 2 * MINUTE);
  private static final long MEAN_TIME_TO_FAILURE = Time.hours(5);
  private static final long MEAN_REPAIR = Time.minutes(30);
  private static final long OTHER_JOB = Time.minutes(30);

  private final Resource repairer = preemptiveResource("repairer", 1);
  private final Counter parts = counter("parts");
  private final Counter otherJobs = counter("otherJobs");

  @Override
  protected void initialize() {
    for (int i = 0; i < 10; i++) {
      SimProcess machine = start(this::beginPart);
      start(random().exponentialTicks(MEAN_TIME_TO_FAILURE), w -> breakDown(w, machine));
    }
    start(this::beginOtherJob).priority(1); // The machines have 0, which comes first.
  }

  private void beginPart(SimProcess machine) {
    work(machine, PART.ticks(random()));
  }

  private void work(SimProcess machine, long ticks) {
    machine.hold(ticks, this::finishPart).onInterrupt(this::beRepaired);
  }

  private void finishPart(SimProcess machine) {
    parts.increment();
    beginPart(machine);
  }

  private void beRepaired(SimProcess machine) {
    long left = machine.remainingTicks();
    long repair = random().exponentialTicks(MEAN_REPAIR);
    machine.acquire(repairer, m -> m.hold(repair, mended -> work(mended.release(repairer), left)));
  }

  private void breakDown(SimProcess wear, SimProcess machine) {
    machine.interrupt(); // It does nothing to a machine that is already broken.
    wear.hold(random().exponentialTicks(MEAN_TIME_TO_FAILURE), w -> breakDown(w, machine));
  }

  private void beginOtherJob(SimProcess job) {
    job.acquire(repairer, j -> j.hold(OTHER_JOB, this::finishOtherJob));
  }

  private void finishOtherJob(SimProcess job) {
    otherJobs.increment();
    beginOtherJob(job.release(repairer));
  }

  public static void main(String[] args) {
    Model model = new Model().until(Time.days(28));
    model.add("shop", MachineShop::new);
    System.out.println(Simulation.of(model).run().results());
  }
}
