package dev.simkit.lab.peers;

import java.util.SplittableRandom;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.SplayTree;

/**
 * A model as someone who wanted speed would write it for SSJ: all draws come from one stream of
 * LFSR113, which is quicker than the usual MRG32k3a, and the exponential uses the intrinsic {@link
 * Math#log}.
 */
abstract class SsjModel {
  final Simulator simulator = new Simulator(new SplayTree());
  final LFSR113 random = new LFSR113();

  SsjModel(long seed) {
    random.setSeed(new SplittableRandom(seed).ints(4, 128, Integer.MAX_VALUE).toArray());
    simulator.init();
  }

  abstract long events();

  /** Runs the model on for a time, and returns the number of events handled so far. */
  final long runFor(double seconds) {
    new Event(simulator) {
      @Override
      public void actions() {
        simulator.stop();
      }
    }.schedule(seconds);
    simulator.start();
    return events();
  }

  final double exponential(double mean) {
    return -mean * Math.log(random.nextDouble());
  }
}
