package dev.simkit.kernels.internal.sync;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.conservative.ClusterNetwork;
import dev.simkit.kernels.internal.conservative.ClusterPlacement;
import dev.simkit.kernels.internal.conservative.ConservativeOptions;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.Models;
import dev.simkit.kernels.internal.run.ResultCollector;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.RunState;
import dev.simkit.kernels.internal.state.SavingMethod;
import dev.simkit.kernels.internal.state.StateRules;
import dev.simkit.kernels.internal.state.StateSaver;
import java.util.Arrays;

/** All that the unit tests of the kernels' shared parts know about how a run is set up. */
public final class RunFixture {
  private final Run run;

  /** Builds the LPs, but does not initialise them. */
  public RunFixture(Simulation simulation) {
    run = new Run(RunPlan.of(simulation));
  }

  public RunFixture(Model model) {
    this(Simulation.of(model));
  }

  public static Channels channels(Model model) {
    return RunPlan.of(Simulation.of(model)).channels();
  }

  public static Assignment assignment(Model model, int... partOfLp) {
    return new Assignment(
        Models.profile(model), partOfLp, Arrays.stream(partOfLp).max().orElseThrow() + 1);
  }

  /** Returns the network of one process of a federation, which runs one part. */
  public static ClusterNetwork process(
      Model model, ConservativeOptions options, ClusterPlacement placement, int part) {
    Run own = new Run(RunPlan.of(Simulation.of(model)), lp -> placement.partOf(Lps.id(lp)) == part);
    return new ClusterNetwork(own, options, placement, part, 1, () -> {});
  }

  /** Initialises the LPs, and returns the network of all the parts. */
  public ClusterNetwork network(ConservativeOptions options, ClusterPlacement placement) {
    int parts = Arrays.stream(placement.partOfCluster()).max().orElseThrow() + 1;
    return new ClusterNetwork(run, options, placement, 0, parts, () -> {});
  }

  /** Initialises the LPs, and drops what they send. */
  public RunFixture initialize() {
    run.initialize((events, index) -> {});
    return this;
  }

  public LpCore lp(int id) {
    return run.lps()[id];
  }

  public Executor newExecutor() {
    return new Executor(run.plan());
  }

  public Gvt newGvt(long initialEvents, Runnable onChange) {
    return new Gvt(run, initialEvents, onChange);
  }

  public StateSaver newSaver(boolean logsAllFields) {
    return new StateSaver(run, logsAllFields ? SavingMethod.COPY : SavingMethod.INCREMENTAL);
  }

  public void checkStateRules(boolean parallel) {
    if (parallel) {
      StateRules.refuseSharing(run);
    } else {
      StateRules.refuseViews(run);
    }
  }

  public int workerPoolSize() {
    return WorkerPool.sizeFor(run.plan());
  }

  public int partsFor(ConservativeOptions options, int wanted) {
    return ClusterNetwork.partsFor(run, options, wanted);
  }

  /** Runs the LPs' report phase. */
  public Report report() {
    return ResultCollector.last(run, new RunState(true, false, run.lastEventTime()));
  }
}
