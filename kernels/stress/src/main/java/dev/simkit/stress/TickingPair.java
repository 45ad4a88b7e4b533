package dev.simkit.stress;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.run.Run;
import org.openjdk.jcstress.infra.results.JJ_Result;

/**
 * One of two LPs that each tick every second and tell the other, with a lookahead of one second. A
 * message precedes the tick of its second, so a safe time that is at all too high shows.
 */
public final class TickingPair extends Lp {
  /** The outcome of a right run: each LP has had 9 ticks, each after that second's message. */
  public static final String IN_STEP = "9, 9";

  private static final int TICK = 0;
  private static final int MESSAGE = 1;
  private static final RunPlan PLAN = plan();

  private long received;
  private long ticksInStep;

  private TickingPair() {}

  private static RunPlan plan() {
    Model model = new Model(Tick.SECOND).until(10);
    model.addAll("lp", 2, index -> new TickingPair());
    model.channel(0, 1, 1).channel(1, 0, 1);
    return RunPlan.of(Simulation.of(model).threads(2));
  }

  /** Builds the two LPs afresh. */
  public static Run newRun() {
    return new Run(PLAN);
  }

  /** Writes each LP's count of ticks that came just after their message. */
  public static void recordResult(Run run, JJ_Result result) {
    result.r1 = ((TickingPair) run.lps()[0]).ticksInStep;
    result.r2 = ((TickingPair) run.lps()[1]).ticksInStep;
  }

  @Override
  protected void initialize() {
    sendNext();
  }

  @Override
  protected void process(Event event) {
    if (event.kind() == MESSAGE) {
      received++;
    } else {
      ticksInStep += received == now() ? 1 : 0;
      sendNext();
    }
  }

  private void sendNext() {
    send(1 - self(), 1, MESSAGE);
    message(TICK).priority(1).send(self(), 1);
  }
}
