package dev.simkit.kernels.internal.wai;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.conservative.Cluster;
import dev.simkit.kernels.internal.conservative.ConservativeOptions;
import dev.simkit.kernels.internal.conservative.Network;
import dev.simkit.kernels.internal.conservative.Protocol;
import dev.simkit.kernels.internal.conservative.Sweep;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.Survey;
import dev.simkit.kernels.internal.run.AbstractKernel;
import dev.simkit.kernels.internal.run.Outcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.Crew;
import dev.simkit.kernels.internal.sync.Idler;

/** The conservative kernel with a static partition. */
public final class WaiKit extends AbstractKernel<ConservativeOptions> {
  @Override
  public String name() {
    return "wai";
  }

  @Override
  public String title() {
    return "WaiKit";
  }

  @Override
  public String description() {
    return "conservative: channel safe times and a static list of LPs for each thread";
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  protected ConservativeOptions readOptions(Settings settings) {
    return ConservativeOptions.read(settings, settings.choice("protocol", Protocol.ACCELERATED));
  }

  @Override
  protected Outcome execute(Run run, ConservativeOptions options) {
    Crew crew = new Crew(Network.partsFor(run, options, Crew.sizeFor(run.plan())));
    Assignment assignment =
        Assignment.of(new Survey(run.plan()), options.partitioning(), crew.size());
    Network network = new Network(run, options, assignment, crew::wakeAll);
    network.sweeps().forEach(sweep -> sweep.stopWith(crew));
    run.startClock();
    boolean interrupted = crew.run(name(), worker -> work(network, crew, worker));
    return network.sumUp(interrupted, crew.stats());
  }

  private static void work(Network network, Crew crew, int worker) {
    Sweep sweep = network.sweeps().get(worker);
    Idler idler = crew.idler(worker);
    Idler[] neighbours =
        sweep.clusters().stream()
            .flatMap(Cluster::neighbours)
            .map(cluster -> crew.idler(cluster.part()))
            .distinct()
            .filter(other -> other != idler)
            .toArray(Idler[]::new);
    while (!network.gvt().isFinished() && !crew.isStopped()) {
      boolean advanced = sweep.pass();
      sweep.synchronize(!sweep.ranEvents());
      if (advanced) {
        for (Idler neighbour : neighbours) {
          neighbour.wake();
        }
      }
      idler.after(advanced);
    }
  }
}
