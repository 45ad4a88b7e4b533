package dev.simkit.federation.internal;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.checkpoint.Checkpoints;
import dev.simkit.kernels.internal.conservative.ClusterPlacement;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import dev.simkit.kernels.internal.run.Timeline;
import dev.simkit.kernels.internal.state.StateRules;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;

/**
 * One process's LPs, ready for their first stretch in the federation.
 *
 * <p>Unless the model is too large, every process builds all the LPs in order of id, resumes any
 * checkpoint and runs the pilot, as a single process would; only then does it drop the LPs of the
 * others. So factories that count or draw give what they do elsewhere, and no state has to travel.
 *
 * @param checkpoints absent if the process has kept only its own LPs from the start
 */
record LocalShare(Run run, ClusterPlacement placement, Optional<Checkpoints> checkpoints) {
  /** Makes the placement from a profile; only rank 0 does. */
  interface Placer {
    ClusterPlacement place(ModelProfile profile);
  }

  static LocalShare build(
      RunPlan plan, FederationPlan agreed, Collectives collectives, Placer placer) {

    int rank = collectives.mesh().rank();
    if (!agreed.buildsWhole()) {
      ClusterPlacement placement =
          divide(ModelProfile.withoutPilot(plan), () -> 0, agreed, collectives, placer).placement();
      Run own = OwnLps.build(plan, lp -> agreed.hasPart(rank, placement.partOf(lp)));
      return new LocalShare(own, placement, Optional.empty());
    }
    Run run = new Run(plan);
    run.mute(plan.checkpoints().resumed() != null);
    run.initialize(run.pending::add);
    // Each process gets a copy of a shared object, and the answer would change unnoticed.
    StateRules.check(run, true);
    Checkpoints checkpoints = new Checkpoints(run, collectives);
    checkpoints.replayTime().ifPresent(time -> replay(run, time, checkpoints));
    run.timeline.aimAt(plan.checkpoints().client().pauseTime(), 0);
    Interruption.check();
    // All must stop their pilots at the same event, so an interrupt waits until the first stretch.
    collectives.mesh().deferInterrupts();
    AtomicReference<Division> decided = new AtomicReference<>();
    new WorkerPool(1)
        .run(
            "pilot",
            worker -> decided.set(pilotAndDivide(run, agreed, collectives, placer)),
            Timeline.NO_DEADLINE,
            () -> {});
    Division division = Objects.requireNonNull(decided.get());
    if (run.historyHash() != division.historyHash()) {
      throw new ModelException(
          "the pilot had other events here than on rank 0, so the model does not give one answer; 'simkit check' finds the cause");
    }
    run.retain(lp -> agreed.hasPart(rank, division.placement().partOf(lp)));
    return new LocalShare(run, division.placement(), Optional.of(checkpoints));
  }

  private static Division pilotAndDivide(
      Run run, FederationPlan agreed, Collectives collectives, Placer placer) {
    ModelProfile profile = new ModelProfile(run);
    if (agreed.pilots()) {
      profile.load();
    }
    Division division = divide(profile, run::historyHash, agreed, collectives, placer);
    if (division.piloted()) {
      profile.load();
    }
    return division;
  }

  private static void replay(Run run, long time, Checkpoints checkpoints) {
    run.timeline.aimAt(time, 0);
    run.log.select("cel", 1);
    SequentialLoop loop = new SequentialLoop(run, run.eventList("calendar", Calendar::new));
    run.log.startClock();
    loop.runStretch();
    Interruption.check();
    run.endStretch(new KernelOutcome(loop.events(), loop.events(), Map.of()));
    run.log.resume();
    checkpoints.endReplay();
  }

  private static Division divide(
      ModelProfile profile,
      LongSupplier historyHash,
      FederationPlan agreed,
      Collectives collectives,
      Placer placer) {
    if (!collectives.isRoot()) {
      return Division.read(
          collectives.mesh().awaitControl(0), agreed.parts(), profile.plan().model().size());
    }
    ClusterPlacement placement = placer.place(profile);
    Division division = new Division(placement, profile.hasPiloted(), historyHash.getAsLong());
    collectives.broadcast(division.toFrame());
    return division;
  }
}
