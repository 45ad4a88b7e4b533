package dev.simkit.federation.internal;

import dev.simkit.api.Report;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.federation.internal.time.FederateWorkers;
import dev.simkit.federation.internal.time.Gateway;
import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.conservative.ClusterNetwork;
import dev.simkit.kernels.internal.conservative.ClusterPlacement;
import dev.simkit.kernels.internal.conservative.Protocol;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Ratio;
import dev.simkit.kernels.internal.run.ResultCollector;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.RunState;
import dev.simkit.kernels.internal.state.StateRules;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One process's part in a run, from the first hello to the report. */
public final class Federate {
  /** The kernel whose engine runs in each process. */
  public static final String KERNEL = "wai";

  private final long startNanos;
  private final Mesh mesh;
  private final Job job;
  private final List<String> warnings;
  private final FederationOptions options;
  private final Collectives collectives;
  private final LpPhases phases;
  private final StatisticRelay statistics = new StatisticRelay();

  /** Takes a mesh that all have joined, warnings for the report, and when the joining began. */
  Federate(Mesh mesh, Job job, List<String> warnings, long startNanos) {
    this.startNanos = startNanos;
    this.warnings = warnings;
    this.mesh = mesh;
    this.job = job;
    options = FederationOptions.parse(job.plan().options());
    collectives = new Collectives(mesh);
    phases = new LpPhases(collectives, job.plan());
  }

  /** Returns the report on rank 0, and nothing on the others. */
  Optional<Report> run(Ownership ownership) {
    return run(agree(ownership), ownership);
  }

  private FederationPlan agree(Ownership ownership) {
    Hello own = Hello.of(job, options, ownership);
    List<Hello> hellos = collectives.gather(own.toFrame()).stream().map(Hello::read).toList();
    if (!collectives.isRoot()) {
      return FederationPlan.read(mesh.awaitControl(0), mesh.size());
    }
    for (int rank = 1; rank < hellos.size(); rank++) {
      own.mustMatch(hellos.get(rank), rank);
    }
    FederationPlan agreed = FederationPlan.create(job.plan(), options, ownership, hellos);
    collectives.broadcast(agreed.toFrame());
    return agreed;
  }

  private Optional<Report> run(FederationPlan agreed, Ownership ownership) {
    RunPlan plan =
        job.plan().withLimitAndTrace(agreed.maxEvents(), agreed.traced() ? phases::trace : null);
    double joinSeconds = (double) (System.nanoTime() - startNanos) / 1e9;
    LocalShare share =
        LocalShare.build(plan, agreed, collectives, profile -> place(profile, agreed, ownership));

    Run run = share.run();
    warn(run);
    run.log.select(KERNEL, agreed.parts());
    long pauseTime = plan.checkpoints().client().pauseTime();
    long periodNanos = plan.checkpoints().everyNanos();
    StretchEnd end;
    RunState state;
    do {
      run.log.endSetUp();
      if (periodNanos > 0) {
        share.checkpoints().orElseThrow().saveAsPlanned(true);
      }
      run.log.resume();
      run.timeline.aimAt(pauseTime, periodNanos);
      end = runStretch(share, agreed);
      state = end.stateOf(run);
    } while (!state.finished() && !state.interrupted() && run.timeline.time() < pauseTime);
    OptionalInt interruptedRank = state.interrupted() ? end.interruptedRank() : OptionalInt.empty();
    interruptedRank.ifPresent(who -> run.warn("rank " + who + " was interrupted"));
    return merge(report(share, state), interruptedRank, joinSeconds);
  }

  private ClusterPlacement place(ModelProfile profile, FederationPlan agreed, Ownership ownership) {
    Assignment assignment =
        ownership.isEmpty()
            ? Assignment.of(profile, options.engine().partitioning(), agreed.parts())
            : new Assignment(
                profile, ownership.parts(job.plan().model(), agreed.firstParts()), agreed.parts());
    return ClusterPlacement.of(assignment, options.engine());
  }

  private StretchEnd runStretch(LocalShare share, FederationPlan agreed) {
    Run run = share.run();
    RunPlan plan = run.plan();
    WorkerPool pool = new WorkerPool(plan.threads());
    int firstPart = agreed.firstParts()[mesh.rank()];
    ClusterNetwork network =
        phases.runOnAllRanks(
            () ->
                new ClusterNetwork(
                    run,
                    options.engine(),
                    share.placement(),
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
            job.modelClasses(),
            run.code());
    boolean usesLbts = protocol != Protocol.NULL || plan.channels().leastLookahead() == 0;
    FederateWorkers workers = new FederateWorkers(pool, network, gateway, usesLbts);
    run.startClockAfter(
        () -> collectives.allReduce(new BinaryWriter(), frames -> new BinaryWriter()));
    workers.run(run.timeline.deadlineNanos());
    // If the event limit ended the run, the process with the most pending events names the senders.
    KernelOutcome own =
        phases.runOnAllRanks(() -> network.finish(workers.stats()), () -> -gateway.pendingEvents());
    own.stats().put("protocol", options.protocolName());
    own.stats()
        .replaceAll((name, figure) -> figure instanceof Ratio ratio ? overAllRanks(ratio) : figure);
    StretchEnd end = StretchEnd.agree(collectives, run, own.committedEvents());
    if (run.timeline.until() == EventKey.NEVER) {
      run.timeline.stopBefore(Math.max(run.timeline.time(), end.lastEventTime().orElse(-1) + 1));
    }
    run.endStretch(new KernelOutcome(end.events(), end.events(), own.stats()));
    return end;
  }

  private Ratio overAllRanks(Ratio own) {
    FrameReader all =
        collectives.allReduce(
            new BinaryWriter().putLong(own.part()).putLong(own.whole()),
            frames -> {
              Ratio sum = new Ratio(0, 0, 0);
              for (FrameReader in : frames) {
                sum = sum.plus(in.getLong(), in.getLong());
              }
              return new BinaryWriter().putLong(sum.part()).putLong(sum.whole());
            });
    return new Ratio(all.getLong(), all.getLong(), own.ifNone());
  }

  /** Writes the last checkpoint, and returns the report of this process's LPs. */
  private Report report(LocalShare share, RunState state) {
    Run run = share.run();
    phases.runOnAllRanks(
        () -> {
          StateRules.checkUninterruptibly(run, true);
          return run;
        },
        run::lpInPhase);
    share.checkpoints().ifPresent(checkpoints -> checkpoints.saveAsPlanned(state.finished()));
    return phases.runOnAllRanks(() -> ResultCollector.last(run, state, statistics), run::lpInPhase);
  }

  private void warn(Run run) {
    warnings.forEach(run::warn);
    RunPlan plan = run.plan();
    if (mesh.size() > 1 && plan.channels().hasAllPairs() && plan.channels().leastLookahead() == 0) {
      run.warn("the model has no lookahead, so the processes must meet for nearly every event");
    }
  }

  private Optional<Report> merge(Report share, OptionalInt interruptedRank, double joinSeconds) {
    List<FrameReader> frames =
        collectives.gather(ReportMerger.toFrame(share, statistics, job.plan().model()));
    if (!collectives.isRoot()) {
      mesh.awaitGoodbye(0);
      if (interruptedRank.isPresent()) {
        throw Failure.ofInterrupt(interruptedRank.getAsInt());
      }
      return Optional.empty();
    }
    ReportMerger merger = new ReportMerger(job.plan().model());
    frames.forEach(merger::add);
    return Optional.of(merger.merged(share, joinSeconds + share.setupSeconds()));
  }
}
