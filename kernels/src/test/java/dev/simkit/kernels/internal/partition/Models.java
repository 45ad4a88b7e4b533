package dev.simkit.kernels.internal.partition;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import java.util.Map;
import java.util.stream.IntStream;

/** Small models whose load is known in advance. */
public final class Models {
  private Models() {}

  /** Ticks at a fixed period, and at each tick sends to all of its targets. */
  public static final class Ticker extends Lp {
    private static final int TICK = 1;
    private final long startTicks;
    private final long periodTicks;
    private final long delayTicks;
    private final int[] targets;

    public Ticker(long startTicks, long periodTicks, long delayTicks, int... targets) {
      this.startTicks = startTicks;
      this.periodTicks = periodTicks;
      this.delayTicks = delayTicks;
      this.targets = targets.clone();
    }

    @Override
    protected void initialize() {
      send(self(), startTicks, TICK);
    }

    @Override
    protected void process(Event event) {
      if (event.kind() == TICK) {
        send(self(), periodTicks, TICK);
        for (int target : targets) {
          send(target, delayTicks, 0);
        }
      }
    }
  }

  /** Returns LPs that tick with these periods and never send to each other. */
  public static Model tickers(long... periods) {
    Model model = new Model();
    model.addAll("lp", periods.length, i -> new Ticker(0, periods[i], 0));
    return model.until(100_000_000);
  }

  /** Returns a square of equally busy LPs, with channels both ways between neighbours. */
  public static Model mesh(int side) {
    Model model = new Model();
    model.addAll("node", side * side, i -> new Ticker(0, 1000, 1000, neighbours(i, side)));
    for (int lp = 0; lp < side * side; lp++) {
      for (int neighbour : neighbours(lp, side)) {
        model.channel(lp, neighbour, 1000);
      }
    }
    return model.until(10_000);
  }

  public static ModelProfile profile(Model model) {
    ModelProfile profile = ModelProfile.ofAnotherBuild(RunPlan.of(Simulation.of(model)));
    profile.allowWholeRun();
    return profile;
  }

  static Partitioning partitioning(String option) {
    return Partitioning.read(Settings.of(Map.of("partition", option)));
  }

  static Quality quality(ModelProfile profile, int[] partOf, int parts) {
    return Quality.of(profile.plan().channels(), profile.load(), partOf, parts);
  }

  private static int[] neighbours(int lp, int side) {
    return IntStream.of(lp - side, lp - 1, lp + 1, lp + side)
        .filter(other -> other >= 0 && other < side * side)
        .filter(other -> other / side == lp / side || other % side == lp % side)
        .toArray();
  }
}
