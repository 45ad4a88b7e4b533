package dev.simkit.lab.peers;

import dev.simkit.api.Time;
import dev.simkit.benchmarks.internal.phold.Phold;
import dev.simkit.benchmarks.internal.phold.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.SplayTree;

/**
 * PHOLD as someone who wanted speed would write it for SSJ: each event object schedules itself
 * again, so nothing is allocated; all draws come from one stream of LFSR113, which is quicker than
 * the usual MRG32k3a; and the exponential uses the intrinsic {@link Math#log}.
 */
final class SsjPhold {
  private final Simulator simulator = new Simulator(new SplayTree());
  private final LFSR113 random = new LFSR113();
  private final Phold phold;
  private final double lookahead;
  private final double exponentialMean;
  private final long[] handled;

  SsjPhold(Phold phold, long seed) {
    this.phold = phold;
    lookahead = Time.toSeconds(phold.lookahead());
    exponentialMean = Time.toSeconds(phold.mean() - phold.lookahead());
    handled = new long[phold.lps()];
    random.setSeed(new SplittableRandom(seed).ints(4, 128, Integer.MAX_VALUE).toArray());
    simulator.init();
    for (int lp = 0; lp < phold.lps(); lp++) {
      for (int i = 0; i < phold.events(); i++) {
        new Job(lp).schedule(delay());
      }
    }
  }

  /** Runs the model on for a time, and returns the number of events handled so far. */
  long runFor(double seconds) {
    new Event(simulator) {
      @Override
      public void actions() {
        simulator.stop();
      }
    }.schedule(seconds);
    simulator.start();
    return Arrays.stream(handled).sum();
  }

  private double delay() {
    return lookahead - exponentialMean * Math.log(random.nextDouble());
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
