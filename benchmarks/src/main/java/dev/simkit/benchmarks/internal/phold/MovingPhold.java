package dev.simkit.benchmarks.internal.phold;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;

/**
 * PHOLD on a ring of LPs, of which a quarter are busy because remote events favour them. The busy
 * quarter travels round the ring, so a partition into fixed arcs leaves most work to a few threads.
 *
 * @param bias the probability that a remote event's receiver is drawn from the busy quarter only
 * @param stepTicks how long the busy quarter takes to move on by one LP
 */
record MovingPhold(Phold phold, double bias, long stepTicks) {
  /** Returns the model, in picoseconds and with no end time. */
  Model model() {
    Model model = new Model();
    model.addAll("lp", phold.lps(), index -> new MovingPholdLp());
    return model.channelsBetweenAll(phold.lookahead());
  }

  private final class MovingPholdLp extends Lp {
    private long handled;
    private long handledWhileBusy;

    @Override
    protected void initialize() {
      for (int i = 0; i < phold.events(); i++) {
        send(self(), delay(), 0);
      }
    }

    @Override
    protected void process(Event event) {
      int lps = phold.lps();
      int quarter = (lps + 3) / 4;
      int firstBusy = (int) (now() / stepTicks % lps);
      if (warmedUp()) {
        handled++;
        handledWhileBusy += Math.floorMod(self() - firstBusy, lps) < quarter ? 1 : 0;
      }
      int to = self();
      if (random().chance(phold.remote())) {
        to = (firstBusy + random().nextInt(random().chance(bias) ? quarter : lps)) % lps;
      }
      send(to, delay(), 0, Work.multiplyChain(event.a(), phold.work()));
    }

    @Override
    protected void report(Results out) {
      out.count("handled", handled);
      out.total("handled", handled);
      out.total("handledWhileBusy", handledWhileBusy);
    }

    private long delay() {
      return phold.lookahead() + random().exponentialTicks(phold.mean() - phold.lookahead());
    }
  }
}
