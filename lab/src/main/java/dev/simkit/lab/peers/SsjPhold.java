package dev.simkit.lab.peers;

import dev.simkit.api.Time;
import dev.simkit.benchmarks.internal.phold.Phold;
import dev.simkit.benchmarks.internal.phold.Work;
import java.util.Arrays;
import umontreal.ssj.simevents.Event;

/** PHOLD for SSJ. Each event object schedules itself again, so nothing is allocated. */
final class SsjPhold extends SsjModel {
  private final Phold phold;
  private final double lookahead;
  private final double exponentialMean;
  private final long[] handled;

  SsjPhold(Phold phold, long seed) {
    super(seed);
    this.phold = phold;
    lookahead = Time.toSeconds(phold.lookahead());
    exponentialMean = Time.toSeconds(phold.mean() - phold.lookahead());
    handled = new long[phold.lps()];

    for (int lp = 0; lp < phold.lps(); lp++) {
      for (int i = 0; i < phold.events(); i++) {
        new Job(lp).schedule(delay());
      }
    }
  }

  /** Returns the number of events handled so far. */
  @Override
  long events() {
    return Arrays.stream(handled).sum();
  }

  private double delay() {
    return lookahead + exponential(exponentialMean);
  }

  private final class Job extends Event {
    private int lp;
    private long load;

    Job(int lp) {
      super(simulator);
      this.lp = lp;
    }

    @Override
    public void actions() {
      handled[lp]++;
      load = Work.multiplyChain(load, phold.work());
      if (random.nextDouble() < phold.remote()) {
        lp = random.nextInt(0, phold.lps() - 1);
      }
      schedule(delay());
    }
  }
}
