package dev.simkit.benchmarks.internal.phold;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;

/**
 * PHOLD: each LP starts with some events, and each event schedules one more, a lookahead plus an
 * exponential time later. With probability {@code remote} it goes to a uniformly drawn LP.
 */
public record Phold(int lps, int events, double remote, long lookahead, long mean, int work) {
  /** Returns the model, in picoseconds and with no end time. */
  public Model model() {
    Model model = new Model();
    model.addAll("lp", lps, index -> new PholdLp());
    return model.channelsBetweenAll(lookahead);
  }

  private final class PholdLp extends Lp {
    private long handled;

    @Override
    protected void initialize() {
      for (int i = 0; i < events; i++) {
        send(self(), delay(), 0);
      }
    }

    @Override
    protected void process(Event event) {
      handled++;
      int to = random().chance(remote) ? random().nextInt(lps) : self();
      send(to, delay(), 0, Work.multiplyChain(event.a(), work));
    }

    @Override
    protected void report(Results out) {
      out.count("handled", handled);
    }

    private long delay() {
      return lookahead + random().exponentialTicks(mean - lookahead);
    }
  }
}
