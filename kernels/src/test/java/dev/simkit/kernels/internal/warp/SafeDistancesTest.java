package dev.simkit.kernels.internal.warp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.RunPlan;
import org.junit.jupiter.api.Test;

class SafeDistancesTest {
  private final Model model = new Model();

  private static final class Idle extends Lp {
    @Override
    protected void process(Event event) {}
  }

  private long[] distances(int workers, int... workerOf) {
    model.addAll("lp", workerOf.length, index -> new Idle());
    return SafeDistances.of(RunPlan.of(Simulation.of(model)).channels(), workerOf, workers);
  }

  private long[] onNetwork(int workers, int... workerOf) {
    model.addAll("lp", workerOf.length, index -> new Idle());
    model.channel(0, 1, 5).channel(1, 2, 10).channel(0, 2, 40).channel(2, 3, 0).channel(4, 3, 1);
    model.channel(3, 0, 7);
    return SafeDistances.of(RunPlan.of(Simulation.of(model)).channels(), workerOf, workers);
  }

  @Test
  void anLpIsAsFarAsTheShortestPathFromAnotherWorker() {
    assertThat(onNetwork(2, 0, 1, 1, 1, 1)).containsExactly(7, 5, 15, 15, EventKey.NEVER);
  }

  @Test
  void oneWorkerIsOutOfReach() {
    assertThat(onNetwork(1, 0, 0, 0, 0, 0)).containsOnly(EventKey.NEVER);
  }

  @Test
  void whereAnyLpMaySendToAnyAllAreOneLookaheadAway() {
    model.channelsBetweenAll(9);
    assertThat(distances(2, 0, 0, 1)).containsExactly(9, 9, 9);
  }
}
