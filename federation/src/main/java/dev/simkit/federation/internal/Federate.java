package dev.simkit.federation.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.federation.internal.time.FederateWorkers;
import dev.simkit.federation.internal.time.Gateway;
import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.federation.internal.wire.FrameWriter;
import dev.simkit.kernels.internal.conservative.ClusterNetwork;
import dev.simkit.kernels.internal.conservative.Protocol;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.StateRules;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** One process's part in a run, from the first hello to the report. */
public final class Federate {
  /** The kernel whose engine runs in each process. */
  public static final String KERNEL = "wai";

  private final long startNanos = System.nanoTime();
  private final Mesh mesh;
  private final Job job;
  private final FederationOptions options;
  private final Collectives collectives;
  private final LpPhases phases;

  private Federate(Mesh mesh, Job job) {
    this.mesh = mesh;
    this.job = job;
    options = FederationOptions.parse(job.plan().options());
    collectives = new Collectives(mesh);
    phases = new LpPhases(collectives, job.plan());
  }

  /**
   * Runs this process's part, and leaves the mesh.
   *
   * @param onJoined called once every process has been heard from
   * @return the report on rank 0, and nothing on the others; it is incomplete if any process was
   *     interrupted while events ran
   * @throws InputException if the processes were given different runs
   * @throws ModelException for a mistake of the model in any process
   * @throws UncheckedIOException if a process is missing, killed or cut off; and for an interrupt,
   *     wherever there is no report to say so
   */
  static Optional<Report> run(Mesh mesh, Job job, Ownership ownership, Runnable onJoined) {
    Failure failure = null;
    try {
      Federate federate = new Federate(mesh, job);
      mesh.join();
      onJoined.run();
      return federate.run(federate.agree(ownership));
    } catch (Failure | ModelException | InputException | Interruption e) {
      failure = Failure.of(mesh.rank(), e);
      throw failure.forCaller();
    } catch (RuntimeException | Error e) {
      failure = Failure.of(mesh.rank(), e);
      throw e;
    } finally {
      mesh.leave(failure);
    }
  }

  private FederationPlan agree(Ownership ownership) {
    Hello own = Hello.of(job, options, ownership);
    List<Hello> hellos = collectives.gather(own.toFrame()).stream().map(Hello::read).toList();
    if (!collectives.isRoot()) {
      return FederationPlan.read(mesh.awaitControl(0), mesh.size(), job.plan().model().size());
    }
    for (int rank = 1; rank < hellos.size(); rank++) {
      own.mustMatch(hellos.get(rank), rank);
    }
    FederationPlan agreed = FederationPlan.create(job.plan(), options, ownership, hellos);
    collectives.broadcast(agreed.toFrame());
    return agreed;
  }

  private Optional<Report> run(FederationPlan agreed) {
    int rank = mesh.rank();
    RunPlan plan =
        job.plan().withLimitAndTrace(agreed.maxEvents(), agreed.traced() ? phases::trace : null);
    Run run = new Run(plan, lp -> agreed.hasPart(rank, agreed.placement().partOf(lp)));
    WorkerPool pool = new WorkerPool(plan.threads());
    int firstPart = agreed.firstParts()[rank];
    ClusterNetwork network =
        phases.runOnAllRanks(
            () ->
                new ClusterNetwork(
                    run,
                    options.engine(),
                    agreed.placement(),
                    firstPart,
                    pool.size(),
                    pool::wakeAll),
            run::lpInPhase);
    network.gvt().enableFederation();
    network.schedulers().forEach(scheduler -> scheduler.stopWith(pool));
    Protocol protocol = options.protocol();
    Gateway gateway =
        new Gateway(
            mesh,
            network.gvt(),
            other -> network.boundaryWith(part -> agreed.hasPart(other, part)),
            protocol,
            plan,
            job.modelClasses());
    boolean usesLbts = protocol != Protocol.NULL || plan.channels().leastLookahead() == 0;
    FederateWorkers workers = new FederateWorkers(pool, network, gateway, usesLbts);
    warn(run);

    run.startClock();
    collectives.allReduce(new FrameWriter(), frames -> new FrameWriter()); // all start together
    long firstEventNanos = System.nanoTime();
    boolean interrupted = workers.run();
    double wallSeconds = (double) (System.nanoTime() - firstEventNanos) / 1e9;
    RunEnd end = RunEnd.agree(collectives, run.lastEventTime(), interrupted);
    boolean incomplete = end.interruptedRank().isPresent();
    end.interruptedRank().ifPresent(who -> run.warn("rank " + who + " was interrupted"));
    // If the event limit ended the run, the process with the most pending events names the senders.
    KernelOutcome outcome =
        phases.runOnAllRanks(
            () -> network.outcome(incomplete, workers.stats()), () -> -gateway.pendingEvents());
    outcome.stats().put("protocol", options.protocolName());
    Report share =
        phases.runOnAllRanks(
            () -> {
              if (!incomplete) {
                StateRules.check(plan, run.ownLps(), true);
              }
              return run.report(KERNEL, agreed.parts(), outcome, wallSeconds, end.lastEventTime());
            },
            run::lpInPhase);
    return merge(share, end, (double) (firstEventNanos - startNanos) / 1e9);
  }

  private void warn(Run run) {
    RunPlan plan = run.plan();
    if (mesh.size() > 1 && plan.channels().hasAllPairs() && plan.channels().leastLookahead() == 0) {
      run.warn("the model has no lookahead, so the processes must meet for nearly every event");
    }
  }

  private Optional<Report> merge(Report share, RunEnd end, double setupSeconds) {
    List<FrameReader> frames = collectives.gather(ReportMerger.toFrame(share, job.plan().model()));
    if (!collectives.isRoot()) {
      mesh.awaitGoodbye(0);
      if (end.interruptedRank().isPresent()) {
        throw Failure.ofInterrupt(end.interruptedRank().getAsInt());
      }
      return Optional.empty();
    }
    ReportMerger merger = new ReportMerger(job.plan().model());
    frames.forEach(merger::add);
    return Optional.of(merger.merged(share, setupSeconds));
  }
}
