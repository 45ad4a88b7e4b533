package dev.simkit.kernels.internal.auto;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.SavingMethod;
import dev.simkit.kernels.internal.state.StateRules;
import dev.simkit.kernels.internal.state.StateSaver;
import dev.simkit.kernels.internal.sync.WorkerPool;
import dev.simkit.kernels.internal.tas.TaskCount;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The rules of the choice. They use only counts from the pilot, so the choice is repeatable. */
final class Chooser {
  /** A shorter run is over before threads could pay for their start. */
  private static final double MIN_EVENTS = 50_000;

  /** The events that a conservative worker needs between two waits for its neighbours. */
  private static final double MIN_EVENTS_PER_WINDOW = 24;

  /** With fewer busy LPs than this for each worker, optimism mostly ends in rollback. */
  private static final int MIN_LPS_PER_WARP_THREAD = 128;

  private final Run run;
  private final RunPlan plan;
  private final ModelProfile profile;
  private final int processors;

  Chooser(Run run, ModelProfile profile, int processors) {
    this.run = run;
    this.profile = profile;
    this.processors = processors;
    plan = run.plan();
    profile.allowWholeRun();
  }

  Choice choose() {
    boolean isShort = profile.expectedEvents() < MIN_EVENTS;
    List<String> hazards = run.code().hazards();
    if (!hazards.isEmpty()) {
      return Choice.sequential("no other kernel can repeat the model: " + hazards.get(0));
    }
    if (isShort) {
      return Choice.sequential("the run is too short for threads to pay");
    }
    Choice choice = fastest();
    if (choice.kernel().equals("cel")) {
      return choice;
    }
    return refusalReason(choice.kernel().equals("warp"))
        .map(message -> Choice.sequential(choice.kernel() + " would refuse the model: " + message))
        .orElse(choice);
  }

  private Choice fastest() {
    int maxThreads = Math.min(WorkerPool.sizeFor(plan), processors);
    long busyLps = Arrays.stream(profile.load().lpEvents()).filter(events -> events > 0).count();
    int warpThreads = (int) Math.min(maxThreads, busyLps / MIN_LPS_PER_WARP_THREAD);
    // WarpKit does up to twice the work of WaiKit for each event, so it needs twice the threads to
    // be sure to win.
    for (int threads = maxThreads; threads > 1 && 2 * threads >= warpThreads; threads /= 2) {
      Assignment assignment = TaskCount.divide(profile, threads);
      if (assignment.eventsPerWindow() >= MIN_EVENTS_PER_WINDOW) {
        return conservative(assignment, threads);
      }
    }
    boolean declared = !plan.channels().hasAllPairs();
    if (warpThreads > 1) {
      return Choice.parallel(
          "warp",
          warpThreads,
          "the lookahead is too short to wait on, and " + busyLps + " LPs are busy");
    }
    String reason =
        maxThreads == 1
            ? "there is one thread"
            : "there is too little lookahead to wait on, and too few threads or busy LPs for optimism";
    return declared
        ? Choice.parallel("wai", 1, reason + "; declared channels let it run LP by LP")
        : Choice.sequential(reason);
  }

  private Choice conservative(Assignment assignment, int threads) {
    long lookahead = assignment.quality().cutLookaheadTicks();
    String slack =
        lookahead == EventKey.NEVER
            ? "that have no channel between them"
            : String.format(
                Locale.ROOT,
                "with %s of lookahead between them, about %.0f events each",
                plan.model().tick().format(lookahead),
                assignment.eventsPerWindow());
    String reason = "the automatic partition gives " + assignment.parts() + " parts " + slack;
    return Choice.parallel(assignment.parts() > threads ? "tas" : "wai", threads, reason);
  }

  /** Returns why a parallel kernel would refuse the model's state, if it would. */
  private Optional<String> refusalReason(boolean rollsBack) {
    try {
      StateRules.check(run, true);
      if (rollsBack) {
        StateSaver saver = new StateSaver(run, SavingMethod.AUTO);
        for (LpCore lp : run.lps()) {
          Interruption.check();
          saver.requireSavable(lp);
        }
      }
      return Optional.empty();
    } catch (ModelException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
